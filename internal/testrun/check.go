package testrun

import (
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"time"

	"se280/internal/hostfile"
)

// A Verdict is how a test came out.
type Verdict uint8

const (
	Passed  Verdict = iota
	Updated         // its files now hold what it did
	Failed
	Broken // one of its own files is bad
)

// A Problem is one reason for a verdict.
type Problem struct {
	Kind    string // one word, such as "output" or "hang"
	Summary string // one line
	Detail  string // any number of lines
}

// A Result is what came of one test.
type Result struct {
	Name     string
	Verdict  Verdict
	Problems []Problem
	Written  []string // the files that were updated
	Notes    []string
	Elapsed  time.Duration // on the machine
	Took     time.Duration // on the host
}

// A Mode says what Check may write.
type Mode struct {
	// Update makes a test's files, which must be the host's, agree with what it does.
	Update bool
	// Screenshots, unless empty, is a folder for the last screen of each test that fails.
	Screenshots string
}

// A checker fills in the result of one test.
type checker struct {
	Case
	Mode
	result Result
}

// Check runs a test.
func (b *Bench) Check(ctx context.Context, c Case, mode Mode) Result {
	began := time.Now()
	k := &checker{Case: c, Mode: mode, result: Result{Name: c.Name}}
	check := k.checkProgram
	if c.IsScript() {
		check = k.checkScript
	}
	last, err := check(ctx, b)
	if err == nil && k.result.Verdict == Failed && last != nil && mode.Screenshots != "" {
		err = k.saveScreenshot(last)
	}
	if err != nil {
		summary, detail, _ := strings.Cut(err.Error(), "\n")
		k.result.Verdict, k.result.Problems = Broken, append(k.result.Problems, Problem{"file", summary, detail})
	}
	k.result.Took = time.Since(began)
	return k.result
}

// Result words a fault as the failure of a test.
func (f *Fault) Result(name string) Result {
	return Result{Name: name, Verdict: Failed, Problems: []Problem{f.problem()}}
}

func (f *Fault) problem() Problem { return Problem{string(f.Kind), f.Error(), f.Details} }

func (k *checker) fail(p Problem) {
	k.result.Verdict, k.result.Problems = Failed, append(k.result.Problems, p)
}

func (k *checker) checkProgram(ctx context.Context, b *Bench) (last *image.RGBA, err error) {
	program, programErr := k.Program()
	output, report, expectedErr := k.Expected()
	if err := errors.Join(programErr, expectedErr); err != nil {
		return nil, err
	}
	program.Picture = k.has(pictureExt) || k.Screenshots != ""
	got, err := b.Run(ctx, program)
	if err != nil {
		return nil, err
	}
	k.result.Elapsed, k.result.Notes = got.Elapsed, got.Notes
	switch {
	case got.Fault != nil:
		k.fail(got.Fault.problem())
		if got.Output != "" {
			k.fail(Problem{"output", "its output so far ends with:", lastLines(got.Output)})
		}
		return got.Picture, nil
	case k.Update:
		err = k.updateTexts(output, report, got)
	case !k.has(outputExt) && !k.has(reportExt) && !k.has(pictureExt):
		k.fail(Problem{"output", fmt.Sprintf("there is no %s to compare with; --update writes it", k.path(outputExt)), lastLines(got.Output)})
	default:
		k.compareTexts(output, report, got)
	}
	if err == nil && k.has(pictureExt) {
		err = k.checkPicture(k.file(pictureExt), got.Picture)
	}
	return got.Picture, err
}

func (k *checker) compareTexts(output, report string, got Outcome) {
	if got.Report != report {
		k.fail(Problem{Kind: "report", Summary: fmt.Sprintf("the report is %q, not %q", ReportText(got.Report), ReportText(report))})
	}
	if got.Output != output {
		k.fail(Problem{"output", "the output differs", Diff(k.path(outputExt), "printed", output, got.Output)})
	}
}

func (k *checker) updateTexts(output, report string, got Outcome) error {
	if got.Output != output || !k.has(outputExt) {
		if err := k.write(k.file(outputExt), []byte(got.Output)); err != nil {
			return err
		}
	}
	switch {
	case got.Report == report:
		return nil
	case got.Report != "":
		return k.write(k.file(reportExt), []byte(got.Report+"\n"))
	}
	if err := os.Remove(filepath.FromSlash(k.path(reportExt))); err != nil {
		return hostfile.Describe(k.path(reportExt), err)
	}
	k.updated(k.path(reportExt) + " (removed)")
	return nil
}

func (k *checker) write(name string, data []byte) error {
	path := k.folder.pathOf(name)
	if err := hostfile.Write(filepath.FromSlash(path), data); err != nil {
		return err
	}
	k.updated(path)
	return nil
}

func (k *checker) updated(what string) {
	k.result.Verdict, k.result.Written = max(k.result.Verdict, Updated), append(k.result.Written, what)
}

// lastLines gives the end of a text, cut to a size that suits a report.
func lastLines(text string) string {
	const most = 24 // a screenful
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	lines = lines[max(len(lines)-most, 0):]
	for i, line := range lines {
		if runes := []rune(line); len(runes) > maxLineWidth {
			lines[i] = "…" + string(runes[len(runes)-maxLineWidth:])
		}
	}
	return strings.Join(lines, "\n")
}
