package session

import (
	"strings"

	"se280/internal/codepage"
	"se280/internal/console"
	"se280/internal/keys"
	"se280/internal/listing"
)

// Paste types text. At the prompt, numbered lines are merged into the program
// by way of the card, which is fast and takes the same forms as a file.
func (s *Session) Paste(text string) error {
	const name = "pasted text"
	program, commands := splitPaste(text)
	if s.Console == nil || s.Console.Status() != console.Ready || !listing.Looks([]byte(program)) {
		return s.typeText(text)
	}
	parsed, err := listing.Parse(name, []byte(program), listing.Options{Dialect: s.rig.listingDialect()})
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
