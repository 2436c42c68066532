package session

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"se280/internal/console"
	"se280/internal/media"
	"se280/internal/snapshot"
	"se280/internal/suites"
	"se280/roms"
)

func rzxBlock(kind byte, body ...[]byte) []byte {
	joined := slices.Concat(body...)
	return append(binary.LittleEndian.AppendUint32([]byte{kind}, uint32(5+len(joined))), joined...)
}

// rzxStart is a snapshot, with its own ROM, of a loop that stores what it reads from addr on.
func rzxStart(t *testing.T, addr uint16) []byte {
	t.Helper()
	s := &snapshot.Snapshot{Model: snapshot.Spectrum48, ROM: make([]byte, snapshot.BankSize), CPU: snapshot.Registers{HL: addr}}
	copy(s.ROM, []byte{0xDB, 0xFE, 0x77, 0x23, 0x18, 0xFA}) // in a,($FE) : ld (hl),a : inc hl : jr 0
	file, _, err := s.Encode(snapshot.SZX)
	if err != nil {
		t.Fatal(err)
	}
	return rzxBlock(0x30, []byte("\x00\x00\x00\x00szx\x00\x00\x00\x00\x00"), file)
}

// rzxInput is one frame, long enough for one trip round that loop.
func rzxInput(inputs ...byte) []byte {
	return rzxBlock(0x80, []byte{1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, byte(len(inputs)), 0}, inputs)
}

func playRZX(t *testing.T, store roms.Store, name string, data []byte) (*Session, error) {
	t.Helper()
	file, err := media.FromBytes(name, data)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Start(Options{Store: store}, file)
	if err != nil {
		t.Fatal(err)
	}
	for s.Loading() {
		s.RunFrame()
	}
	return s, s.Close()
}

func TestRZXPlaysItsPartsInTurn(t *testing.T) {
	head, store := []byte("RZX!\x00\x0D\x00\x00\x00\x00"), roms.Store{Dir: t.TempDir()}
	s, err := playRZX(t, store, "a.rzx", slices.Concat(head, rzxStart(t, 0x8000), rzxInput(1), rzxStart(t, 0x9000), rzxInput(2), rzxInput(3)))
	if first, second := s.Machine.Peek(0x8000), s.Machine.PeekWord(0x9000); err != nil || first != 0 || second != 0x0302 {
		t.Errorf("stored %02X and %04X: %v", first, second, err)
	}
	_, err = playRZX(t, store, "a.rzx", slices.Concat(head, rzxStart(t, 0x8000), rzxInput(1), rzxInput(2, 3), rzxInput(4)))
	if err == nil || !strings.HasPrefix(err.Error(), "a.rzx: out of step in frame 2 of 3") {
		t.Error(err)
	}
}

func TestAPokeEndsAnRZXWithANotice(t *testing.T) {
	var notices []string
	data := slices.Concat([]byte("RZX!\x00\x0D\x00\x00\x00\x00"), rzxStart(t, 0x8000), rzxInput(1), rzxInput(2))
	options := Options{Store: roms.Store{Dir: t.TempDir()}, Notify: func(message string) { notices = append(notices, message) }}
	s, err := Start(options, &media.File{Name: "a.rzx", Kind: media.RZX, Data: data})
	if err != nil {
		t.Fatal(err)
	}
	s.Console = new(console.Console) // the recording's ROM is no BASIC
	s.setPassive(true)
	s.Machine.Poke(0x9000, 1)
	s.tendRZX()
	passive := s.Console.Passive
	s.Console = nil
	s.RunFrame()
	if want := []string{"a.rzx: stopped in frame 1 of 2, because the machine was changed"}; !slices.Equal(notices, want) || passive || s.Loading() {
		t.Errorf("told %q; passive %v, loading %v", notices, passive, s.Loading())
	}
}

// Thundercats was recorded by an emulator that let interrupts in straight after EI.
func TestPublicRZXFilesPlayToTheEnd(t *testing.T) {
	suites.Long(t)
	store := roms.Store{Dir: t.TempDir()}
	if _, err := store.Install(suites.Path(t, "fuse/roms")); err != nil {
		t.Fatal(err)
	}
	for _, folder := range []string{"Zero-Emulator/run/programs/Action Replay", "zesarux-extras/extras/media/spectrum/rzx"} {
		paths, err := filepath.Glob(filepath.Join(suites.Path(t, folder), "*.rzx"))
		if err != nil || len(paths) == 0 {
			t.Fatal("no recordings in", folder, err)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if s, err := playRZX(t, store, path, data); err != nil || s.Machine.Frames() < 20000 {
				t.Errorf("%s: %d frames: %v", path, s.Machine.Frames(), err)
			}
		}
	}
}
