package keys

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Parse reads the notation of --type. Besides plain characters it has \n for
// Enter, \t, \\, \{, {wait N} for N frames, {name} for a named key, and
// {a+b} for keys held together, such as {caps+symbol} or {q+p}.
func Parse(text string) ([]Stroke, error) {
	if !utf8.ValidString(text) {
		return nil, errors.New("the text is not UTF-8")
	}
	escapes := map[string]rune{`\n`: '\n', `\t`: '\t', `\\`: '\\', `\{`: '{', "\r\n": '\n'}
	var strokes []Stroke
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		stroke := Char(r)
		if escaped, ok := escapes[text[:min(2, len(text))]]; ok {
			stroke, size = Char(escaped), 2
		} else if r == '{' {
			inside, _, closed := strings.Cut(text[1:], "}")
			if !closed {
				return nil, errors.New(`a { has no }; write \{ for the character itself`)
			}
			var err error
			if stroke, err = parseBraces(inside); err != nil {
				return nil, err
			}
			size = len(inside) + 2
		}
		strokes, text = append(strokes, stroke), text[size:]
	}
	return strokes, nil
}

func parseBraces(inside string) (Stroke, error) {
	if count, ok := strings.CutPrefix(strings.ToLower(inside), "wait "); ok {
		frames, err := strconv.ParseUint(strings.TrimSpace(count), 10, 31)
		if err != nil {
			return Stroke{}, fmt.Errorf("{%s} needs a number of frames", inside)
		}
		return Stroke{Wait: int(frames)}, nil
	}
	if stroke, ok := Named(inside); ok {
		return stroke, nil
	}
	var together Stroke
	for part := range strings.SplitSeq(strings.ToLower(inside), "+") {
		stroke, ok := Named(part)
		if !ok && len(part) == 1 {
			stroke.Char = rune(part[0])
		}
		chord, _ := Chord(stroke.Char, false)
		if chord |= stroke.Chord; chord == 0 {
			return Stroke{}, fmt.Errorf("no key is called {%s}; the names are %s",
				inside, strings.Join(slices.Sorted(maps.Keys(named)), ", "))
		}
		together.Chord |= chord
	}
	return together, nil
}
