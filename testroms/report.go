package testroms

import "strings"

const (
	reportPort = 0xAB // the low byte of an address that no hardware decodes
	maxLine    = 200
)

// Report reads what a test program writes to its report port, which is lines of text:
//
//	PASS DMA: a burst copies memory
//	FAIL CPU speeds: 7 MHz: got 0729, want 0E54
//	SKIP SD card: a card answers
//	DONE
//
// The zero value is ready to use.
type Report struct {
	// OnLine, if set, gets each line, as printable ASCII with no line end.
	OnLine func(line string)

	line         []byte
	done, failed bool
}

// Out takes a write to any port, and ignores all but the report port.
func (r *Report) Out(port uint16, v byte) {
	switch {
	case port&0xFF != reportPort:
	case v == '\n':
		line := string(r.line)
		r.line = r.line[:0]
		r.done = r.done || line == "DONE"
		r.failed = r.failed || strings.HasPrefix(line, "FAIL ")
		if r.OnLine != nil {
			r.OnLine(line)
		}
	case v >= ' ' && v <= '~' && len(r.line) < maxLine:
		r.line = append(r.line, v)
	}
}

// Done reports whether the program has finished its checks.
func (r *Report) Done() bool {
	return r.done
}

// Failed reports whether any check has failed so far.
func (r *Report) Failed() bool {
	return r.failed
}
