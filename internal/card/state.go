package card

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc64"

	"se280/disk/divmmc"
	"se280/machine"
)

// A Version is a hash of how a card came to be as it is: what it was when it was
// opened, and each change since. Two processes that open the same unchanged
// card and do the same things to it have the same Version.
type Version struct {
	Writes uint64 `json:",string"`
	Scans  uint64 `json:",string"`
}

var versionTable = crc64.MakeTable(crc64.ECMA)

func (v *Version) record(sector uint32, data []byte) {
	var header [4]byte
	binary.LittleEndian.PutUint32(header[:], sector)
	v.Writes = crc64.Update(crc64.Update(v.Writes, versionTable, header[:]), versionTable, data)
}

// Version is to be stored with each state of the machine.
func (c *Card) Version() Version {
	v := c.version
	if c.folder != nil {
		v.Scans = c.folder.Scans()
	}
	return v
}

// Unchanged reports whether a guest saved at v can go on as it is.
func (c *Card) Unchanged(v Version) bool { return v == c.Version() }

// CanLeave says why the machine must not jump now to a state saved at v: it is in
// the middle of a change to the card, which that state would never finish.
func (c *Card) CanLeave(v Version) error {
	if c.quiet >= settleTime || c.Unchanged(v) {
		return nil
	}
	if c.kernel != nil {
		c.kernel.Look()
	}
	if c.inKernel() && c.quiet <= 1 || c.kernel != nil && c.kernel.WritingAny() {
		return errors.New("the guest is writing to the card; let it finish first")
	}
	return nil
}

// Resume makes the card safe for a machine just restored to a state saved at v.
// If the card has changed since, the DOS is remounted in place, and BASIC does
// not notice. If that cannot be done, Resume changes nothing and says why, and
// the machine must not run from that state.
func (c *Card) Resume(v Version) error {
	c.used = true
	if c.machine == nil || c.Unchanged(v) {
		return nil
	}
	if err := c.remount(); err != nil {
		return fmt.Errorf("the card has changed since that moment, and cannot be remounted: %w", err)
	}
	return nil
}

func (c *Card) remount() error {
	switch {
	case c.kernel == nil && c.dosHasRun():
		return errors.New("its DOS is not one that se280 knows")
	case c.kernel != nil && c.kernel.HasSeenCard():
		if c.inKernel() {
			return errors.New("the DOS was at work on it")
		}
		if err := c.kernel.Remount(c.medium); err != nil {
			return err
		}
	}
	if c.folder != nil {
		c.folder.Abandon()
	}
	return nil
}

// dosHasRun reports whether anything has been stored in the divMMC's RAM.
func (c *Card) dosHasRun() bool {
	var ram []byte
	for page := range uint8(divmmc.Pages) {
		ram = c.machine.AppendBank(ram, machine.Bank{Kind: machine.DivRAM, Number: page})
	}
	return len(ram) > 0 && bytes.Count(ram, ram[:1]) != len(ram)
}
