package machine

import "fmt"

// An RZXFrame is what an RZX recording says of the time between two interrupts.
type RZXFrame struct {
	Fetches int    // opcode fetches, prefixes included
	Inputs  []byte // what each IN instruction read
}

type playback struct {
	frame  RZXFrame
	start  uint32 // the CPU's count of fetches when the frame began
	reads  int
	next   func() (RZXFrame, bool)
	finish func(error)
	remove func()
}

// PlayRZX drives the machine from an RZX recording, starting t T-states into a
// frame. Ports read what was recorded, and each interrupt comes after the
// recorded number of fetches, whatever the time. next gives the frames in turn.
//
// finish is called once, between instructions, when the machine is back under
// its own control: with nil when next has no more, and otherwise with how the
// program left the recording. It may call PlayRZX again. A reset or any other
// change from outside ends the playing without a call.
func (m *Machine) PlayRZX(t int, next func() (RZXFrame, bool), finish func(error)) {
	m.StopRZX()
	m.moveInFrame(t)
	m.cpu.INT = false
	m.changed()
	r := &playback{next: next, finish: finish}
	r.remove = m.WatchEvents(func(e Event) {
		if e.Kind != EventControls && e.Kind != EventScancode {
			m.StopRZX()
		}
	})
	m.probes.rzx, m.probes.portInput = r, r.input
	m.beginRZXFrame(next())
}

// PlayingRZX tells whether a recording is driving the machine.
func (m *Machine) PlayingRZX() bool { return m.probes.rzx != nil }

// StopRZX gives the machine back to its own ports and interrupts.
func (m *Machine) StopRZX() {
	if r := m.probes.rzx; r != nil {
		m.probes.rzx, m.probes.portInput = nil, nil
		r.remove()
	}
}

func (m *Machine) finishRZX(err error) {
	finish := m.probes.rzx.finish
	m.changed()
	finish(err)
}

func (m *Machine) beginRZXFrame(frame RZXFrame, more bool) {
	r := m.probes.rzx
	if !more {
		m.finishRZX(nil)
		return
	}
	r.frame, r.start, r.reads = frame, m.cpu.Fetches, 0
}

func (r *playback) input(uint16) uint8 {
	r.reads++
	if r.reads > len(r.frame.Inputs) {
		return 0xFF
	}
	return r.frame.Inputs[r.reads-1]
}

// playRZXUntil is RunUntil while an RZX recording plays.
func (m *Machine) playRZXUntil(tick int64) (frameEnded bool) {
	for !frameEnded && m.Now() < tick && !m.probes.stopped {
		r := m.probes.rzx
		if r == nil {
			return m.RunUntil(tick)
		}
		left := int64(r.frame.Fetches) - int64(m.cpu.Fetches-r.start)
		// A frame that is far too long gets more than one picture.
		overdue := m.board.Clock.FrameStart + m.FrameTicks()*3/2
		switch {
		case left <= 0:
			frameEnded = m.endRZXFrame(r)
		case m.Now() >= overdue:
			m.endFrame(m.Now())
			frameEnded = true
		// No fetch takes less than fetchT, so this cannot pass the end of the frame.
		case m.cpu.Run(min(m.cpu.T+left*fetchT, m.board.Clock.cpuTime(min(tick, overdue)))):
			m.runHooks()
		}
	}
	return frameEnded
}

// endRZXFrame brings the beam into step with the recording, which may have
// been made with other timing, and then gives the interrupt.
func (m *Machine) endRZXFrame(r *playback) (pictureEnded bool) {
	// A recorded frame this short stands for a second interrupt from one pulse.
	const shortT = 256
	if pictureEnded = m.FrameT() >= shortT; pictureEnded {
		end := m.board.Clock.FrameStart + m.FrameTicks()
		if late := m.Now() - end; late < 0 {
			m.holdCPU(-late)
		} else if late >= int64(m.timing.InterruptT)*TicksPerT {
			end = m.Now()
		}
		m.endFrame(end)
	}
	if r.reads != len(r.frame.Inputs) {
		m.finishRZX(fmt.Errorf("the program read ports %d times, but %d reads were recorded", r.reads, len(r.frame.Inputs)))
		return pictureEnded
	}
	next, more := r.next()
	// Where EI put an interrupt off, recorders give the next instruction a frame of its
	// own. If there is none, the recorder let the interrupt in.
	const longestInstruction = 2 // in fetches
	putOff := m.cpu.DeferINT && more && next.Fetches <= longestInstruction
	if m.cpu.IFF1 && !putOff && m.cpu.Prefix == 0 && m.framePulse() != (pulse{}) {
		m.cpu.INT, m.cpu.DeferINT = true, false
		m.cpu.Run(m.cpu.T + 1)
		m.cpu.INT = false
	}
	m.beginRZXFrame(next, more)
	return pictureEnded
}
