package machine

import (
	"bytes"
	"strings"
	"testing"
)

// busyProgram sets up the sound and paging, and then stirs memory, the border
// and the registers for ever, with interrupts on.
func busyProgram() []byte {
	code := make([]byte, 0x3A)
	copy(code, []byte{
		0x31, 0x00, 0xBF, // ld sp,$BF00
		0x01, 0xFD, 0xFF, 0x3E, 0x03, 0xED, 0x79, // AY register 3
		0x06, 0xBF, 0xED, 0x79, // is 3
		0x06, 0x7F, 0xED, 0x79, // and bank 3 is on top
		0xED, 0x56, 0xFB, // im 1 : ei
		0xED, 0x5F, 0x86, 0xD3, 0xFE, // loop: ld a,r : add a,(hl) : out ($FE),a
		0x23, 0xCB, 0xF4, 0x77, 0x18, 0xF5, // inc hl : set 6,h : ld (hl),a : jr loop
	})
	copy(code[0x38:], []byte{0xFB, 0xC9}) // ei : ret
	return code
}

func snapshotFile(t *testing.T, m *Machine, format string) []byte {
	t.Helper()
	file, _, err := m.SaveSnapshot(format)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestARunGoesOnExactlyFromASnapshot(t *testing.T) {
	for _, model := range Models()[1:] {
		for _, format := range []string{"szx", "z80"} {
			if model == SpectrumSE && format == "z80" {
				continue
			}
			first := machineRunning(t, Config{Model: model}, busyProgram()...)
			runFrameCount(first, 3)
			first.RunUntil(first.Now() + 20000*TicksPerT)
			second := machineRunning(t, Config{Model: model}, busyProgram()...)
			second.RunUntil(30000 * TicksPerT)
			if _, err := second.LoadSnapshot("a", snapshotFile(t, first, format)); err != nil {
				t.Fatal(err)
			}
			runFrameCount(first, 5)
			runFrameCount(second, 5)
			if !bytes.Equal(snapshotFile(t, first, "szx"), snapshotFile(t, second, "szx")) {
				t.Errorf("%s, %s: the runs differ", model, format)
			}
		}
	}
}

func TestAHaltedMachineWakesAfterItsHalt(t *testing.T) {
	for _, format := range []string{"sna", "z80", "z80v1", "z80v2", "szx"} {
		m := machineRunning(t, Config{Model: Spectrum48}, 0x31, 0x00, 0x90, 0xED, 0x56, 0xE3, 0xFB, 0x76) // ld sp : im 1 : ex (sp),hl : ei : halt
		m.RunUntil(1000 * TicksPerT)
		if _, err := m.LoadSnapshot("a", snapshotFile(t, m, format)); err != nil {
			t.Fatal(err)
		}
		m.RunFrame()
		m.Step()
		if pc, back := m.Registers().PC, m.PeekWord(0x8FFE); pc != 0x38 || back != 8 {
			t.Errorf("%s: at %04X, to return to %04X", format, pc, back)
		}
	}
}

func TestA48KSnapshotRunsOnEveryOtherSpectrum(t *testing.T) {
	made := machineRunning(t, Config{Model: Spectrum48})
	for _, addr := range []uint16{0x4000, 0x8000, 0xC000} {
		made.Poke(addr, byte(addr>>8))
	}
	for _, model := range Models()[1:] {
		m := machineRunning(t, Config{Model: model})
		if _, err := m.LoadSnapshot("a", snapshotFile(t, made, "szx")); err != nil {
			t.Fatal(err)
		}
		bank, _ := m.Locate(0)
		if int(bank.Number) != designs[model].roms-1 || m.Peek(0x4000) != 0x40 || m.Peek(0x8000) != 0x80 || m.Peek(0xC000) != 0xC0 {
			t.Errorf("%s: %v is paged in, or the RAM is misplaced", model, bank)
		}
	}
}

func TestASnapshotThatNeedsMoreIsRefused(t *testing.T) {
	for want, made := range map[string]*Machine{
		"needs memory that the Spectrum 48K lacks": machineRunning(t, Config{Model: Spectrum128}),
		"inside TR-DOS": betaWriter(t),
	} {
		m := machineRunning(t, Config{Model: Spectrum48})
		m.Poke(0x8000, 1)
		if _, err := m.LoadSnapshot("a", snapshotFile(t, made, "szx")); err == nil || !strings.Contains(err.Error(), want) || m.Peek(0x8000) != 1 {
			t.Errorf("got %v, want %q and no change", err, want)
		}
	}
}
