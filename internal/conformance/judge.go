package conformance

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"se280/internal/testrun"
)

// A Verdict is how a case, or all the cases of a keyword, came out.
type Verdict uint8

const (
	Agrees  Verdict = iota
	Differs         // another result
	Missing         // the ROM takes a form of the reference for bad syntax
	Crashes
	Hangs
	Open // the reference gives no result
	verdicts
)

func (v Verdict) String() string {
	return [...]string{"agrees", "differs", "missing", "crashes", "hangs", "open"}[v]
}

// Failed reports whether the build is known to depart from the reference.
func (v Verdict) Failed() bool { return v != Agrees && v != Open }

const (
	anyError    = "any error"
	anyWords    = "..."
	syntaxError = "Syntax error"
	// tolerance allows for the eight digits that BASIC prints, and an error in the last.
	tolerance = 2e-7
)

// judge is given what each of the case's observers saw.
func (c *Case) judge(outcome testrun.Outcome, seen []string) Verdict {
	reports := splitLines(outcome.Report)
	switch {
	case outcome.Fault != nil && outcome.Fault.Kind == testrun.Hang:
		return Hangs
	case outcome.Fault != nil:
		return Crashes
	case c.Doubt != "":
		return Open
	case c.outputAgrees(outcome.Output) && slices.EqualFunc(c.reports, reports, reportAgrees) &&
		slices.EqualFunc(c.checks, seen, func(k check, got string) bool { return wordsAgree(k.want, strings.Fields(got)) }):
		return Agrees
	case !c.expectsError() && slices.ContainsFunc(reports, func(r string) bool { return reportAgrees(syntaxError, r) }):
		return Missing
	}
	return Differs
}

func (c *Case) expectsError() bool {
	return slices.ContainsFunc(c.reports, func(r string) bool { return !reportAgrees("Break", r) })
}

func (c *Case) outputAgrees(output string) bool {
	if c.lines != nil {
		return slices.Equal(c.lines, splitLines(output))
	}
	return wordsAgree(c.words, strings.Fields(output))
}

func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}

// reportAgrees minds the line number only if want has one.
func reportAgrees(want, got string) bool {
	name, _, _ := strings.Cut(got, " in ")
	return want == got || want == name || want == anyError && name != "Break"
}

func wordsAgree(want, got []string) bool {
	// matched[i] says that the wanted words so far can stand for got[:i].
	matched := make([]bool, len(got)+1)
	matched[0] = true
	for _, word := range want {
		next := make([]bool, len(matched))
		for i := range next {
			if word == anyWords {
				next[i] = matched[i] || i > 0 && next[i-1]
			} else {
				next[i] = i > 0 && matched[i-1] && wordAgrees(word, got[i-1])
			}
		}
		matched = next
	}
	return matched[len(got)]
}

// wordAgrees compares numbers by value, as the reference does not say how they are spelt.
func wordAgrees(want, got string) bool {
	value := number(got)
	if low, high, isRange := strings.Cut(want, ".."); isRange && number(low) <= value && value <= number(high) {
		return true
	}
	if near, isNear := strings.CutPrefix(want, "~"); isNear {
		scale := math.Abs(number(near))
		if scale == 0 {
			scale = 1
		}
		return math.Abs(value-number(near)) <= tolerance*scale
	}
	return want == got || number(want) == value
}

// number gives NaN, which equals nothing, for any other word.
func number(word string) float64 {
	value, err := strconv.ParseFloat(word, 64)
	if err != nil {
		return math.NaN()
	}
	return value
}
