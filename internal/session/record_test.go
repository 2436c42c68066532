package session_test

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"se280/internal/keys"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/suites"
	"se280/machine"
)

func TestReplayRepeatsKeysResetsAndRewinds(t *testing.T) {
	options := tiny()
	options.Rewind, options.Record = true, filepath.Join(t.TempDir(), "a.rec")
	s := sessiontest.Start(t, options)
	for frame := range 120 {
		s.Hold(machine.Controls{Keys: machine.Keys(frame / 7)})
		switch frame {
		case 20:
			s.Machine.NMI()
		case 30:
			s.Reset()
		case 70:
			must(t, errors.Join(s.Rewind(), s.Rewind()))
		case 90:
			must(t, s.Reconfigure(func(*session.Options) {}))
		}
		s.RunFrame()
	}
	must(t, s.StopRecording())

	replayed := mustOpen(t, tiny(), options.Record)
	replayed.Hold(machine.Controls{Keys: machine.KeyB}) // a replay takes no notice
	replayAll(t, replayed)
	if fingerprint(replayed) != fingerprint(s) {
		t.Error("the replay ended elsewhere")
	}
}

func TestReplayNeedsNoCard(t *testing.T) {
	card, path := t.TempDir(), filepath.Join(t.TempDir(), "a.rec")
	must(t, os.WriteFile(filepath.Join(card, "A.BAS"), []byte("10 INPUT N: PRINT N*2: SAVE \"B\"\n"), 0o666))
	s := sessiontest.Chloe(t, session.Options{Card: card, Record: path, Draw: true})
	strokes, err := keys.Parse(`LOAD "A.BAS"\n{wait 10}RUN\n21\n`)
	must(t, errors.Join(err, s.Typist.Press(strokes...)))
	if got := sessiontest.Finish(t, s); got != "42\n" {
		t.Fatalf("the run printed %q", got)
	}
	must(t, s.StopRecording())

	empty := t.TempDir()
	replayed := mustOpen(t, session.Options{LoadedFirmware: sessiontest.Firmware(t), Card: empty, Draw: true}, path)
	replayAll(t, replayed)
	if string(replayed.Machine.Picture().Pix) != string(s.Machine.Picture().Pix) {
		t.Error("the replay ended with another picture")
	}
	if got := sessiontest.Enter(t, replayed, `LOAD "B"`); !strings.Contains(got, "File not found") {
		t.Errorf("the replay wrote to the real card, or its DOS did not move to it: %q", got)
	}
}

func TestReplayNoticesWhenItGoesAstray(t *testing.T) {
	s := mustOpen(t, tiny(), "testdata/format1.recording")
	s.Machine.NMI()
	for s.Replaying() {
		s.RunFrame()
	}
	if err := s.Failure(); err == nil || !strings.Contains(err.Error(), "gone its own way") {
		t.Errorf("got %v", err)
	}
}

func TestRecordingOfAKilledProcessPlays(t *testing.T) {
	options := tiny()
	options.Record = filepath.Join(t.TempDir(), "a.rec")
	runFrames(sessiontest.Start(t, options), 70)
	var notices []string
	player := tiny()
	player.Notify = func(message string) { notices = append(notices, message) }
	s := mustOpen(t, player, options.Record)
	if replayAll(t, s); s.Machine.Frames() != 50 || len(notices) != 1 {
		t.Errorf("played %d frames, with notices %q", s.Machine.Frames(), notices)
	}
}

func TestRewindReturnsToEarlierPictures(t *testing.T) {
	options := tiny()
	options.Rewind = true
	s := sessiontest.Start(t, options)
	seen := map[int64][32]byte{}
	for range 45 {
		s.RunFrame()
		seen[s.Machine.Frames()] = fingerprint(s)
	}
	for _, frame := range []int64{41, 31, 21, 11, 1} {
		if must(t, s.Rewind()); s.Machine.Frames() != frame || fingerprint(s) != seen[frame] {
			t.Fatalf("went back to frame %d, want %d as it was", s.Machine.Frames(), frame)
		}
	}
	if err := s.Rewind(); !errors.Is(err, session.ErrNoHistory) {
		t.Errorf("got %v", err)
	}
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

// The tiny firmware changes all its RAM and every picture, which is the worst case for the history.
func TestHistoryStaysWithinItsBudget(t *testing.T) {
	options := tiny()
	options.Rewind = true
	before := liveHeap()
	s := sessiontest.Start(t, options)
	runFrames(s, 50*100)
	used := liveHeap() - before
	t.Logf("%v of history in %d MB", s.History().Round(time.Second), used/1e6)
	if s.History() < time.Minute || used > 60e6 {
		t.Errorf("%v of history takes %d bytes", s.History(), used)
	}
}

func TestIdlePromptAllocatesNothing(t *testing.T) {
	for name, start := range map[string]func(*testing.T) *session.Session{
		"chloe": func(t *testing.T) *session.Session {
			return sessiontest.Chloe(t, session.Options{Draw: true, Listen: true, Card: t.TempDir()})
		},
		"48k": func(t *testing.T) *session.Session {
			return sessiontest.OpenSE(t, machine.Spectrum48, session.Options{Draw: true, Listen: true})
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := start(t)
			runFrames(s, 10)
			if allocations := testing.AllocsPerRun(100, func() { s.RunFrame(); s.Machine.Picture() }); allocations != 0 {
				t.Errorf("%v allocations in each frame", allocations)
			}
		})
	}
}

func TestMemoryStaysFlatForAnHour(t *testing.T) {
	suites.Long(t)
	s := sessiontest.Chloe(t, session.Options{Draw: true, Listen: true, Rewind: true})
	s.Console.NoScrollPrompt = true
	s.Console.Enter([]byte("10 PRINT RND;: BEEP: GOTO 10"), nil)
	s.Console.Enter([]byte("RUN"), nil)
	heapAt := func(elapsed time.Duration) uint64 {
		for s.Machine.Elapsed() < elapsed {
			s.RunFrame()
		}
		return liveHeap()
	}
	early, late := heapAt(5*time.Minute), heapAt(time.Hour)
	t.Logf("the heap is %d kB after five minutes and %d kB after an hour", early/1e3, late/1e3)
	if _, running := s.Console.Line(); late > early+early/10 || !running {
		t.Errorf("the heap grew from %d to %d bytes; the program is running: %v", early, late, running)
	}
}
