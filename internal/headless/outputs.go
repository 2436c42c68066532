package headless

import (
	"context"
	"errors"
	"fmt"
	"io"

	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/internal/midi"
	"se280/internal/screen"
	"se280/internal/session"
	"se280/internal/wav"
)

// Outputs are what a run leaves behind besides its text. The strings are paths, or empty.
type Outputs struct {
	Screen                       bool // print it as text
	Screenshot, WAV, MIDI, State string
	// Render makes every picture and all the sound even if nothing needs them.
	Render bool
}

// Totals is how much a run emulated.
type Totals struct{ TStates, Frames int64 }

// Run starts a session, carries out a job on it, writes the outputs however it ended, and closes it.
func (o Outputs) Run(ctx context.Context, options session.Options, file *media.File, job Job) (result Result, totals Totals, err error) {
	// A state holds the picture, for the window to show when it is loaded.
	options.Draw = o.Render || o.Screenshot != "" || o.State != ""
	options.Listen = o.Render || o.WAV != ""
	var notes *midi.Recorder
	if o.MIDI != "" {
		options.AlsoOnMachine(func(s *session.Session) {
			if notes == nil {
				notes = midi.NewRecorder(s.Machine.TicksPerSecond())
			}
			s.Machine.OnMIDI(notes.Add)
		})
	}
	s, err := session.Start(options, file)
	if err != nil {
		return result, totals, err
	}
	defer func() { err = errors.Join(err, s.Close()) }()

	var sound *wav.Writer
	if o.WAV != "" {
		if sound, err = wav.Create(o.WAV); err != nil {
			return result, totals, err
		}
		defer func() { err = errors.Join(err, sound.Close()) }()
	}
	job.AfterFrame = o.afterFrame(s, sound, job.AfterFrame)
	start := Totals{s.Machine.TStates(), s.Machine.Frames()}
	if result, err = Run(ctx, s, job); err != nil {
		return result, totals, err
	}
	totals = Totals{s.Machine.TStates() - start.TStates, s.Machine.Frames() - start.Frames}
	if notes != nil {
		if err = hostfile.Write(o.MIDI, notes.Bytes()); err == nil && notes.Full() {
			err = fmt.Errorf("%s: it holds only the first %s of the music", o.MIDI, hostfile.Size(midi.MaxTrack))
		}
	}
	return result, totals, errors.Join(err, o.writeLast(s, job.Stdout, result))
}

func (o Outputs) afterFrame(s *session.Session, sound *wav.Writer, then func() (bool, error)) func() (bool, error) {
	return func() (done bool, err error) {
		if o.Render {
			s.Machine.Picture()
		}
		if sound != nil {
			err = sound.Write(s.Machine.Sound())
		}
		if err != nil || then == nil {
			return false, err
		}
		return then()
	}
}

// writeLast writes what shows the machine as the run left it.
func (o Outputs) writeLast(s *session.Session, stdout io.Writer, result Result) error {
	var errs []error
	if o.State != "" {
		errs = append(errs, s.SaveState(o.State))
	}
	if o.Screenshot != "" || o.Screen {
		Settle(s, result)
	}
	if o.Screenshot != "" {
		errs = append(errs, screen.WritePNG(o.Screenshot, s.Machine.Picture()))
	}
	if o.Screen {
		text := screen.Text(s.Machine)
		if result.MidLine {
			text = "\n" + text
		}
		_, err := io.WriteString(stdout, text)
		errs = append(errs, err)
	}
	return errors.Join(errs...)
}

// Settle lets the beam show what was printed in the last frame of a run, unless
// the run was to stop at that very frame.
func Settle(s *session.Session, result Result) {
	if result.Counted {
		return
	}
	if s.Console != nil {
		s.Console.OnOutput, s.Console.OnOutcome = nil, nil
	}
	s.RunFrame()
	s.RunFrame()
}
