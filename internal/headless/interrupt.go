package headless

import (
	"se280/internal/console"
	"se280/internal/keys"
	"se280/machine"
)

// breakFrames is how long BASIC gets to notice Break.
const breakFrames = 150

func (r *runner) interrupt() {
	s := r.session
	if s.Console != nil && s.Console.Editing() && !s.Loading() {
		s.Typist.Cancel()
		r.Lines, r.Keys = nil, nil
		r.interruptEditor()
		return
	}
	if r.breaking > 0 || s.Console == nil || s.Console.Status() != console.Busy || s.Loading() {
		r.end(Interrupted)
		return
	}
	s.Typist.Cancel()
	r.Lines, r.Keys, r.breaking = nil, nil, breakFrames
	s.Hold(machine.Controls{Keys: keys.Escape})
}

func (r *runner) holdBreak() {
	if r.breaking == 0 {
		return
	}
	s := r.session
	r.breaking--
	switch {
	case s.Console.Editing():
		s.Hold(machine.Controls{})
		r.breaking = 0
		r.interruptEditor()
	case r.breaking == 0:
		r.end(Interrupted)
	}
}

// interruptEditor handles Ctrl-C at the prompt or in INPUT.
func (r *runner) interruptEditor() {
	s := r.session
	asking := s.Console.InInput()
	switch {
	case r.Terminal != nil && r.Prompt && !asking:
	case r.Terminal != nil && r.Prompt && s.Console.Dialect() == console.SEBasic:
		s.Machine.NMI() // INPUT does not look for Escape
	case asking:
		r.result.Failed = true
		r.tell(r.Report, r.inLine("Break"))
		fallthrough
	default:
		r.end(Interrupted)
	}
}
