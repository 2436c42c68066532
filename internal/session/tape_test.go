package session_test

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"se280/internal/console"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/suites"
	"se280/internal/tape"
	"se280/machine"
	"se280/roms"
)

func words(values ...int) (out []byte) {
	for _, v := range values {
		out = binary.LittleEndian.AppendUint16(out, uint16(v))
	}
	return out
}

// tapeFile is the header and the data that SAVE would write.
func tapeFile(kind tape.FileType, start int, data []byte) (takes []tape.Take) {
	header := slices.Concat([]byte{0, byte(kind)}, []byte("test      "), words(len(data), start, len(data)))
	for _, block := range [][]byte{header, append([]byte{0xFF}, data...)} {
		var sum byte
		for _, b := range block {
			sum ^= b
		}
		takes = append(takes, tape.Take{Data: append(block, sum)})
	}
	return takes
}

// tapeProgram is a one-line program that starts by itself. Numbers need VAL.
func tapeProgram(line string) []tape.Take {
	line = strings.NewReplacer("CLEAR ", "\xFD", "VAL ", "\xB0", "LOAD ", "\xEF", "CODE", "\xAF",
		"RANDOMIZE ", "\xF9", "USR ", "\xC0", "PRINT ", "\xF5", "PEEK ", "\xBE", "PAUSE ", "\xF2", "REM ", "\xEA").Replace(line) + "\r"
	return tapeFile(tape.Program, 1, slices.Concat([]byte{0, 1}, words(len(line)), []byte(line)))
}

func writeTape(t *testing.T, path string, extra []byte, files ...[]tape.Take) string {
	t.Helper()
	file, err := tape.Append(path, nil, slices.Concat(files...)...)
	must(t, err)
	must(t, os.WriteFile(path, append(file, extra...), 0o666))
	return path
}

// turboTape has a loader of its own for 256 bytes in a signal that the ROM cannot read.
func turboTape(t *testing.T) string {
	edge := []byte{0xCD, 0x29, 0x80}
	loader := slices.Concat(
		[]byte{0xF3, 0x21, 0x00, 0x90}, edge, edge, edge, // di; ld hl,$9000; get into the tone
		edge, []byte{0xFE, 100, 0x38, 0xF9}, // until a long pulse
		[]byte{0x1E, 1}, edge, edge, []byte{0xFE, 25, 0x3F, 0xCB, 0x13, 0x30, 0xF3}, // eight bits into E
		[]byte{0x73, 0x2C, 0x20, 0xED, 0xFB, 0xC9},                      // ld (hl),e; inc l; jr nz; ei; ret
		[]byte{0x06, 0, 0x04, 0xDB, 0xFE, 0xA9, 0xE6, 0x40, 0x28, 0xF8}, // edge: count in B
		[]byte{0x79, 0x2F, 0x4F, 0x78, 0xC9})
	data := slices.Concat([]byte{12}, make([]byte, 254), []byte{34})
	signal := slices.Concat([]byte{0x12}, words(1000, 3000), []byte{0x12}, words(6000, 1),
		[]byte{0x14}, words(500, 1500), []byte{8}, words(0, len(data)), []byte{0}, data)
	return writeTape(t, filepath.Join(t.TempDir(), "turbo.tzx"), signal,
		tapeProgram(`CLEAR VAL "32767":LOAD ""CODE:RANDOMIZE USR VAL "32768":PRINT PEEK VAL "36864";PEEK VAL "37119"`),
		tapeFile(tape.Code, 0x8000, loader))
}

// tapeOptions give OpenSE BASIC, or else the ROMs of Fuse that are named.
func tapeOptions(t *testing.T, model machine.Model, fuseROMs ...string) session.Options {
	options := session.Options{Store: roms.Store{Dir: t.TempDir()}, Model: model}
	for _, name := range fuseROMs {
		options.ROMs = append(options.ROMs, suites.Path(t, "fuse/roms/"+name+".rom"))
	}
	if _, err := options.Store.ForMachine("48k", nil); err != nil && len(fuseROMs) == 0 {
		t.Skip("OpenSE BASIC is not installed")
	}
	return options
}

