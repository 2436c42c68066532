package session

import (
	"strings"

	"se280/internal/console"
	"se280/internal/keys"
	"se280/internal/tape"
	"se280/machine"
)

// A tapeLoad is the typing of LOAD for a tape that has just been opened.
type tapeLoad struct {
	stage  loadStage
	frames int // in this stage
}

type loadStage uint8

const (
	notLoading loadStage = iota
	awaitingPrompt
	awaitingLoader
)

const (
	// menuFrames is how long any of the ROMs takes to show its menu.
	menuFrames = 150
	// loaderFrames is how long the ROM gets to turn to the tape after the last key.
	loaderFrames = 500
)

func (s *Session) tendLoad(status machine.TapeStatus) {
	load := &s.tapes.load
	switch load.frames++; {
	case load.stage == notLoading:
	case status.Playing:
		*load = tapeLoad{}
	case load.stage == awaitingLoader && s.Typist.Busy():
		load.frames = 0
	case load.stage == awaitingLoader:
		if load.frames > loaderFrames {
			*load = tapeLoad{}
		}
	case s.Console != nil && s.Console.Status() == console.Ready:
		*load = tapeLoad{stage: awaitingLoader}
		s.Console.Enter([]byte(loadCommand(status.Tape)), nil)
	case !s.Booting() && load.frames >= menuFrames:
		*load = tapeLoad{stage: awaitingLoader}
		s.fail(s.loadByKeys(status.Tape))
	}
}

// loadCommand loads the files with which a tape begins, up to its first
// program. Code that starts by itself never comes back for the rest.
func loadCommand(t *machine.Tape) string {
	const program, code, mostFiles = `LOAD ""`, `LOAD ""CODE`, 4
	var statements []string
	for i := range t.Blocks {
		header, ok := t.Blocks[i].Header()
		if ok && header.Type == tape.Program {
			return strings.Join(append(statements, program), ":")
		}
		if ok && header.Type == tape.Code {
			if statements = append(statements, code); len(statements) > mostFiles {
				return code // a collection, not the parts of one thing
			}
		}
	}
	if len(statements) == 0 {
		return program
	}
	return strings.Join(statements, ":")
}

// loadByKeys is for a ROM that shows no prompt that the console knows. With
// several ROMs that is Sinclair's menu: its first entry loads a program, and
// its second is a BASIC that takes keywords letter by letter.
func (s *Session) loadByKeys(t *machine.Tape) error {
	if len(s.rig.set.Banks) == 1 {
		s.tapes.load = tapeLoad{}
		s.notify(t.Name + ": the tape is in the deck, but how this ROM loads one is not known: please type its command")
		return nil
	}
	command := strings.ToLower(loadCommand(t))
	var script string
	switch model := s.Machine.Model(); {
	case model == machine.SpectrumSE: // no menu
		script = command + `\n`
	case !strings.Contains(command, "code"):
		script = `\n`
	case model == machine.Plus3: // or it would try the disk
		script = `{down}\n{wait 50}load "t:":` + command + `\n`
	default:
		script = `{down}\n{wait 50}` + command + `\n`
	}
	strokes, err := keys.Parse(script)
	if err != nil {
		return err
	}
	return s.Typist.Press(strokes...)
}
