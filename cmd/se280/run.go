package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"se280/internal/headless"
	"se280/internal/keys"
	"se280/internal/media"
	"se280/internal/plaintext"
	"se280/internal/session"
	"se280/machine"
	"se280/testroms"
)

func init() { subcommands = append(subcommands, newRunCommand) }

// framesAfterLoad is how long a program that may never return to BASIC runs, unless a flag says.
const framesAfterLoad = 500

type runFlags struct {
	lines   []string
	keys    string
	frames  *int
	until   string
	timeout time.Duration
	stats   bool
	outputs headless.Outputs
}

// runExtensions lets a tool add its flags to run. It returns what to do to the
// options and the job before the start, which returns what to do at the end.
var runExtensions []func(*cobra.Command) runExtension

type runExtension func(context.Context, *session.Options, *headless.Job) (finish func() error, err error)

func newRunCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run [FILE]",
		Short: "Run a program with no window",
		Long: `Run a program with no window. What it prints goes to standard output, BASIC's
reports go to standard error, and INPUT reads standard input. With no FILE, -e,
--type or --frames, standard input is typed at the BASIC prompt.

The exit status is 0 when done, 1 after a report other than Ok, 2 for bad usage
or a bad file, and 3 after a time-out.`,
		Example: `  se280 run -e 'PRINT 6*7'
  se280 run prog.bas --card ~/chloe
  se280 run game.tzx --frames 200 --screenshot game.png`,
	}
	var f runFlags
	machineFlags, flags := addMachineFlags(cmd), cmd.Flags()
	flags.StringArrayVarP(&f.lines, "enter", "e", nil, "enter `LINE` at the prompt and wait for it to end; repeatable")
	flags.StringVar(&f.keys, "type", "", `press the keys of `+"`TEXT`"+`: \n is Enter, {wait N} waits N frames, {esc} and {f1} name keys`)
	frames := flags.Uint32("frames", 0, "stop `N` frames after the last key or the load")
	flags.StringVar(&f.until, "until", "", "stop when `TEXT` is printed")
	flags.DurationVar(&f.timeout, "timeout", 0, "give up after this much host `TIME`, such as 10s")
	flags.BoolVar(&f.outputs.Screen, "screen", false, "print the screen as text at the end")
	flags.StringVar(&f.outputs.Screenshot, "screenshot", "", "write the last picture to a PNG `FILE`")
	flags.StringVar(&f.outputs.WAV, "wav", "", "write the sound to a WAV `FILE`")
	flags.StringVar(&f.outputs.MIDI, "midi", "", "write what PLAY sends to MIDI to a standard MIDI `FILE`")
	flags.StringVar(&f.outputs.State, "save-state", "", "write the last state to `FILE`; .sna, .z80 and .szx give snapshots")
	flags.BoolVar(&f.outputs.Render, "render", false, "draw every frame and make all sound, as the window would")
	flags.BoolVar(&f.stats, "stats", false, "end standard error with the T-states, frames and seconds, as JSON")
	var extensions []runExtension
	for _, extend := range runExtensions {
		extensions = append(extensions, extend(cmd))
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if flags.Changed("frames") {
			f.frames = new(int(*frames))
		}
		options, file, err := machineFlags.resolve(args)
		switch {
		case err != nil:
			return err
		case f.timeout < 0:
			return errors.New("--timeout must not be negative")
		case file != nil && file.Kind == media.CPM:
			return f.runCPM(file, args[1:], options)
		case len(args) > 1:
			return fmt.Errorf("run takes one FILE, not %d; only a CP/M program takes arguments", len(args))
		}
		return f.run(options, file, extensions)
	}
	return cmd
}

// runPrompt gives the BASIC prompt in the terminal, or runs a file there.
func runPrompt(options session.Options, file *media.File) error {
	return new(runFlags).run(options, file, nil)
}

func (f *runFlags) run(options session.Options, file *media.File, extensions []runExtension) error {
	ctx, interrupts, stop := watchClockAndSignals(f.timeout)
	defer stop()
	began := time.Now()
	job, err := f.job(file)
	if err != nil {
		return err
	}
	job.Interrupts = interrupts
	options.FallBack = true
	selfTest := followSelfTest(&options, &job)
	var finishers []func() error
	for _, extend := range extensions {
		finish, err := extend(ctx, &options, &job)
		if err != nil {
			return err
		}
		finishers = append(finishers, finish)
	}
	result, totals, err := f.outputs.Run(ctx, options, file, job)
	for _, finish := range finishers {
		err = errors.Join(err, finish())
	}
	if err != nil {
		return err
	}
	if errors.Is(ctx.Err(), context.DeadlineExceeded) && result.Ending == headless.TimedOut {
		notify(fmt.Sprintf("timed out after %v", f.timeout))
	}
	f.printStats(totals.TStates, totals.Frames, began)
	switch {
	case result.Ending == headless.TimedOut && !errors.Is(ctx.Err(), context.Canceled):
		return statusTimedOut
	case result.Ending != headless.Done, selfTest.Failed(), result.Failed && (!job.Prompt || job.Terminal == nil):
		return statusFailed
	}
	return nil
}

func (f *runFlags) job(file *media.File) (headless.Job, error) {
	strokes, err := keys.Parse(f.keys)
	if err != nil {
		return headless.Job{}, fmt.Errorf("--type: %w", err)
	}
	job := headless.Job{
		Lines: f.lines, Keys: strokes, Frames: f.frames, Until: f.until,
		Stdin: os.Stdin, Stdout: os.Stdout, Notify: notify,
		Report: func(report string) { fmt.Fprintln(os.Stderr, plaintext.Line(report)) },
	}
	hasWork := len(f.lines) > 0 || f.keys != "" || f.frames != nil
	job.Prompt = !hasWork && (file == nil || file.Kind == media.CardImage)
	if term.IsTerminal(int(os.Stdin.Fd())) {
		job.Terminal = os.Stderr
	}
	switch {
	case file == nil || file.Kind == media.Listing || file.Kind == media.CardImage || len(f.lines) > 0:
	case file.Kind == media.Recording || file.Kind == media.RZX:
		if !hasWork {
			job.Frames = new(0)
		}
	case f.timeout == 0:
		job.AtMostFrames = framesAfterLoad
	default:
		job.AtMostFrames = headless.Forever
	}
	return job, nil
}

// followSelfTest makes the self-test's report the output of the run.
func followSelfTest(options *session.Options, job *headless.Job) *testroms.Report {
	report := &testroms.Report{OnLine: func(line string) { fmt.Println(line) }}
	if options.Firmware != session.SelfTest {
		return report
	}
	options.AlsoOnMachine(func(s *session.Session) {
		s.Machine.WatchPorts(func(access machine.Access) {
			if access.Write {
				report.Out(access.Addr, access.Value)
			}
		})
	})
	if job.Prompt {
		job.Prompt, job.AtMostFrames = false, headless.Forever
		job.AfterFrame = func() (bool, error) { return report.Done(), nil }
	}
	return report
}

func (f *runFlags) printStats(tstates, frames int64, began time.Time) {
	if f.stats {
		fmt.Fprintf(os.Stderr, `{"tstates":%d,"frames":%d,"seconds":%.6f}`+"\n", tstates, frames, time.Since(began).Seconds())
	}
}
