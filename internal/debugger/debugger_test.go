package debugger_test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"se280/internal/console"
	"se280/internal/debugger"
	"se280/internal/debugger/debuggertest"
	"se280/internal/keys"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/machine"
)

// A bench drives a debugger on the test's own goroutine.
type bench struct {
	*debugger.Debugger
	t *testing.T
}

func start(t *testing.T, options session.Options) bench {
	t.Helper()
	d := debugger.New(&options, debugger.Options{Stopped: true, History: true})
	s, err := session.Start(options, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := s.Close(); err != nil {
			t.Error(err)
		}
	})
	return bench{d, t}
}

func (b bench) run(run debugger.Run, want debugger.Reason) debugger.Stop {
	b.t.Helper()
	if run.Limit == 0 {
		run.Limit = 20 * time.Second
	}
	stopped := b.Start(run)
	for !b.Stopped() {
		b.Session().RunFrame()
		b.Tend()
	}
	return b.expect(<-stopped, want)
}

func (b bench) expect(stop debugger.Stop, want debugger.Reason) debugger.Stop {
	b.t.Helper()
	if stop.Reason != want {
		b.t.Fatalf("stopped for reason %d (%v), want %d", stop.Reason, stop.Err, want)
	}
	return stop
}

func (b bench) ready() bool {
	s := b.Session()
	return s.Console.Status() == console.Ready && !s.Console.Pending() && !s.Typist.Busy()
}

func (b bench) enter(line string, run debugger.Run, want debugger.Reason) {
	b.t.Helper()
	b.Session().Console.Enter([]byte(line), nil)
	run.Until = b.ready
	b.run(run, want)
}

func (b bench) isAt(want debugger.Moment) {
	b.t.Helper()
	got := debugger.MomentOf(b.Machine())
	if got.INT = want.INT; got != want {
		b.t.Fatalf("the machine is at\n%+v, not\n%+v", got, want)
	}
}

func chloe(t *testing.T, card string) session.Options {
	return session.Options{Model: machine.Chloe, LoadedFirmware: sessiontest.Firmware(t), Card: card}
}

// A logbook keeps one instruction in every so many, as the real machine ran it.
type logbook struct {
	count   int
	moments map[int]debugger.Moment
}

const logEvery = 1009

func (l *logbook) observe(s *debugger.Stride) {
	if !s.Ran() {
		return
	}
	if l.count%logEvery == 0 {
		l.moments[l.count] = s.From
	}
	l.count++
}

// wander goes back and forth among the logged instructions, and ends in the present.
func (b bench) wander(log *logbook, hops int) {
	b.t.Helper()
	present, at, random := debugger.MomentOf(b.Machine()), log.count, rand.New(rand.NewPCG(1, 2))
	for range hops {
		to := random.IntN(len(log.moments)) * logEvery
		if to < at {
			b.expect(b.Back(at-to), debugger.Arrived)
		} else if to > at {
			b.run(debugger.Run{Goal: debugger.Steps(to - at)}, debugger.Arrived)
		}
		b.isAt(log.moments[to])
		at = to
	}
	b.run(debugger.Run{Goal: debugger.Steps(log.count - at)}, debugger.Arrived)
	if b.isAt(present); b.Machine() != b.Session().Machine {
		b.t.Error("the double is still on view")
	}
}

func TestGoingBackRepeatsTheSelfTest(t *testing.T) {
	b, log := start(t, session.Options{Firmware: session.SelfTest}), &logbook{moments: map[int]debugger.Moment{}}
	b.run(debugger.Run{Goal: debugger.Steps(1_500_000), Observe: log.observe}, debugger.Arrived)
	b.wander(log, 5)
}

