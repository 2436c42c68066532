package debugger

import "se280/z80core"

// A Goal is asked before each instruction whether the run has got where it was going.
type Goal func(*Stride) bool

// Steps is reached after n instructions. An interrupt is followed into its routine.
func Steps(n int) Goal {
	return func(*Stride) bool {
		n--
		return n <= 0
	}
}

// Over is reached after n instructions, where a call, a repeating instruction or an interrupt is run as a whole.
func Over(n int) Goal {
	var finished Goal // for the instruction under way
	return SkippingInterrupts(func(s *Stride) bool {
		if finished == nil {
			finished = overOne(s.From)
		}
		if !finished(s) {
			return false
		}
		finished = nil
		n--
		return n <= 0
	})
}

// maxInlineData is how far past a call its return may land: RST $08 and the calculator take their arguments from there.
const maxInlineData = 255

func overOne(start Moment) Goal {
	in := start.Instruction()
	next := start.PC + uint16(in.Len)
	switch in.Flow {
	case z80core.FlowRepeat:
		return func(s *Stride) bool { return s.To.PC != start.PC }
	case z80core.FlowCall, z80core.FlowRestart:
		return func(s *Stride) bool {
			popped := int16(s.To.SP - start.SP)
			if s.returned() || s.From.opcode() == opJumpHL {
				return popped > 0 || popped == 0 && s.To.PC-next <= maxInlineData
			}
			return s.To.PC == next && popped >= 0
		}
	}
	return Steps(1)
}

// Out is reached when the routine whose stack pointer is sp has returned.
func Out(sp uint16) Goal {
	return SkippingInterrupts(func(s *Stride) bool { return s.returned() && int16(s.To.SP-sp) > 0 })
}

// SkippingInterrupts hides interrupt routines from a goal.
func SkippingInterrupts(goal Goal) Goal {
	var (
		inside   bool
		cutShort Stride
		ran      bool
		pc, sp   uint16 // to come back to
	)
	return func(s *Stride) bool {
		if !inside {
			if s.Interrupt() == NoPush {
				return goal(s)
			}
			inside, cutShort, ran = true, *s, s.Ran() || s.From.Halted
			pc, sp = s.To.Top, s.To.SP+2
			return false
		}
		if s.To.SP != sp || s.To.PC != pc && !s.returned() {
			return false
		}
		inside, cutShort.To = false, s.To
		return ran && goal(&cutShort)
	}
}
