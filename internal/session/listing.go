package session

import (
	"fmt"

	"se280/internal/console"
	"se280/internal/fixes"
	"se280/internal/listing"
	"se280/internal/media"
	"se280/machine"
)

// offeredName is the file on the card from which the ROM loads a tidied listing.
const offeredName = "SE280RUN.BAS"

type listingLoad struct{ underWay, offered bool }

// listingDialect is the BASIC that the rig runs.
func (r rig) listingDialect() listing.Dialect {
	switch {
	case r.config.Model != machine.Chloe:
		return listing.Spectrum
	case fixes.Applied(r.config.ROM):
		return listing.SEBasicFixed
	}
	return listing.SEBasic
}

func (s *Session) openListing(file *media.File) (err error) {
	r, atPrompt := s.rig, s.Console != nil && s.Console.Status() == console.Ready
	if !atPrompt {
		if r, err = s.defaultRig(); err != nil {
			return err
		}
	}
	program, err := listing.Parse(file.Name, file.Data, listing.Options{Dialect: r.listingDialect(), Encoding: s.options.Encoding})
	if err == nil && !atPrompt {
		err = s.boot(r)
	}
	if err != nil {
		return err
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
		// Until its first report, 4.2.0 takes that for a syntax error if a line has been stored.
		s.Console.Enter([]byte("REM"), func(console.Outcome) {})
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
	if replace && s.Console.Status() != console.Starting {
		s.PowerCycle()
	}
	s.listing.underWay = true
	var enter func(i int)
	enter = func(i int) {
		if i == len(program.Lines) {
			s.listing.underWay = false
			then()
			return
		}
		line := program.Lines[i]
		s.Console.EnterNext(fmt.Appendf(nil, "%d %s", line.Number, line.Text), func(outcome console.Outcome) {
			if outcome.Kind == console.Ok {
				enter(i + 1)
				return
			}
			s.listing.underWay = false
			s.fail(fmt.Errorf("%s:%d: %s does not take this line: %s", name, line.SourceLine, s.rig.name, outcome.Report))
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
