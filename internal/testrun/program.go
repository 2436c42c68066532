package testrun

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io/fs"
	"strings"
	"time"

	"se280/internal/headless"
	"se280/internal/keys"
	"se280/internal/media"
)

// A Program is a BASIC program with all that it is given.
type Program struct {
	Name   string // for messages
	Source []byte // in any form that the run command takes
	Input  []byte // a line for each INPUT
	Card   fs.FS  // files for the card; may be nil
	// Lines are entered at the prompt after the program, if there is one, and then Keys are pressed.
	Lines []string
	Keys  []keys.Stroke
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
	// Elapsed is the machine's time that counted against the limit.
	Elapsed time.Duration
	Picture *image.RGBA // of the screen at the end
	Notes   []string    // what the run command would have warned of
}

// Run loads and runs a program on a fresh machine. An error means that the
// program's files are bad or that ctx ended; what the firmware does is in the Outcome.
func (b *Bench) Run(ctx context.Context, p Program) (Outcome, error) {
	outcome, fault, err := try(ctx, b, setup{p.Name, p.Card}, p.run)
	if fault != nil {
		outcome.Fault, err = fault, nil
	}
	return outcome, err
}

func (p Program) run(t *trial) (Outcome, error) {
	if len(p.Source) > 0 || len(p.Lines)+len(p.Keys) == 0 {
		if err := t.open(&media.File{Name: p.Name, Kind: media.Listing, Data: p.Source}); err != nil {
			return Outcome{}, err
		}
	}
	var output strings.Builder
	var reports []string
	result, err := headless.Run(t.ctx, t.Session, headless.Job{
		Lines:  p.Lines,
		Keys:   p.Keys,
		Stdin:  bytes.NewReader(p.Input),
		Stdout: &output,
		Report: func(report string) { reports = append(reports, report) },
		Notify: func(note string) {
			if t.fault == nil {
				t.notes = append(t.notes, note)
			}
		},
		AfterFrame: func() (bool, error) {
			t.frameEnded()
			return t.fault != nil, nil
		},
	})
	// An error that names the program is a LOAD that failed, which another build may well manage.
	if err != nil && strings.HasPrefix(err.Error(), p.Name+":") {
		reports, err = append(reports, "LOAD"+strings.TrimPrefix(err.Error(), p.Name)), nil
	} else if err != nil {
		err = fmt.Errorf("%s: %w", p.Name, err)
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
