package testrun

import (
	"encoding/xml"
	"fmt"
	"path"
	"strings"
	"time"

	"se280/internal/plaintext"
)

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suite junitSuite `xml:"testsuite"`
}

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

type junitSuite struct {
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Notes   string        `xml:"system-err,omitempty"`
}

type junitProblem struct {
	Type    string `xml:"type,attr"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit gives results in the XML that CI servers read, as one suite named after the firmware.
func JUnit(results []Result, took time.Duration, firmware string) ([]byte, error) {
	tally := Count(results)
	counts := junitCounts{plaintext.Line(firmware), len(results), tally[Failed], tally[Broken], seconds(took)}
	suite := junitSuite{junitCounts: counts}
	for _, r := range results {
		name := plaintext.Line(r.Name)
		c := junitCase{Name: path.Base(name), Class: path.Dir(name), Time: seconds(r.Took), Notes: plaintext.Lines(strings.Join(r.Notes, "\n"))}
		switch r.Verdict {
		case Failed:
			c.Failure = junitProblemOf(r.Problems)
		case Broken:
			c.Error = junitProblemOf(r.Problems)
		}
		suite.Cases = append(suite.Cases, c)
	}
	text, err := xml.MarshalIndent(junitSuites{junitCounts: counts, Suite: suite}, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, text), err
}

func junitProblemOf(problems []Problem) *junitProblem {
	var text strings.Builder
	for _, p := range problems {
		fmt.Fprintln(&text, strings.TrimSuffix(p.Summary+"\n"+p.Detail, "\n"))
	}
	return &junitProblem{problems[0].Kind, plaintext.Line(problems[0].Summary), plaintext.Lines(text.String())}
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