func TestGoingBackThroughASaveLeavesTheCardAlone(t *testing.T) {
	dir := t.TempDir()
	b, log := start(t, chloe(t, dir)), &logbook{moments: map[int]debugger.Moment{}}
	b.enter(`10 PRINT "kept"`, debugger.Run{}, debugger.Satisfied)
	b.run(debugger.Run{Goal: debugger.Steps(1)}, debugger.Arrived)
	var printed strings.Builder
	b.Session().Console.OnOutput = func(text string) { printed.WriteString(text) }
	strokes, _ := keys.Parse(`run\n`)
	if err := b.Session().Typist.Press(strokes...); err != nil {
		t.Fatal(err)
	}
	b.run(debugger.Run{Until: b.ready, Observe: log.observe}, debugger.Satisfied)
	b.enter(`SAVE "A.BAS"`, debugger.Run{Observe: log.observe}, debugger.Satisfied)
	b.run(debugger.Run{Goal: debugger.Steps(1), Observe: log.observe}, debugger.Arrived)

	reads, writes := b.Session().CardActivity()
	b.wander(log, 6)
	if r, w := b.Session().CardActivity(); writes == 0 || r != reads || w != writes {
		t.Errorf("the card had %d reads and %d writes, and then %d and %d", reads, writes, r, w)
	}
	if printed.String() != "kept\n" {
		t.Errorf("printed %q", printed.String())
	}

	// The middle of the SAVE cannot become the present, but a moment before it can.
	const sdData = 0xEB
	b.expect(b.BackTo([]*debugger.Point{{On: debugger.PortOut, First: sdData, Last: sdData, PortMask: 0xFF}}), debugger.PointHit)
	b.expect(b.Back(20_000), debugger.Arrived)
	b.expect(b.BackTo([]*debugger.Point{{On: debugger.PortOut, First: sdData, Last: sdData, PortMask: 0xFF}}), debugger.PointHit)
	if _, err := b.Present(); err == nil || b.Behind() == 0 {
		t.Fatalf("the DOS was taken back to the middle of its work: %v", err)
	}
	b.ReturnToPresent()
	b.expect(b.Back(log.count), debugger.Arrived)
	if _, err := b.Present(); err != nil {
		t.Fatal(err)
	}
	b.enter(`SAVE "B.BAS"`, debugger.Run{}, debugger.Satisfied)
	b.expect(b.Back(300_000), debugger.Arrived)
	for _, name := range []string{"A.BAS", "B.BAS"} {
		if text, err := os.ReadFile(filepath.Join(dir, name)); !bytes.Contains(text, []byte(`PRINT "kept"`)) {
			t.Errorf("%s holds %q, %v", name, text, err)
		}
	}
}

func TestGoingBackOverChanges(t *testing.T) {
	b := start(t, debuggertest.Options(t))
	var seen []debugger.Moment
	step := func() {
		b.run(debugger.Run{Goal: debugger.Steps(1), Observe: func(s *debugger.Stride) { seen = append(seen, s.From) }}, debugger.Arrived)
	}
	for i := range 120 {
		registers := b.Machine().Registers()
		switch registers.IX++; i % 12 {
		case 3:
			b.Machine().NMI()
		case 7:
			if err := b.SetRegisters(registers); err != nil {
				t.Fatal(err)
			}
		case 9:
			if _, err := b.Poke(0x8000, []byte{byte(i)}); err != nil {
				t.Fatal(err)
			}
		}
		step()
	}
	for i := len(seen) - 1; i >= 0; i-- {
		b.expect(b.Back(1), debugger.Arrived)
		seen[i].NMI = false // it is pressed again only after the instruction
		b.isAt(seen[i])
	}
	b.expect(b.Back(1), debugger.OutOfHistory)
}

func TestTheHistoryIsBounded(t *testing.T) {
	b := start(t, debuggertest.Options(t))
	b.run(debugger.Run{Limit: time.Minute}, debugger.OutOfTime)
	b.expect(b.Back(1<<30), debugger.OutOfHistory)
	if frames := b.Session().Machine.Frames() - b.Machine().Frames(); frames < 1400 || frames > 1800 {
		t.Errorf("the history holds %d frames", frames)
	}
}

func TestDebuggingDoesNotChangeARun(t *testing.T) {
	const frames = 40
	options := session.Options{Firmware: session.SelfTest}
	toEnd := func(s *debugger.Stride) bool { return s.Machine.Frames() >= frames }
	plain, probed := start(t, options), start(t, options)
	plain.run(debugger.Run{Goal: toEnd}, debugger.Arrived)

	everything := []*debugger.Point{
		{On: debugger.Read | debugger.Write, Last: 0xFFFF}, {On: debugger.PortIn | debugger.PortOut, Last: 0xFFFF}, {On: debugger.Execute, Last: 0xFFFF},
	}
	for probed.Machine().Frames() < frames-2 {
		probed.run(debugger.Run{Points: everything}, debugger.PointHit)
		probed.run(debugger.Run{Goal: debugger.Steps(997)}, debugger.Arrived)
	}
	probed.run(debugger.Run{Goal: toEnd}, debugger.Arrived)
	probed.isAt(debugger.MomentOf(plain.Machine()))
}

func TestAProgramStartedBeforeThePromptIsNotHurried(t *testing.T) {
	b := start(t, chloe(t, ""))
	registers := b.Machine().Registers()
	registers.PC = 0x8000
	if err := b.SetRegisters(registers); err != nil || b.Session().Hurrying() {
		t.Errorf("it is hurried: %v", err)
	}
	if b.Session().Reset(); !b.Session().Hurrying() {
		t.Error("the next boot is not hurried")
	}
}
