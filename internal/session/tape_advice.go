package session

import (
	"fmt"

	"se280/internal/console"
	"se280/internal/tape"
	"se280/machine"
)

// tellOfNoStartLine explains why nothing will happen after the load.
func (s *Session) tellOfNoStartLine(t *machine.Tape) {
	for i := range t.Blocks {
		if header, ok := t.Blocks[i].Header(); ok && header.Type == tape.Program {
			if !header.StartsItself() {
				s.notify(t.Name + ": the program was saved with no start line, so it waits for RUN")
			}
			return
		}
	}
}

func (s *Session) tellOfTapeEnd(status machine.TapeStatus) {
	if status.Starved && !s.tapes.toldOfEnd {
		advice := "rewind it, or insert another"
		if sides := s.TapeSides(); len(sides) > 0 {
			advice = "rewind it, or change to " + sides[0].Name
		}
		s.notify(fmt.Sprintf("%s: the tape has ended and the machine is waiting for more: %s", status.Tape.Name, advice))
	}
	s.tapes.toldOfEnd = status.Starved || s.tapes.toldOfEnd && status.Block == len(status.Tape.Blocks)
}

// tellOfMissingROM spots the commonest signs that a program depends on
// Sinclair's ROM: it reads its interrupt vector from a stretch of FF there,
// or its protection finds other bytes than it expects and restarts the machine.
func (s *Session) tellOfMissingROM(status machine.TapeStatus) {
	const lastROMPage = 0x3F // its vector is partly in RAM
	if s.tapes.played = s.tapes.played || status.Playing; !s.tapes.played || !s.rig.set.OpenSE || s.tapes.toldOfROM {
		return
	}
	var sign string
	if cpu := s.Machine.Registers(); cpu.IM == 2 && cpu.IFF1 && cpu.I < lastROMPage {
		sign = "takes its interrupt vector from the ROM"
	} else if s.Console != nil && s.Console.Status() == console.Starting {
		sign = "restarted the machine"
	} else {
		return
	}
	s.tapes.toldOfROM = true
	s.notify(fmt.Sprintf("%s: the program %s, so it may need the Sinclair ROM in place of OpenSE BASIC; %s", status.Tape.Name, sign, addROMHint))
}
