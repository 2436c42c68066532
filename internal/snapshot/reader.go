package snapshot

import (
	"fmt"
	"slices"
)

// A reader fills a Snapshot from a file, and words what is wrong with the file.
type reader struct {
	*Snapshot
	name     string
	data     []byte
	hasBank  [SEBank + 1]bool
	warnings []string
}

func (r *reader) fail(offset int, format string, args ...any) error {
	return fmt.Errorf("%s: offset %d: %s", r.name, offset, fmt.Sprintf(format, args...))
}

func (r *reader) warn(offset int, format string, args ...any) {
	const maxWarnings = 20
	if len(r.warnings) < maxWarnings {
		r.warnings = append(r.warnings, r.fail(offset, format, args...).Error())
	}
}

func (r *reader) warnOfBytesAfter(end int) {
	if extra := len(r.data) - end; extra > 0 {
		r.warn(end, "ignored %d bytes after the end of the snapshot", extra)
	}
}

// setIM takes the interrupt mode from the byte at offset.
func (r *reader) setIM(offset int, mode byte) {
	if mode > 2 {
		r.warn(offset, "there is no interrupt mode %d; using mode 1", mode)
		mode = 1
	}
	r.CPU.IM = mode
}

// A machineKind is one of the machines that a file can name.
type machineKind struct {
	model   Model  // empty when none of ours can stand in
	standIn string // the machine's own name, when it is not the model itself
	only16K bool
}

func (r *reader) setMachine(offset int, kind machineKind) error {
	if kind.model == "" {
		return r.fail(offset, "made on a %s, which is not emulated", kind.standIn)
	}
	if kind.standIn != "" {
		r.warn(offset, "made on a %s; running it on the %s", kind.standIn, kind.model)
	}
	r.Model, r.T = kind.model, kind.model.usualT()
	if kind.only16K {
		r.hasBank[2], r.hasBank[0] = true, true
	}
	return nil
}

func (r *reader) missingBanks() []int {
	return slices.DeleteFunc(r.Model.banks(), func(bank int) bool { return r.hasBank[bank] })
}

// checkBanks allows for converters that leave out the banks that a program does not use.
func (r *reader) checkBanks() error {
	switch missing := r.missingBanks(); len(missing) {
	case 0:
	case len(r.Model.banks()):
		return r.fail(len(r.data), "the file ends without any RAM")
	default:
		r.warn(len(r.data), "the file ends without the RAM banks %v, which stay empty", missing)
	}
	return nil
}
