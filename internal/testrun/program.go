package testrun

import (
	"bytes"
	"context"
	"image"
	"io/fs"
	"strings"
	"time"

	"se280/internal/headless"
	"se280/internal/media"
)

// A Program is a BASIC program with all that it is given.
type Program struct {
	Name   string // for messages
	Source []byte // in any form that the run command takes
	Input  []byte // a line for each INPUT
	Card   fs.FS  // files for the card; may be nil
	// Picture asks for Outcome.Picture.
	Picture bool
}

// An Outcome is what a program did.
type Outcome struct {
	Output string
	// Report is BASIC's last word, such as "Overflow in 10", or empty for Ok. It also tells of a LOAD that failed.
	Report string
	Fault  *Fault // nil unless the machine hung or restarted
	// TStates is the time from RUN to the report.
	TStates int64
	// Elapsed is the machine's time that counts against the limit, which includes the LOAD.
	Elapsed time.Duration
	Picture *image.RGBA // of the screen at the end
	Notes   []string    // what the run command would have warned of
}

// Run loads and runs a program on a fresh machine. An error means that the
// program's files are bad or that ctx ended; what the firmware does is in the Outcome.
func (b *Bench) Run(ctx context.Context, p Program) (Outcome, error) {
	outcome, fault, err := try(ctx, b, setup{p.Name, p.Card}, p.run)
	outcome.Fault = fault
	return outcome, err
}

func (p Program) run(t *trial) (Outcome, error) {
	if err := t.Open(&media.File{Name: p.Name, Kind: media.Listing, Data: p.Source}); err != nil {
		return Outcome{}, err
	}
	var output strings.Builder
	var reports []string
	loaded := false
	result, err := headless.Run(t.ctx, t.Session, headless.Job{
		Stdin:  bytes.NewReader(p.Input),
		Stdout: &output,
		Report: func(report string) { reports = append(reports, report) },
		Notify: func(note string) {
			if t.fault == nil {
				t.notes = append(t.notes, note)
			}
		},
		AfterFrame: func() (bool, error) {
			loaded = !t.Loading()
			t.frameEnded()
			return t.fault != nil, nil
		},
	})
	if err != nil && !loaded {
		// Another build may well load it.
		reports, err = append(reports, strings.TrimLeft(strings.TrimPrefix(err.Error(), p.Name), ": ")), nil
	}
	outcome := Outcome{Output: output.String(), TStates: result.TStates, Elapsed: t.elapsed, Notes: t.notes}
	if t.fault == nil {
		outcome.Report = strings.Join(reports, "\n")
	}
	if p.Picture {
		outcome.Picture = t.lastPicture()
	}
	if err == nil {
		err = t.ctx.Err()
	}
	return outcome, err
}