// finishLoad returns the frames that the load took, and how many of them were hurried.
func finishLoad(t *testing.T, s *session.Session) (frames, hurried int) {
	t.Helper()
	for ; s.Loading(); frames++ {
		if s.Hurrying() {
			hurried++
		}
		if s.RunFrame(); frames > 3000 {
			t.Fatalf("still loading: %+v", s.Machine.TapeStatus())
		}
	}
	runFrames(s, 5)
	must(t, s.Failure())
	return frames, hurried
}

func TestTapesLoadWithEveryROM(t *testing.T) {
	turbo := turboTape(t)
	code := writeTape(t, filepath.Join(t.TempDir(), "code.tap"), nil,
		tapeFile(tape.Code, 0x9000, []byte{12}), tapeFile(tape.Code, 0x90FF, []byte{34}))
	for _, setup := range []string{
		"48k", "128k", "plus3", "pentagon", "tc2048", "se", "48k 48", "128k 128-0 128-1", "128k plus2-0 plus2-1",
		"plus3 plus3-0 plus3-1 plus3-2 plus3-3", "tc2048 tc2048", "se se-0 se-1",
	} {
		t.Run(setup, func(t *testing.T) {
			fields := strings.Fields(setup)
			for _, path := range []string{turbo, code} {
				s := mustOpen(t, tapeOptions(t, machine.Model(fields[0]), fields[1:]...), path)
				finishLoad(t, s)
				if first, last := s.Machine.Peek(0x9000), s.Machine.Peek(0x90FF); first != 12 || last != 34 {
					t.Errorf("%s gave %d and %d", filepath.Base(path), first, last)
				}
			}
		})
	}
}

func TestWhatATapePrintsIsOutputEvenFromAMenu(t *testing.T) {
	path := writeTape(t, filepath.Join(t.TempDir(), "a.tap"), nil, tapeProgram(`PRINT "hello"`))
	for _, setup := range []string{"128k 128-0 128-1", "plus3 plus3-0 plus3-1 plus3-2 plus3-3"} {
		fields := strings.Fields(setup)
		s := mustOpen(t, tapeOptions(t, machine.Model(fields[0]), fields[1:]...), path)
		var output strings.Builder
		s.Console.OnOutput = func(text string) { output.WriteString(text) }
		finishLoad(t, s)
		if runFrames(s, 100); output.String() != "hello\n" {
			t.Errorf("%s printed %q", fields[0], output.String())
		}
	}
}

func TestLoadLastsWhileBASICHasMoreToLoad(t *testing.T) {
	for line, wantCode := range map[string]bool{
		`PAUSE VAL "300":LOAD ""CODE`:             true,
		`PAUSE VAL "0":LOAD ""CODE`:               false,
		`PAUSE VAL "900":PRINT "LOAD ":REM LOAD `: false,
	} {
		path := writeTape(t, filepath.Join(t.TempDir(), "a.tap"), nil, tapeProgram(line), tapeFile(tape.Code, 0x9000, []byte{12}))
		s := mustOpen(t, tapeOptions(t, ""), path)
		if frames, _ := finishLoad(t, s); (s.Machine.Peek(0x9000) == 12) != wantCode || (frames > 300) != wantCode {
			t.Errorf("%q: the load took %d frames and gave %d", line, frames, s.Machine.Peek(0x9000))
		}
	}
}

func TestProgramWithNoStartLineIsExplained(t *testing.T) {
	options, notices := tapeOptions(t, ""), ""
	options.Notify = func(message string) { notices += message }
	mustOpen(t, options, writeTape(t, filepath.Join(t.TempDir(), "a.tap"), nil, tapeFile(tape.Program, 0x8000, nil)))
	if !strings.HasSuffix(notices, "waits for RUN") {
		t.Errorf("told %q", notices)
	}
}

func TestOnlyLoadingIsHurried(t *testing.T) {
	path, options := turboTape(t), tapeOptions(t, "")
	options.Notify = func(message string) { t.Errorf("a good load gave the notice %q", message) }
	s := mustOpen(t, options, path)
	frames, hurried := finishLoad(t, s)
	if frames-hurried > 5 || frames > 200 || s.Hurrying() {
		t.Errorf("%d of %d frames were hurried; now %v", hurried, frames, s.Hurrying())
	}

	options.Tape.Real = true
	s = mustOpen(t, options, path)
	if frames, hurried = finishLoad(t, s); frames < 900 || hurried > 50 || s.Machine.Peek(0x90FF) != 34 {
		t.Errorf("in real time, %d of %d frames were hurried", hurried, frames)
	}
}

