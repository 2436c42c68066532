// Package debuggertest gives tests a debugger on a small program that needs no firmware.
package debuggertest

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"se280/internal/debugger"
	"se280/internal/session"
	"se280/machine"
	"se280/roms"
)

var program = map[int][]byte{
	0x0000: {0xF3, 0xC3, 0x00, 0x01}, // DI : JP start
	0x0008: {0xE3, 0x23, 0xE3, 0xC9}, // skip the byte after the RST
	0x0038: {0xFB, 0xC9},             // EI : RET
	0x0066: {0xED, 0x45},             // RETN

	0x0100: {0x31, 0x00, 0x90}, // start: LD SP,$9000
	0x0103: {0xED, 0x56},       //        IM 1
	0x0105: {0x06, 0x03},       //        LD B,3
	0x0107: {0xCD, 0x00, 0x02}, // loop:  CALL work
	0x010A: {0x10, 0xFB},       //        DJNZ loop
	0x010C: {0xCF, 0x2A},       //        RST $08 : DEFB 42
	0x010E: {0x21, 0x00, 0x00}, //        LD HL,0
	0x0111: {0x11, 0x00, 0xA0}, //        LD DE,$A000
	0x0114: {0x01, 0x10, 0x00}, //        LD BC,16
	0x0117: {0xED, 0xB0},       // copy:  LDIR
	0x0119: {0x01, 0xFD, 0x7F}, //        LD BC,$7FFD
	0x011C: {0x3E, 0x13},       //        LD A,$13
	0x011E: {0xED, 0x79},       //        OUT (C),A     ; ROM 1 and RAM 3
	0x0120: {0xFB},             //        EI
	0x0121: {0x76},             // wait:  HALT
	0x0122: {0x18, 0xFD},       //        JR wait

	0x0200: {0xC5},             // work:  PUSH BC
	0x0201: {0xCD, 0x10, 0x02}, //        CALL inner
	0x0204: {0xC1, 0xC9},       //        POP BC : RET
	0x0210: {0x21, 0x00, 0x80}, // inner: LD HL,count
	0x0213: {0x34, 0xC9},       //        INC (HL) : RET
}

// Options returns those of a 128K that has the program in both its ROMs.
func Options(tb testing.TB) session.Options {
	tb.Helper()
	rom, dir := make([]byte, 1<<14), tb.TempDir()
	for addr, code := range program {
		copy(rom[addr:], code)
	}
	path := filepath.Join(dir, "program.rom")
	if err := os.WriteFile(path, rom, 0o600); err != nil {
		tb.Fatal(err)
	}
	return session.Options{Store: roms.Store{Dir: dir}, Model: machine.Spectrum128, ROMs: []string{path, path}}
}

// Drive starts the session that d was made for, and runs it on a goroutine until stop or the end of the test.
func Drive(tb testing.TB, d *debugger.Debugger, options session.Options) (stop func()) {
	tb.Helper()
	s, err := session.Start(options, nil)
	if err != nil {
		tb.Fatal(err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		defer d.Close()
		d.Drive(ctx)
		if err := s.Close(); err != nil {
			tb.Error(err)
		}
	}()
	stop = func() {
		cancel()
		<-d.Closed()
	}
	tb.Cleanup(stop)
	return stop
}
