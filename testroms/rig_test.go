package testroms

import (
	_ "embed"
	"strings"
	"testing"

	"se280/machine"
	"se280/ula"
)

var (
	//go:embed bin/assisted.bin
	assisted string
	//go:embed bin/beam.bin
	beam string
)

// Where the paper starts in the picture.
const (
	paperLeft = (ula.Width - 512) / 2
	paperTop  = (ula.Height - 192) / 2
)

// memoryCard is a card of 1 MiB whose sectors are all the same one.
type memoryCard struct {
	sector [512]byte
	writes int
}

func formattedCard() *memoryCard {
	return &memoryCard{sector: [512]byte{510: 0x55, 511: 0xAA}}
}

func (*memoryCard) Sectors() uint32 { return 2048 }

func (c *memoryCard) ReadSector(_ uint32, dst *[512]byte) error {
	*dst = c.sector
	return nil
}

func (c *memoryCard) WriteSector(_ uint32, src *[512]byte) error {
	c.sector = *src
	c.writes++
	return nil
}

// A rig is a Chloe that runs one of our programs.
type rig struct {
	*machine.Machine
	report   Report
	outcomes []string // the lines that start with PASS, SKIP or FAIL
	requests []string // from the program, not yet served
	samples  []int16
}

func newRig(t *testing.T, program string) *rig {
	t.Helper()
	rom, dos := withProgram(program)
	m, err := machine.New(machine.Config{Model: machine.Chloe, ROM: rom, DivMMC: dos})
	if err != nil {
		t.Fatal(err)
	}
	r := &rig{Machine: m}
	r.report.OnLine = func(line string) {
		if request, ok := strings.CutPrefix(line, "HOST "); ok {
			r.requests = append(r.requests, request)
		} else if line != "DONE" {
			r.outcomes = append(r.outcomes, line)
		}
	}
	m.WatchPorts(func(a machine.Access) {
		if a.Write {
			r.report.Out(a.Addr, a.Value)
		}
	})
	return r
}

// finish runs until the program is done, and serves its requests between frames.
func (r *rig) finish(t *testing.T, host map[string]func()) {
	t.Helper()
	const patience = 1000 // frames
	for !r.report.Done() {
		if r.Frames() > patience {
			t.Fatalf("the program hung at %04X after:\n%s", r.Registers().PC, strings.Join(r.outcomes, "\n"))
		}
		r.RunFrame()
		r.samples = append(r.samples, r.Sound()...)
		for _, request := range r.requests {
			serve, known := host[request]
			if !known {
				t.Fatalf("the program asks to %q", request)
			}
			serve()
		}
		r.requests = nil
	}
}

// requirePasses makes a subtest of each check.
func (r *rig) requirePasses(t *testing.T, count int) {
	t.Helper()
	for _, line := range r.outcomes {
		outcome, check, _ := strings.Cut(line, " ")
		t.Run(check, func(t *testing.T) {
			if outcome != "PASS" {
				t.Error(line)
			}
		})
	}
	if len(r.outcomes) != count {
		t.Errorf("%d checks ran, want %d", len(r.outcomes), count)
	}
}

// notPassed returns the other lines.
func (r *rig) notPassed() (lines []string) {
	for _, line := range r.outcomes {
		if !strings.HasPrefix(line, "PASS ") {
			lines = append(lines, line)
		}
	}
	return lines
}