func TestStatesAndRecordingsCarryTheTape(t *testing.T) {
	path, options := turboTape(t), tapeOptions(t, "")
	state := filepath.Join(t.TempDir(), "state")
	recording := options
	recording.Record = filepath.Join(t.TempDir(), "recording")
	s := mustOpen(t, recording, path)
	for s.Machine.Peek(0x9000) != 12 && s.Loading() {
		s.RunFrame()
	}
	must(t, s.SaveState(state))
	must(t, os.Remove(path))
	runFrames(s, 50)
	must(t, s.StopRecording())

	resumed := mustOpen(t, options, state)
	if !resumed.Machine.TapeStatus().Loading {
		t.Error("the state is not in the middle of loading")
	}
	runFrames(resumed, 50)
	replayed := mustOpen(t, options, recording.Record)
	replayAll(t, replayed)
	if s.Machine.Peek(0x90FF) != 34 || fingerprint(resumed) != fingerprint(s) || replayed.Machine.Peek(0x90FF) != 34 {
		t.Error("the load did not end as it had")
	}
}

func TestChangingSides(t *testing.T) {
	dir, options := t.TempDir(), tapeOptions(t, "")
	var notices []string
	options.Notify = func(message string) { notices = append(notices, message) }
	writeTape(t, filepath.Join(dir, "game side b.tap"), nil, tapeProgram(`PRINT "side b"`))
	s := mustOpen(t, options, writeTape(t, filepath.Join(dir, "game side a.tap"), nil, tapeProgram(`LOAD ""`)))
	runFrames(s, 400)
	if len(notices) != 1 || !strings.HasSuffix(notices[0], "game side b.tap") || s.Loading() {
		t.Errorf("at the end of side A: %q, loading %v", notices, s.Loading())
	}
	must(t, s.ChangeTapeSide())
	if got := sessiontest.Finish(t, s); got != "side b\n" {
		t.Errorf("side B printed %q", got)
	}

	s.Reset()
	if got := sessiontest.Enter(t, s, `LOAD ""`); got != "side b\n" {
		t.Errorf("after a reset, the tape that had run out printed %q", got)
	}
}

func TestRestartUnderOpenSEHintsAtTheROM(t *testing.T) {
	for line, want := range map[string]int{`RANDOMIZE USR VAL "0"`: 1, `PRINT "fine"`: 0} {
		options, hints := tapeOptions(t, ""), 0
		options.Notify = func(message string) { hints += strings.Count(message, "may need the Sinclair ROM") }
		s := mustOpen(t, options, writeTape(t, filepath.Join(t.TempDir(), "a.tap"), nil, tapeProgram(line)))
		finishLoad(t, s)
		s.Reset()
		if runFrames(s, 100); hints != want {
			t.Errorf("%s gave %d hints", line, hints)
		}
	}
}

func TestBadTapeLeavesTheSessionAlone(t *testing.T) {
	s := sessiontest.OpenSE(t, machine.Spectrum48, session.Options{})
	before := s.Machine
	err := s.Open(&media.File{Name: "bad.tzx", Kind: media.Tape, Data: []byte("ZXTape!\x1A\x01\x14\x23\x00\x00")})
	if err == nil || s.Machine != before || s.Loading() {
		t.Errorf("the error is %v", err)
	}
}

func TestZ80TestFromTape(t *testing.T) {
	suites.Long(t)
	for _, name := range []string{"z80full", "z80ccf", "z80memptr"} {
		t.Run(name, func(t *testing.T) {
			path := suites.Path(t, "EmulatorTestSuites/src/MrKWatkins.EmulatorTestSuites.Z80/Program/Raxoft/V1_2A/"+name+".tap")
			s := mustOpen(t, tapeOptions(t, ""), path)
			var output strings.Builder
			s.Console.NoScrollPrompt = true
			s.Console.OnOutput = func(text string) { output.WriteString(text) }
			for s.Machine.Frames() < 60000 && (s.Loading() || s.Console.Status() != console.Ready) {
				s.RunFrame()
			}
			if !strings.Contains(output.String(), "all tests passed") {
				t.Error(output.String())
			}
		})
	}
}
