package session

import "se280/machine"

// A basicLoader is a BASIC program from the tape, between two of its LOADs. It
// reads the keyboard all the while, so to the deck it looks like a finished load.
type basicLoader struct {
	framesLeft int
	willLoad   bool
}

const (
	// basicPatience is how many frames it may spend in PAUSE, or poking code from DATA.
	basicPatience = 1500
	// longestLoader tells a loader from a program that merely has a LOAD among its choices.
	longestLoader = 4096
)

// System variables, which all the Spectrum-family ROMs share.
const (
	varPPC    = 0x5C45 // the line being run
	varSubPPC = 0x5C47 // and its statement, from 1
	varVars   = 0x5C4B // the end of the program
	varProg   = 0x5C53
)

func (s *Session) followBASIC(status machine.TapeStatus) {
	b := &s.tapes.basic
	if status.Playing {
		b.framesLeft = basicPatience
	} else if b.framesLeft > 0 {
		b.framesLeft--
	}
	b.willLoad = b.framesLeft > 0 && !status.Spent && s.runningBASIC() && loadAhead(s.Machine)
}

// runningBASIC is false in machine code, and while BASIC waits for a person.
func (s *Session) runningBASIC() bool {
	cpu := s.Machine.Registers()
	pausedForKey := cpu.Halted && cpu.BC == 0
	// The 128K's routines for changing ROMs lie in RAM, below the variables.
	return cpu.PC < varPPC && !pausedForKey && s.Console != nil && !s.Console.Editing()
}

// loadAhead reports whether the program has a LOAD after the statement being run.
func loadAhead(m *machine.Machine) bool {
	const lineHeader = 4 // its number, high byte first, and its length
	at, end := int(m.PeekWord(varProg)), int(m.PeekWord(varVars))
	if end-at > longestLoader {
		return false
	}
	running := m.PeekWord(varPPC)
	for at+lineHeader < end {
		number := uint16(m.Peek(uint16(at)))<<8 | uint16(m.Peek(uint16(at+1)))
		next := min(end, at+lineHeader+int(m.PeekWord(uint16(at+2))))
		if number >= running {
			load := lastLoad(m, at+lineHeader, next)
			if number > running && load > 0 || load > int(m.Peek(varSubPPC)) {
				return true
			}
		}
		at = next
	}
	return false
}

// lastLoad returns the number of a line's last LOAD statement, or 0 if it has none.
func lastLoad(m *machine.Machine, at, end int) (found int) {
	const (
		numberMark, numberSize         = 0x0E, 5
		tokenTHEN, tokenREM, tokenLOAD = 0xCB, 0xEA, 0xEF
	)
	for statement, quoted := 1, false; at < end; at++ {
		switch code := m.Peek(uint16(at)); {
		case code == '"':
			quoted = !quoted
		case quoted:
		case code == numberMark:
			at += numberSize
		case code == ':', code == tokenTHEN:
			statement++
		case code == tokenREM:
			return found
		case code == tokenLOAD:
			found = statement
		}
	}
	return found
}
