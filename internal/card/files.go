package card

import (
	"bytes"
	"fmt"
	"path"
	"time"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

// MaxFile is the size of the largest file that Offer and ReadFile handle.
const MaxFile = 16 << 20

// Offer shows the guest a file in the root that never reaches the folder or the
// image, in place of an earlier offer of that 8.3 name. It fails if the card has
// such a file of its own. The guest's DOS must be between two calls.
func (c *Card) Offer(name string, data []byte) error {
	short, ok := fat.ParseName(name)
	switch {
	case !ok:
		return fmt.Errorf("%s: not an 8.3 name", name)
	case len(data) > MaxFile:
		return hostfile.TooLarge(name, MaxFile)
	}
	c.version.record(0, append(short[:], data...))
	defer c.forgetCaches()
	if err := c.medium.Offer(short, bytes.Clone(data)); err != nil {
		return fmt.Errorf("%s: cannot show the guest %s: %w", c.name(), short, err)
	}
	return nil
}

// Withdraw ends an offer.
func (c *Card) Withdraw(name string) {
	if short, ok := fat.ParseName(name); ok {
		c.version.record(1, short[:])
		c.medium.Withdraw(short)
		c.forgetCaches()
	}
}

// ReadFile returns a file as the guest would read it. A missing one is [fs.ErrNotExist].
func (c *Card) ReadFile(path string) ([]byte, error) {
	v, err := fat.Mount(c.medium)
	if err != nil {
		return nil, err
	}
	return v.ReadFile(path, MaxFile)
}

// WriteFile makes or replaces a file, and the directories above it, before the
// guest starts. The file is not one of those that Written lists.
func (c *Card) WriteFile(name string, data []byte) error {
	write := func() error {
		v, err := fat.Mount(c)
		if err != nil {
			return err
		}
		// A fixed date keeps the run repeatable.
		if err := v.MkdirAll(path.Dir(name), time.Time{}); err != nil {
			return err
		}
		return v.WriteFile(name, bytes.NewReader(data), int64(len(data)), time.Time{})
	}
	if c.folder != nil {
		return c.folder.Seed(write)
	}
	return write()
}

// Written lists the files, like "/GAMES/SCORE.DAT", that the guest has written to
// a scratch card or a read-only folder and that Close will drop. The ROM's own
// temporary files do not count. It is up to date after Idle or Close.
func (c *Card) Written() []string {
	if c.folder == nil {
		return nil
	}
	return c.folder.Written()
}
