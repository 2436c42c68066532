package testrun

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"time"

	"se280/internal/card"
	"se280/internal/session"
	"se280/internal/symbols"
	"se280/machine"
)

// DefaultLimit is how much of the machine's time a test may take.
const DefaultLimit = time.Minute

// A Probe watches the machine of one test, or of the boot, until it is detached.
// It is called for several machines at once.
type Probe func(test string, s *session.Session) (detach func())

// Options say what a Bench runs its tests on.
type Options struct {
	// Session chooses the machine, its firmware and the fixes. Set LoadedFirmware
	// rather than Firmware, so that every test gets the same build.
	Session session.Options
	Symbols *symbols.Table
	Limit   time.Duration // 0 is DefaultLimit
	Probe   Probe         // may be nil
}

// A Bench is a build that has booted.
type Bench struct {
	options Options
	name    string
	booted  *bootedMachine
}

// A bootedMachine is all that sets a machine at its first prompt apart from a new one.
type bootedMachine struct {
	state *machine.State
	// A scratch card lays itself out as it is read, so the boot's transfers are part of its state.
	transfers []transfer
	card      card.Version
}

// New boots a build. If that never comes to a prompt, the error is a *Fault.
func New(ctx context.Context, options Options) (*Bench, error) {
	options.Limit = cmp.Or(options.Limit, DefaultLimit)
	options.Session.Card, options.Session.FallBack = "", false
	options.Session.Symbols = options.Symbols.Map()
	b := &Bench{options: options}
	booted, fault, err := try(ctx, b, setup{name: "boot"}, func(t *trial) (*bootedMachine, error) {
		b.name = t.FirmwareName()
		booted := &bootedMachine{state: t.Machine.Save(nil), transfers: t.bootTransfers}
		if c := t.Card(); c != nil {
			booted.card = c.Version()
		}
		return booted, nil
	})
	if fault != nil {
		return nil, fault
	} else if err != nil {
		return nil, err
	}
	b.booted = booted
	return b, nil
}

// Firmware names the build, with the start of the SHA-256 of the ROM that runs.
func (b *Bench) Firmware() string {
	return fmt.Sprintf("%s (ROM %.8s)", b.name, b.booted.state.Identity().ROM)
}

// restore brings a new session to the first prompt, without running it.
func (b *bootedMachine) restore(s *session.Session) error {
	if err := s.Machine.Restore(b.state); err != nil {
		return err
	}
	s.Console.Forget()
	if s.Card() == nil {
		return nil
	}
	for _, t := range b.transfers {
		t.repeat(s.Card())
	}
	return s.Card().Resume(b.card)
}

// A transfer is the read of a sector, or the write of data to it.
type transfer struct {
	sector uint32
	data   *[512]byte
}

// repeat drops any error, as the guest saw the same one.
func (t transfer) repeat(c *card.Card) {
	if t.data != nil {
		_ = c.WriteSector(t.sector, t.data)
	} else {
		_ = c.ReadSector(t.sector, new([512]byte))
	}
}

// A loggedCard notes its transfers.
type loggedCard struct {
	*card.Card
	log *[]transfer
}

func (c loggedCard) ReadSector(n uint32, dst *[512]byte) error {
	*c.log = append(*c.log, transfer{sector: n})
	return c.Card.ReadSector(n, dst)
}

func (c loggedCard) WriteSector(n uint32, src *[512]byte) error {
	*c.log = append(*c.log, transfer{n, new(*src)})
	return c.Card.WriteSector(n, src)
}

// fill copies files to a card.
func fill(c *card.Card, files fs.FS) error {
	return fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || path == ".":
			return err
		case hidden(entry.Name()) && entry.IsDir():
			return fs.SkipDir
		case hidden(entry.Name()) || entry.IsDir():
			return nil
		case c == nil:
			return fmt.Errorf("%s: this machine has no card", path)
		}
		data, err := readFile(files, path, path)
		if err != nil {
			return err
		}
		return c.WriteFile("/"+path, data)
	})
}
