package main

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

const (
	openSE = "/usr/share/spectrum-roms/opense.rom"
	frames = 10000

	// busyProgram calculates, draws and prints for ever, so every frame has something new.
	busyProgram = `10 FOR i=1 TO 170: PLOT i,88+80*SIN (i/9): PRINT AT i/9,22;i*i: NEXT i: CLS: GOTO 10`
)

// Offsets in a 48K SNA file.
const (
	snaI     = 0
	snaPairs = 1
	snaIFF   = 19
	snaAF    = 21
	snaSP    = 23
	snaIM    = 25
	snaRAM   = 27 - 0x4000 // plus an address
	snaSize  = snaRAM + 0x10000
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
	return &contender{
		name: "Fuse",
		prepare: func() error {
			if _, err := exec.LookPath("fuse-sdl"); err != nil {
				return errors.New("needs fuse-emulator-sdl")
			}
			return m.makeSnapshot()
		},
		run: func(ctx context.Context) (s sample, err error) {
			// At this speed setting Fuse now and then crashes on a busy host.
			for range 3 {
				if s, err = m.runFuse(ctx); err == nil || ctx.Err() != nil {
					break
				}
			}
			return s, err
		},
	}
}

// asDebuggerCommands restates a snapshot as commands for Fuse's debugger,
// because loading it as a file would unplug the printer.
func asDebuggerCommands(sna []byte) string {
	var out strings.Builder
	set := func(target string, value int) { fmt.Fprintf(&out, "set %s %d\n", target, value) }
	word := func(offset int) int { return int(binary.LittleEndian.Uint16(sna[offset:])) }
	for addr := 0x4000; addr <= 0xffff; addr++ {
		if v := sna[snaRAM+addr]; v != 0 {
			set(strconv.Itoa(addr), int(v))
		}
	}
	for i, pair := range []string{"hl'", "de'", "bc'", "af'", "hl", "de", "bc", "iy", "ix"} {
		set("z80:"+pair, word(snaPairs+2*i))
	}
	set("z80:af", word(snaAF))
	set("z80:i", int(sna[snaI]))
	set("z80:im", int(sna[snaIM]))
	set("z80:iff1", int(sna[snaIFF]>>2&1))
	set("z80:iff2", int(sna[snaIFF]>>2&1))
	set("z80:pc", word(snaRAM+word(snaSP)))
	set("z80:sp", word(snaSP)+2)
	return strings.TrimSpace(out.String())
}

func (m *machines) runFuse(ctx context.Context) (sample, error) {
	sna, err := os.ReadFile(m.snapshot)
	if err != nil {
		return sample{}, err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	printout := filepath.Join(m.scratch, "printout.pbm")
	cmd := exec.CommandContext(ctx, "fuse-sdl", "--machine", "48", "--rom-48", openSE, "--no-sound",
		"--speed", "1000000", "--no-autosave-settings", "--printer", "--zxprinter",
		"--graphicsfile", printout, "--textfile", os.DevNull, "--debugger-command", asDebuggerCommands(sna))
	// With HOME moved, the user's own Fuse settings play no part.
	cmd.Env = append(os.Environ(), "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy", "HOME="+m.scratch)
	go func() {
		for ctx.Err() == nil {
			if _, err := os.Stat(printout); err == nil {
				stop()
			}
			time.Sleep(2 * time.Millisecond)
		}
	}()
	err = cmd.Run()
	if os.Remove(printout) != nil {
		return sample{}, errors.Join(errors.New("it did not reach the last frame"), err)
	}
	return sample{cpu: cpuTime(cmd.ProcessState), tstates: frames * frameLength}, nil
}
