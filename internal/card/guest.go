package card

import (
	"errors"
	"fmt"
	"path"

	"se280/internal/card/fat"
	"se280/internal/card/unodos"
	"se280/machine"
)

// settleTime is the number of Idles without a write after which an unknown DOS
// is taken to have closed its files.
const settleTime = 120

// Insert puts the card in a machine's slot, and lets it watch that machine's DOS.
func (c *Card) Insert(m *machine.Machine) {
	c.unwatch()
	m.InsertCard(c)
	c.machine, c.kernel, c.used = m, unodos.Find(m), true
	if c.kernel != nil {
		c.kernel.Look()
		c.unwatch = c.kernel.WatchCalls(c.beforeCall)
	}
}

func (c *Card) beforeCall(call unodos.Call) {
	// A program that keeps the DOS busy leaves Idle few chances, and what it has
	// saved must reach the host before anyone hears that it went on.
	if c.folder != nil && c.lastCall == unodos.CloseFile && c.quiet < settleTime {
		c.kernel.Look()
		c.refused = errors.Join(c.refused, c.folder.Sync())
	}
	if c.lastCall = call; call == unodos.OpenFile {
		c.explainLongName(c.kernel.Path())
	}
}

// explainLongName gives the cause of a "File not found" or a "Bad I/O device"
// that the guest is about to report.
func (c *Card) explainLongName(guestPath []byte) {
	name := path.Base(fat.Decode(guestPath))
	if !fat.TooLong(name) {
		return
	}
	hint := fmt.Sprintf("%q is too long a name for UnoDOS, which takes 8 characters, a dot and 3", name)
	if c.options.Path != "" {
		hint += "; to see the short names of your files: se280 disk ls " + c.options.Path
	}
	c.notify(hint)
}

func (c *Card) inKernel() bool {
	if c.machine == nil {
		return false
	}
	bank, _ := c.machine.Locate(0)
	return bank.IsDivMMC()
}

// Idle carries the guest's finished changes to the host folder, and lets the
// guest's next lookup see the host's. Call it after each frame and whenever the
// machine stops; it does nothing while the DOS is at work. An error is a change
// that the host refused. It is returned once, and the card goes on working.
func (c *Card) Idle() error {
	c.quiet = min(c.quiet+1, settleTime)
	if c.closed || c.inKernel() {
		return nil
	}
	if c.folder == nil {
		return c.takeRefused()
	}
	if c.kernel != nil && (c.used || c.folder.Waiting()) {
		c.kernel.Look()
		// FILES reads a directory through the cache, and would miss the host's changes.
		if sector, ok := c.kernel.CachedSector(); ok && c.folder.StartsHostDirectory(sector) {
			c.kernel.ForgetSector()
		}
	}
	c.used = false
	return errors.Join(c.takeRefused(), c.folder.Sync())
}

func (c *Card) takeRefused() (err error) {
	err, c.refused = c.refused, nil
	return err
}

// writing reports whether the guest may still be writing the file of an entry.
func (c *Card) writing(slot fat.Slot) bool {
	switch {
	case c.kernel != nil:
		// Stopped inside a call, it may have emptied a file for which it has no record yet.
		return c.kernel.Writing(slot) || c.closed && c.inKernel()
	case c.closed:
		return c.inKernel()
	}
	return c.machine != nil && c.quiet < settleTime
}

func (c *Card) forgetCaches() {
	if c.kernel != nil && !c.inKernel() {
		c.kernel.Look()
		c.kernel.ForgetSector()
		c.kernel.ForgetTable()
	}
}
