package testrun

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"regexp"
	"strings"

	"se280/internal/codepage"
)

// parseCondition reads what follows expect or wait. The action gives a *mismatch while it does not hold.
func parseCondition(w *words) action {
	subject := strings.ToLower(w.next("what to check"))
	switch subject {
	case "output":
		return textCondition(w, "the output", func(p *player) (string, error) { return p.output.String(), nil })
	case "report":
		return textCondition(w, "the report", func(p *player) (string, error) {
			p.unasked = 0
			return ReportText(p.report), nil
		})
	case "screen":
		return textCondition(w, "the screen", func(p *player) (string, error) { return p.screen(), nil })
	case "row":
		return parseRow(w)
	case "file":
		return parseFile(w)
	case "memory":
		return parseMemory(w)
	case "word":
		at := w.address()
		return numberCondition(w, "the word", math.MaxUint16, func(p *player) (int64, error) {
			data, err := at.read(p.Machine, 2)
			if err != nil {
				return 0, err
			}
			return int64(data[0]) | int64(data[1])<<8, nil
		})
	case "tstates":
		return numberCondition(w, "the T-state count", math.MaxInt64, func(p *player) (int64, error) { return p.tstates, nil })
	}
	if r, ok := findRegister(subject); ok {
		return numberCondition(w, strings.ToUpper(subject), int64(r.Max()), func(p *player) (int64, error) {
			return int64(r.Get(p.Machine.Registers())), nil
		})
	}
	if latch, ok := latches[subject]; ok {
		return numberCondition(w, subject, math.MaxUint8, func(p *player) (int64, error) { return int64(latch(p.Machine.Latches())), nil })
	}
	w.failf("cannot check %q; try output, report, screen, row, picture, file, memory, word, tstates, a register or a port", subject)
	return nil
}

func textCondition(w *words, subject string, read func(*player) (string, error)) action {
	relation, want := w.next("is, has, lacks or matches"), w.text()
	var holds func(got string) bool
	switch relation {
	case "is":
		want = strings.TrimSuffix(want, "\n")
		holds = func(got string) bool { return strings.TrimSuffix(got, "\n") == want }
	case "has", "lacks":
		holds = func(got string) bool { return strings.Contains(got, want) == (relation == "has") }
	case "matches":
		pattern, err := regexp.Compile("(?m)" + want)
		if err != nil {
			w.failf("%w", err)
		}
		holds = pattern.MatchString
	default:
		w.failf("text is checked with is, has, lacks or matches, not %q", relation)
	}
	return func(p *player) error {
		got, err := read(p)
		if err != nil || holds(got) {
			return err
		}
		got = strings.TrimSuffix(got, "\n")
		switch {
		case !strings.Contains(got, "\n") && len(got) < maxLineWidth:
			return &mismatch{summary: fmt.Sprintf("%s is %q", subject, got)}
		case relation == "is" && len(got) < maxScript:
			return &mismatch{subject + " differs:", Diff("expected", "found", want+"\n", got+"\n")}
		}
		const enough = 8 << 10
		return &mismatch{subject + " ends with:", lastLines(got[max(len(got)-enough, 0):])}
	}
}

func numberCondition(w *words, subject string, most int64, read func(*player) (int64, error)) action {
	relation, want := w.next("a comparison"), w.number("the value", most)
	holds, known := map[string]func(got int64) bool{
		"=":  func(got int64) bool { return got == want },
		"!=": func(got int64) bool { return got != want },
		"<":  func(got int64) bool { return got < want },
		"<=": func(got int64) bool { return got <= want },
		">":  func(got int64) bool { return got > want },
		">=": func(got int64) bool { return got >= want },
	}[relation]
	if !known {
		w.failf("numbers are compared with =, !=, <, <=, > or >=, not %q", relation)
	}
	return func(p *player) error {
		got, err := read(p)
		switch {
		case err != nil || holds(got):
			return err
		case most > math.MaxUint16:
			return &mismatch{summary: fmt.Sprintf("%s is %d", subject, got)}
		}
		return &mismatch{summary: fmt.Sprintf("%s is %d ($%02[2]X)", subject, got)}
	}
}

func parseRow(w *words) action {
	const rows = 24
	row := int(w.number("the row", rows))
	if row == 0 {
		w.failf("rows count from 1")
	}
	return textCondition(w, fmt.Sprint("row ", row), func(p *player) (string, error) {
		if lines := strings.Split(p.screen(), "\n"); row <= len(lines) {
			return lines[row-1], nil
		}
		return "", nil
	})
}

func parseMemory(w *words) action {
	at := w.address()
	if relation := w.next("="); relation != "=" {
		w.failf("memory is compared with =, not %q", relation)
	}
	want := w.bytes()
	return func(p *player) error {
		got, err := at.read(p.Machine, len(want))
		if err != nil || bytes.Equal(got, want) {
			return err
		}
		return &mismatch{"the memory differs:", fmt.Sprintf("expected % X\nfound    % X", want, got)}
	}
}

func parseFile(w *words) action {
	path := w.next("the file's path")
	missing := &mismatch{summary: "the card has no " + path}
	read := func(p *player) ([]byte, error) {
		if p.Card() == nil {
			return nil, errors.New("this machine has no card")
		}
		data, err := p.Card().ReadFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, missing
		} else if err != nil {
			return nil, &mismatch{summary: err.Error()}
		}
		return data, nil
	}
	switch word := w.peek(); word {
	case "exists", "missing":
		w.next(word)
		return func(p *player) error {
			switch _, err := read(p); {
			case word == "missing" && err == nil:
				return &mismatch{summary: "the card has " + path}
			case word == "missing" && errors.Is(err, missing):
				return nil
			default:
				return err
			}
		}
	case "size":
		w.next(word)
		return numberCondition(w, "the size", math.MaxInt64, func(p *player) (int64, error) {
			data, err := read(p)
			return int64(len(data)), err
		})
	}
	return textCondition(w, "the file", func(p *player) (string, error) {
		data, err := read(p)
		return fileText(data), err
	})
}

// fileText decodes a file of the guest's, whatever its lines end in.
func fileText(data []byte) string {
	lines := bytes.Split(bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n")), []byte("\n"))
	decoded := make([]string, len(lines))
	for i, line := range lines {
		decoded[i] = codepage.DecodeString(line)
	}
	return strings.Join(decoded, "\n")
}
