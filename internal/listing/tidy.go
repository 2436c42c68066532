package listing

import (
	"bytes"
	"fmt"
	"strings"

	"se280/internal/hostfile"
)

// Tidy converts text that is to be typed, such as a paste that is not a
// program. Line ends become CR, and every other byte is 20-7E or 80-FF.
func Tidy(text string) ([]byte, error) { return rules{typed: true, prose: true}.tidy(text) }

// TidyCommand is Tidy for text that is known to be BASIC. It also refuses a
// non-ASCII character outside strings and remarks, which would act as a keyword.
func TidyCommand(text string) ([]byte, error) { return rules{typed: true}.tidy(text) }

func (r rules) tidy(text string) ([]byte, error) {
	if len(text) > MaxSize {
		return nil, hostfile.TooLarge("the text", MaxSize)
	}
	lines := splitText(strings.TrimSuffix(text, string(rune(ctrlZ))))
	encoded := make([][]byte, len(lines))
	for i, line := range lines {
		var err error
		if encoded[i], err = r.encodeLine(line); err != nil {
			if len(lines) > 1 {
				err = fmt.Errorf("line %d: %w", i+1, err)
			}
			return nil, err
		}
	}
	return bytes.Join(encoded, []byte("\r")), nil
}
