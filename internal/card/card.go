// Package card is the SD card of a running emulator: an image file, a host
// folder, or a scratch card in memory.
//
// Its subpackages are the FAT format (fat), the two kinds of medium (image and
// folder), and what is known of the guest's DOS (unodos).
package card

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
	"se280/internal/card/folder"
	"se280/internal/card/image"
	"se280/internal/card/unodos"
	"se280/internal/hostfile"
	"se280/machine"
)

// maxNotices stops a folder of links, or a wild guest, from flooding the user.
const maxNotices = 100

// Options say which card to open.
type Options struct {
	Path     string // an image, a folder, or "" for a scratch card
	ReadOnly bool   // keep the guest's writes in memory
	System   fs.FS  // the system files, shown on folder and scratch cards; may be nil
	// Notify is given each warning and host error once. It may be nil.
	Notify func(string)
}

// medium is what images and folders have in common.
type medium interface {
	sdcard.Medium
	Offer(name fat.Name, data []byte) error
	Withdraw(name fat.Name)
}

// A Card is an [sdcard.Medium]. It is not safe for concurrent use.
type Card struct {
	options Options
	medium  medium
	image   *image.Image   // one of these two
	folder  *folder.Volume // is nil
	layout  fat.Layout
	version Version
	noticed map[string]bool

	refused error // by the host, and yet to be returned by Idle or Close
	spoilt  bool  // the image has missed a write

	rootChain []uint32 // as guardRoot last found it

	machine  *machine.Machine // nil before Insert
	kernel   *unodos.Kernel   // nil if the machine's DOS is not known
	unwatch  func()           // removes the card's hook from that machine
	lastCall unodos.Call
	used     bool // the guest has read or written since the last Idle
	quiet    int  // Idles since the guest last wrote, up to settleTime
	closed   bool
}

// Open opens a card. Errors read "path: cause".
func Open(o Options) (*Card, error) {
	c := &Card{options: o, noticed: map[string]bool{}, quiet: settleTime, unwatch: func() {}}
	var info fs.FileInfo
	var err error
	if o.Path != "" {
		if info, err = os.Stat(o.Path); err != nil {
			return nil, hostfile.Describe(o.Path, err)
		}
	}
	if info == nil || info.IsDir() {
		c.folder, err = folder.Open(folder.Options{
			Path: o.Path, ReadOnly: o.ReadOnly, System: o.System, Notify: c.notify, Writing: c.writing,
		})
		c.medium = c.folder
	} else {
		err = c.openImage(info)
	}
	if err != nil {
		return nil, err
	}
	if c.layout, err = fat.Locate(c.medium); err != nil {
		return nil, errors.Join(c.report(err), c.Close())
	}
	return c, nil
}

func (c *Card) openImage(info fs.FileInfo) (err error) {
	c.image, err = image.Open(c.options.Path, c.options.ReadOnly)
	if errors.Is(err, image.ErrInUse) || errors.Is(err, image.ErrProtected) {
		return fmt.Errorf("%w, unless you give --read-only, which keeps the guest's writes in memory", err)
	} else if err != nil {
		return err
	}
	view, err := image.NewView(c.image)
	if err != nil {
		return errors.Join(hostfile.Describe(c.options.Path, err), c.image.Close())
	}
	if name, ok := view.HideFirmware(); ok {
		c.notify(fat.FirmwareNotice(fmt.Sprintf("%s: /%s", c.options.Path, fat.FirmwareUpdate()), name))
	}
	c.medium = view
	c.version.record(0, fmt.Append(nil, info.Size(), info.ModTime().UnixNano()))
	return nil
}

func (c *Card) name() string { return cmp.Or(c.options.Path, "the scratch card") }

func (c *Card) notify(message string) {
	if c.options.Notify == nil || c.noticed[message] || len(c.noticed) > maxNotices {
		return
	}
	c.noticed[message] = true
	if len(c.noticed) > maxNotices {
		message = c.name() + ": further warnings about this card are not shown"
	}
	c.options.Notify(message)
}

// Sectors is the size of the card.
func (c *Card) Sectors() uint32 { return c.medium.Sectors() }

// ReadSector reads a sector for the guest.
func (c *Card) ReadSector(n uint32, dst *[512]byte) error {
	c.used = true
	return c.report(c.medium.ReadSector(n, dst))
}

// WriteSector writes a sector for the guest.
func (c *Card) WriteSector(n uint32, src *[512]byte) error {
	c.used, c.quiet = true, 0
	c.version.record(n, src[:])
	err := c.medium.WriteSector(n, c.guardRoot(n, src))
	if err == nil || c.image == nil || c.options.ReadOnly {
		return c.report(err)
	}
	// The ROM takes no notice of a write that fails, so a warning is not enough.
	if !c.spoilt {
		c.spoilt = true
		c.refused = fmt.Errorf("%w; the guest's change is lost, and the image may need fsck.fat", hostfile.Describe(c.options.Path, err))
	}
	return err
}

// report tells the user of an error that the guest will see only as a failed transfer.
func (c *Card) report(err error) error {
	if err != nil && c.image != nil {
		err = hostfile.Describe(c.options.Path, err)
	}
	if err != nil {
		c.notify(err.Error())
	}
	return err
}

// Close saves what the guest has finished writing, and frees the card. An error
// means that something was lost.
func (c *Card) Close() error {
	if c.closed {
		return nil
	}
	c.closed = true
	c.unwatch()
	if c.folder == nil {
		if err := c.image.Close(); err != nil {
			return errors.Join(c.takeRefused(), hostfile.Describe(c.options.Path, err))
		}
		return c.takeRefused()
	}
	if c.kernel != nil {
		c.kernel.Look()
	}
	return errors.Join(c.takeRefused(), c.folder.Close())
}
