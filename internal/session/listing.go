package session

import (
	"fmt"
	"strings"

	"se280/internal/codepage"
	"se280/internal/console"
	"se280/internal/keys"
	"se280/internal/listing"
	"se280/internal/media"
)

// offeredName is the file on the card from which the ROM loads a tidied listing.
const offeredName = "SE280RUN.BAS"

type listingLoad struct{ underWay, offered bool }

func (s *Session) openListing(file *media.File) error {
	program, err := listing.ParseAs(file.Name, file.Data, s.options.Encoding)
	if err != nil {
		return err
	}
	if s.Console == nil || s.Console.Status() != console.Ready {
		if err := s.bootDefault(); err != nil {
			return err
		}
	}
	return s.loadListing(file.Name, program, "LOAD", func() { s.Console.EnterNext([]byte("RUN"), nil) })
}

// loadListing has the ROM read a program with command, LOAD or MERGE, and calls then if it did.
func (s *Session) loadListing(name string, program *listing.Listing, command string, then func()) error {
	if s.Console == nil {
		return fmt.Errorf("%s: %w", name, s.ConsoleErr)
	}
	s.notify(program.Warnings...)
	if s.Console.Dialect() != console.SEBasic {
		return s.typeListing(name, program, command == "LOAD", then)
	}
	s.notify(program.Faults...)
	if s.slot.card == nil {
		return fmt.Errorf("%s: the machine has no card to load it from", name)
	}
	if err := s.slot.card.Offer(offeredName, program.Bytes); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	s.listing = listingLoad{underWay: true, offered: true}
	line := fmt.Sprintf(`%s "/%s"`, command, offeredName)
	if program.Tokenised {
		line += `,"T"`
	}
	s.Console.Enter([]byte(line), func(outcome console.Outcome) {
		s.abandonListing()
		if err := s.checkLoaded(name, program, outcome); err != nil {
			s.fail(err)
			return
		}
		then()
	})
	return nil
}

func (s *Session) checkLoaded(name string, program *listing.Listing, outcome console.Outcome) error {
	if outcome.Kind == console.Ok {
		return nil
	}
	missing := program.Missing(s.programBytes())
	switch {
	// LOAD ends with the error of a bad last line, but keeps it like any other for RUN to find.
	case missing == nil && outcome.Kind == console.Failed && !program.Tokenised:
		return nil
	case missing != nil && len(s.programBytes()) > 0:
		return missing
	}
	return fmt.Errorf("%s: the ROM could not load it: %s", name, outcome.Report)
}

func (s *Session) programBytes() (program []byte) {
	const varVariables, varProgram = 0x5C4B, 0x5C53
	for addr := s.Machine.PeekWord(varProgram); addr < s.Machine.PeekWord(varVariables); addr++ {
		program = append(program, s.Machine.Peek(addr))
	}
	return program
}

// typeListing enters a program line by line, for a ROM that has no card to load text from.
func (s *Session) typeListing(name string, program *listing.Listing, replace bool, then func()) error {
	if program.Tokenised {
		return fmt.Errorf("%s: a tokenised program needs SE Basic IV, and this is %s", name, s.rig.name)
	}
	typed := make([][]byte, len(program.Lines))
	for i, line := range program.Lines {
		var err error
		text := fmt.Sprintf("%d %s", line.Number, codepage.DecodeString(line.Text))
		if typed[i], err = s.Console.Dialect().EncodeText(text); err != nil {
			return fmt.Errorf("%s:%d: %w", name, line.SourceLine, err)
		}
	}
	if replace && s.Console.Status() != console.Starting {
		s.PowerCycle()
	}
	s.listing.underWay = true
	var enter func(i int)
	enter = func(i int) {
		if i == len(typed) {
			s.listing.underWay = false
			then()
			return
		}
		s.Console.EnterNext(typed[i], func(outcome console.Outcome) {
			if outcome.Kind == console.Ok {
				enter(i + 1)
				return
			}
			s.listing.underWay = false
			s.fail(fmt.Errorf("%s:%d: %s does not take this line: %s", name, program.Lines[i].SourceLine, s.rig.name, outcome.Report))
		})
	}
	enter(0)
	return nil
}

func (s *Session) abandonListing() {
	if s.listing.offered {
		s.slot.card.Withdraw(offeredName)
	}
	s.listing = listingLoad{}
}

// Paste types text. At the prompt, numbered lines are merged into the program
// by way of the card, which is fast and takes the same forms as a file.
func (s *Session) Paste(text string) error {
	const name = "pasted text"
	program, commands := splitPaste(text)
	if s.Console == nil || s.Console.Status() != console.Ready || !listing.Looks([]byte(program)) {
		return s.typeText(text)
	}
	parsed, err := listing.Parse(name, []byte(program))
	if err != nil {
		return err
	}
	return s.loadListing(name, parsed, "MERGE", func() { s.fail(s.typeText(commands)) })
}

// splitPaste parts a listing from the direct commands after it, such as RUN.
// One line with no line end is something to go on typing, not a listing.
func splitPaste(text string) (program, commands string) {
	lines := strings.SplitAfter(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	if len(lines) == 1 {
		return "", text
	}
	end := len(lines)
	for end > 0 && strings.IndexAny(strings.TrimSpace(strings.TrimPrefix(lines[end-1], "\uFEFF")), "0123456789") != 0 {
		end--
	}
	commands = strings.TrimLeft(strings.Join(lines[end:], ""), " \t\n\x1a")
	return strings.Join(lines[:end], ""), commands
}

func (s *Session) typeText(text string) error {
	codes, err := listing.Tidy(text)
	if err != nil {
		return err
	}
	strokes := make([]keys.Stroke, len(codes))
	for i, code := range codes {
		if strokes[i] = keys.Char(codepage.Decode(code)); code == '\r' {
			strokes[i] = keys.Char('\n')
		}
	}
	return s.Typist.Type(strokes...)
}
