package machine

import "se280/internal/tape"

// A Take is something saved to tape.
type Take struct {
	Data   []byte   // of a standard block, with its flag and checksum
	Pulses []uint32 // of any other signal, in T-states
}

// A saver passes on what is saved. It has no effect on the machine, so it is not in a State.
type saver struct {
	tape.Recorder
	receive func(Take)
}

// OnSave calls receive with each block that a program saves to tape.
func (m *Machine) OnSave(receive func(Take)) { m.deck.saver.receive = receive }

// Saving reports whether a program is saving to tape pulse by pulse.
func (m *Machine) Saving() bool { return m.deck.saver.Saving() }

// saveBlock stands in for the ROM's saving of a whole block, and leaves the
// registers as its last byte would.
func (m *Machine) saveBlock() {
	const (
		stopsEarly = 0xFF00 // from this length on, the ROM takes its count for finished
		lastEdge   = 0x0E   // the value in C: MIC high and a yellow border
	)
	cpu := m.cpu
	if cpu.DE >= stopsEarly {
		return
	}
	if receive := m.deck.saver.receive; receive != nil {
		block, sum := []byte{cpu.A}, cpu.A
		for i := range cpu.DE {
			value := m.Peek(cpu.IX + i)
			block, sum = append(block, value), sum^value
		}
		receive(Take{Data: append(block, sum)})
	}
	cpu.IX += cpu.DE + 1
	cpu.BC, cpu.DE, cpu.HL = lastEdge, 0xFFFF, 0
	cpu.IFF1, cpu.IFF2 = false, false
	cpu.PC = saveByteDone
}

// writeMIC is called, before the latch changes, for each change of MIC or the speaker.
func (m *Machine) writeMIC(now int64, high bool) {
	switch s := &m.deck.saver; {
	case s.receive == nil:
	case m.board.PortFE&feSpeaker != 0: // a sound: savers leave the speaker alone
		s.Interrupt()
	case high != (m.board.PortFE&feMIC != 0):
		s.Edge(now / TicksPerT)
	}
}

func (m *Machine) finishTakes(now int64) {
	if s := &m.deck.saver; s.receive != nil {
		for _, take := range s.Takes(now / TicksPerT) {
			s.receive(Take(take))
		}
	}
}
