package session_test

import (
	"crypto/sha256"
	"slices"
	"testing"

	"se280/internal/media"
	"se280/internal/session"
	"se280/machine"
	"se280/roms"
)

// tiny gives a Chloe whose whole firmware mixes the keyboard into all its upper
// RAM, the screen and the speaker. The stored fixtures name it by hash, so it must never change.
func tiny() session.Options {
	rom := make([]byte, 0x4000)
	copy(rom, []byte{
		0xF3,             // di
		0x21, 0x00, 0x40, // again: ld hl,$4000
		0xAF, 0xDB, 0xFE, // next: xor a; in a,($FE)
		0x81, 0x07, 0xAD, 0x86, 0x4F, // add a,c; rlca; xor l; add a,(hl); ld c,a
		0x77, 0xD3, 0xFE, // ld (hl),a; out ($FE),a
		0x24, 0x20, 0xF2, // inc h; jr nz,next
		0x26, 0x40, 0x2C, // ld h,$40; inc l
		0x18, 0xED, // jr next
	})
	return session.Options{
		LoadedFirmware: &roms.Firmware{ROM: slices.Concat(rom, rom), DOS: rom[:0x2000]},
		Draw:           true,
	}
}

func runFrames(s *session.Session, frames int) {
	for range frames {
		s.RunFrame()
	}
}

// fingerprint sums up the picture, the visible memory and the clock.
func fingerprint(s *session.Session) [sha256.Size]byte {
	m := s.Machine
	all := append([]byte{byte(m.TStates())}, m.Picture().Pix...)
	for _, number := range []uint8{0, 2, 5, 7} {
		all = m.AppendBank(all, machine.Bank{Kind: machine.RAM, Number: number})
	}
	return sha256.Sum256(m.AppendBank(all, machine.Bank{Kind: machine.Dock}))
}

func open(tb testing.TB, options session.Options, path string) (*session.Session, error) {
	tb.Helper()
	file, err := media.Open(path)
	if err != nil {
		return nil, err
	}
	s, err := session.Start(options, file)
	if err == nil {
		tb.Cleanup(func() { _ = s.Close() })
	}
	return s, err
}

func mustOpen(tb testing.TB, options session.Options, path string) *session.Session {
	tb.Helper()
	s, err := open(tb, options, path)
	must(tb, err)
	return s
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func replayAll(tb testing.TB, s *session.Session) {
	tb.Helper()
	for s.Replaying() {
		s.RunFrame()
	}
	must(tb, s.Failure())
}
