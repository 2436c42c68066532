package machine

import (
	"math"
	"time"
)

// TicksPerT is the number of ticks in a T-state of the base clock.
const TicksPerT = 1 << baseShift

const (
	baseShift = 3
	never     = math.MaxInt64
)

// clock ties the CPU's count of T-states to ticks: at T it was Ticks, and each
// T-state since has taken 1<<Shift of them.
type clock struct {
	T, Ticks   int64
	Shift      uint8
	FrameStart int64
	Frames     int64
	Timing     uint8 // this frame's entry in zxunoTimings
}

func (c *clock) ticks(t int64) int64 { return c.Ticks + (t-c.T)<<(c.Shift&baseShift) }

// cpuTime returns the first T-state that starts at or after a tick.
func (c *clock) cpuTime(ticks int64) int64 {
	shift := c.Shift & baseShift
	return c.T + (ticks-c.Ticks+1<<shift-1)>>shift
}

// Now returns the ticks since the machine was built.
func (m *Machine) Now() int64 { return m.board.Clock.ticks(m.cpu.T) }

// TStates returns the number of clock cycles that the CPU has run, at whatever speed.
func (m *Machine) TStates() int64 { return m.cpu.T }

// Frames returns the number of whole frames that have run.
func (m *Machine) Frames() int64 { return m.board.Clock.Frames }

// FrameT returns the T-states of the base clock since the frame began.
func (m *Machine) FrameT() int { return m.beamT(m.Now()) }

// TicksPerSecond returns the rate of Now on the real machine.
func (m *Machine) TicksPerSecond() int64 { return m.design.clockHz * TicksPerT }

// CPUHz returns the present speed of the CPU.
func (m *Machine) CPUHz() int64 { return m.TicksPerSecond() >> m.board.Clock.Shift }

// FrameTicks returns the length of the present frame. The Chloe can change it.
func (m *Machine) FrameTicks() int64 { return int64(m.timing.FrameT()) * TicksPerT }

// Elapsed returns Now as time on the real machine.
func (m *Machine) Elapsed() time.Duration {
	now, rate := m.Now(), m.TicksPerSecond()
	return time.Duration(now/rate)*time.Second + time.Duration(now%rate)*time.Second/time.Duration(rate)
}

func (m *Machine) beamT(now int64) int { return int((now - m.board.Clock.FrameStart) >> baseShift) }

// setSpeed makes each T-state from the tick now on take 1<<shift ticks.
func (m *Machine) setSpeed(now int64, shift uint8) {
	if shift == m.board.Clock.Shift {
		return
	}
	t := m.board.Clock.cpuTime(now)
	m.board.Clock.T, m.board.Clock.Ticks, m.board.Clock.Shift = t, m.board.Clock.ticks(t), shift
	m.alignFrame()
	m.refreshMemory()
	m.reschedule()
}

// holdCPU lets ticks pass while the CPU is off the bus.
func (m *Machine) holdCPU(ticks int64) {
	m.board.Clock.Ticks += ticks
	m.alignFrame()
}

// alignFrame tells the CPU its count at the start of the frame. That holds only
// at the base speed, but no other has contention.
func (m *Machine) alignFrame() {
	m.cpu.Waits.Origin = m.board.Clock.T - int64(m.beamT(m.board.Clock.Ticks))
}

// reschedule ends the CPU's free run after this instruction, because the next event may have moved.
func (m *Machine) reschedule() { m.cpu.Shorten(0) }
