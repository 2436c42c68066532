package session

import (
	"se280/internal/console"
	"se280/internal/listing"
)

// Idle reports whether BASIC is waiting for a line, at the prompt or in INPUT, with nothing left to type.
func (s *Session) Idle() bool {
	if s.Console == nil || s.Loading() || s.Typist.Busy() {
		return false
	}
	status := s.Console.Status()
	return status == console.Asking || status == console.Ready && !s.Console.Pending()
}

// GiveLine answers INPUT if that is waiting, and otherwise queues the line for the prompt.
func (s *Session) GiveLine(line string) error {
	c := s.Console
	if c == nil {
		return s.ConsoleErr
	}
	if c.Status() == console.Asking {
		codes, err := c.Dialect().EncodeText(line)
		if err == nil {
			c.Answer(codes)
		}
		return err
	}
	codes, err := s.EncodeCommand(line)
	if err == nil {
		c.Enter(codes, nil)
	}
	return err
}

// EncodeCommand tidies a line of BASIC and gives it in the machine's character set. It needs a Console.
func (s *Session) EncodeCommand(line string) ([]byte, error) {
	dialect := s.Console.Dialect()
	// A Spectrum has characters, such as ©, that tidying would refuse for the Chloe.
	if dialect != console.SEBasic {
		if codes, err := dialect.EncodeText(line); err == nil {
			return codes, nil
		}
	}
	tidied, err := listing.TidyCommand(line)
	if err != nil {
		return nil, err
	}
	return dialect.FromCodePage(tidied)
}
