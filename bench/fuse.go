package main

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

const (
	openSE = "/usr/share/spectrum-roms/opense.rom"
	frames = 20000

	// busyProgram calculates, draws and prints for ever, so every frame has something new.
	busyProgram = `10 FOR i=1 TO 170: PLOT i,88+80*SIN (i/9): PRINT AT i/9,22;i*i: NEXT i: CLS: GOTO 10`
)

// Offsets in a 48K SNA file.
const (
	snaI    = 0
	snaIM   = 25
	snaRAM  = 27 - 0x4000 // plus an address
	snaSize = snaRAM + 0x10000
)

// addFrameCounter makes a snapshot start its ZX Printer after our number of
// frames. Fuse can stop by itself only at a breakpoint, and an armed breakpoint
// slows it by a third; the printer's file tells us when to stop it instead.
func addFrameCounter(sna []byte) {
	const table, handler, counter = 0xc0, 0xc1, 0xc2 // high bytes, in memory that BASIC leaves free
	sna[snaI], sna[snaIM] = table, 2
	for i := range 257 {
		sna[snaRAM+table<<8+i] = handler
	}
	copy(sna[snaRAM+counter<<8:], []byte{frames & 0xff, frames >> 8})
	copy(sna[snaRAM+handler<<8+handler:], []byte{
		0xf5, 0xe5, //          push af : push hl
		0x2a, 0, counter, //    ld hl,(counter)
		0x2b,             //    dec hl
		0x22, 0, counter, //    ld (counter),hl
		0x7c, 0xb5, //          ld a,h : or l
		0x28, 5, //             jr z,print
		0xe1, 0xf1, //          pop hl : pop af
		0xc3, 0x38, 0x00, //    jp $0038
		0x3e, 0x80, 0xd3, 0xfb, // print: start the motor, with the stylus down
		0x10, 0xfe, 0x0d, 0x20, 0xfb, // wait for the paper
		0x3e, 0x04, 0xd3, 0xfb, // stop the motor
		0x18, 0xf1, //          jr print
	})
}

func (m *machines) fuse() *contender {
	snapshot := filepath.Join(m.scratch, "busy.szx")
	return &contender{
		name: "Fuse",
		prepare: func() error {
			if _, err := exec.LookPath("fuse-sdl"); err != nil {
				return errors.New("needs fuse-emulator-sdl")
			}
			if err := m.makeSnapshot(); err != nil {
				return err
			}
			return m.writeSnapshotWithPrinter(snapshot)
		},
		run: func(ctx context.Context) (sample, error) { return m.runFuse(ctx, snapshot) },
	}
}

// Fuse takes its devices from the snapshot, and only SZX can name a printer.
func (m *machines) writeSnapshotWithPrinter(path string) error {
	const printerChunk = "ZXPR\x02\x00\x00\x00\x01\x00"
	if err := m.try("--machine", "48k", "--rom", openSE, "--frames", "0", "--save-state", path, m.snapshot); err != nil {
		return err
	}
	szx, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return os.WriteFile(path, append(szx, printerChunk...), 0o666)
}

func (m *machines) runFuse(ctx context.Context, snapshot string) (sample, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	printout := filepath.Join(m.scratch, "printout.pbm")
	cmd := exec.CommandContext(ctx, "fuse-sdl", "--machine", "48", "--rom-48", openSE, "--no-sound",
		"--speed", "1000000", "--no-autosave-settings", "--printer", "--zxprinter",
		"--graphicsfile", printout, "--textfile", os.DevNull, "--snapshot", snapshot)
	// With HOME moved, the user's own Fuse settings play no part.
	cmd.Env = append(os.Environ(), "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy", "HOME="+m.scratch)
	go func() {
		for ctx.Err() == nil {
			if _, err := os.Stat(printout); err == nil {
				stop()
			}
			time.Sleep(time.Millisecond)
		}
	}()
	err := cmd.Run()
	if os.Remove(printout) != nil {
		return sample{}, errors.Join(errors.New("it did not reach the last frame"), err)
	}
	return sample{cpu: cpuTime(cmd.ProcessState), tstates: frames * frameLength}, nil
}
