package accuracy

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"se280/internal/suites"
	"se280/machine"
)

var subjects = map[string]subject{
	"48k":         {model: machine.Spectrum48, fuseName: "48", romFlags: []string{"48"}},
	"48k-options": {model: machine.Spectrum48, fuseName: "48", romFlags: []string{"48"}, options: machine.Options{Issue2: true, Joystick: machine.Kempston}},
	"128k":        {model: machine.Spectrum128, fuseName: "128", romFlags: []string{"128-0", "128-1"}},
	"plus3":       {model: machine.Plus3, fuseName: "plus3", romFlags: []string{"plus3-0", "plus3-1", "plus3-2", "plus3-3"}},
	"tc2048":      {model: machine.TC2048, fuseName: "2048", romFlags: []string{"tc2048"}},
	"pentagon": {model: machine.Pentagon, fuseName: "pentagon", romFlags: []string{"pentagon-0", "pentagon-1"},
		// Fuse decodes all of FE's low byte here, and has a floating bus at FF alone.
		differs: func(port uint16) bool { return port&1 == 0 && uint8(port) != 0xFE || uint8(port) == 0xFF }},
	"se": {model: machine.SpectrumSE, fuseName: "se", romFlags: []string{"spec-se-0", "spec-se-1"}, noLock: true,
		// Fuse has no ULAplus, and cannot read the AY at F6.
		differs: func(port uint16) bool { return port == 0xBF3B || port == 0xFF3B || uint8(port) == 0xF6 }},
}

// fuseScript makes Fuse's debugger print each checkpoint as six numbers.
var fuseScript = fmt.Sprintf(`break %d
commands 1
print ula:tstates
print z80:af*65536+z80:bc
print z80:de*65536+z80:hl
print z80:ix*65536+z80:iy
print z80:sp*65536+z80:r
print z80:de'*65536+z80:hl'
continue
end
break %d
commands 2
exit 0
end`, checkpointAddr, finishedAddr)

// runInFuse is run, in the other emulator.
func (s subject) runInFuse(t *testing.T, snapshot []byte) (trail []checkpoint) {
	t.Helper()
	fuse, dir := suites.Tool(t, "fuse-sdl"), t.TempDir()
	file := func(name string, data []byte) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, data, 0o666); err != nil {
			t.Fatal(err)
		}
		return path
	}
	// At a much higher speed Fuse can miss the end of a frame on a busy host, and crash.
	args := []string{"--machine", s.fuseName, "--no-sound", "--speed", "5000", "--no-autosave-settings",
		"--rom-pentagon-2", file("trdos.rom", make([]byte, bankSize)),
		"--snapshot", file("probes.szx", snapshot), "--debugger-command", fuseScript}
	for i, flag := range s.romFlags {
		args = append(args, "--rom-"+flag, file(flag+".rom", s.rom()[i*bankSize:][:bankSize]))
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, fuse, args...)
	// With HOME moved, the user's own Fuse settings play no part.
	cmd.Env = append(os.Environ(), "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy", "HOME="+dir)
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("Fuse: %v\n%s", err, &complaints)
	}
	return parseTrail(string(out))
}

func parseTrail(output string) (trail []checkpoint) {
	var numbers []uint32
	for line := range strings.Lines(output) {
		if n, err := strconv.ParseUint(strings.TrimSpace(line), 0, 32); err == nil {
			numbers = append(numbers, uint32(n))
		}
	}
	const each = 6
	for ; len(numbers) >= each; numbers = numbers[each:] {
		var w []uint16
		for _, n := range numbers[1:each] {
			w = append(w, uint16(n>>16), uint16(n))
		}
		trail = append(trail, checkpoint{numbers[0], registers{w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9]}})
	}
	return trail
}

func TestProbesRunAsInFuse(t *testing.T) {
	for name, s := range subjects {
		t.Run(name, func(t *testing.T) {
			snapshot := s.snapshot(t)
			want := s.runInFuse(t, snapshot)
			if difference := firstDifference(s.run(t, snapshot, nil), want); difference != "" {
				t.Error(difference)
			}
			t.Logf("%d checkpoints", len(want))
		})
	}
}

func TestProbesNoticeAVideoChipOneTStateLate(t *testing.T) {
	const flagsOffset, lateTimings = 7, 1 // in an SZX file's header
	s := subjects["48k"]
	snapshot := s.snapshot(t)
	ours := s.run(t, snapshot, nil)
	snapshot[flagsOffset] |= lateTimings
	late := s.runInFuse(t, snapshot)
	if len(late) != len(ours) {
		t.Fatalf("Fuse passed %d checkpoints, not %d", len(late), len(ours))
	}
	if slices.EqualFunc(ours, late, func(a, b checkpoint) bool { return a.registers == b.registers }) {
		t.Error("the registers and memory are the same")
	}
}
