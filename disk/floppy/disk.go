// Package floppy emulates floppy disks and the two controllers that Spectrums
// use: the WD1793 in the Beta 128 interface, and the uPD765 in the +3.
//
// A Disk never changes. When a controller writes, it puts a new Disk in its
// Drive, which shares all the other tracks with the old one. So a saved state
// of a machine keeps its disks by keeping pointers, and a host finds unsaved
// changes by comparing the disk in the drive with the one that it put there.
//
// Time is counted in ticks of 28 MHz, 8 to each T-state at 3.5 MHz. Every call
// gives the present time, and a controller catches up when it is touched.
// Disks turn at 300 rpm and pass one byte every 32 µs, as real ones do.
package floppy

import "slices"

// Times, in ticks.
const (
	millisecond = 28000
	byteTime    = 32 * millisecond / 1000
	revolution  = trackBytes * byteTime
)

// maxCylinders is what the track table of an extended DSK file can hold.
const maxCylinders = 102

// A Disk is the recorded surface of a floppy disk. It is immutable.
type Disk struct {
	name             string
	format           Format
	cylinders, sides int
	tracks           [maxCylinders][2]*track // nil when unformatted
}

// Name returns the name that the disk was read or made under. Writes keep it.
func (d *Disk) Name() string { return d.name }

// Format returns the format of the file that the disk was read from.
func (d *Disk) Format() Format { return d.format }

// Equal tells whether two disks hold the same sectors. Either may be nil.
func (d *Disk) Equal(other *Disk) bool {
	if d == other || d == nil || other == nil {
		return d == other
	}
	for cylinder := range d.tracks {
		if !slices.EqualFunc(d.tracks[cylinder][:], other.tracks[cylinder][:], (*track).equal) {
			return false
		}
	}
	return true
}

// with returns a copy of the disk in which one track is replaced.
func (d *Disk) with(cylinder, side int, t *track) *Disk {
	changed := *d
	changed.set(cylinder, side, t)
	return &changed
}

// set is for a disk that is still being built.
func (d *Disk) set(cylinder, side int, t *track) {
	d.tracks[cylinder][side] = t
	d.cylinders, d.sides = max(d.cylinders, cylinder+1), max(d.sides, side+1)
}

// A Drive holds a disk, or nil. The host may change it between any two calls
// to the controller.
type Drive struct {
	Disk      *Disk
	Protected bool // the write-protect tab
}

// Heads stop a little beyond the last standard cylinder.
const (
	lastCylinder40 = 42
	lastCylinder80 = 85
)

// step returns where the head is after a step from cylinder. The drive is
// always of the kind that its disk needs: TR-DOS tells a 40-track drive by
// where the head stops, and would double-step in any other.
func (d *Drive) step(cylinder uint8, inward bool) uint8 {
	if !inward {
		return max(cylinder, 1) - 1
	}
	last := lastCylinder80
	if d.Disk != nil {
		last = max(last, d.Disk.cylinders-1)
		if d.Disk.cylinders <= lastCylinder40+1 && d.Disk.format.TRDOS() {
			last = lastCylinder40
		}
	}
	return uint8(min(int(cylinder)+1, last))
}

// A head is one side of a drive at one cylinder.
type head struct {
	*Drive
	cylinder, side int
}

// track returns what is under the head, which has no sectors if there is nothing.
func (h head) track() *track {
	if h.Disk == nil || h.cylinder >= maxCylinders || h.Disk.tracks[h.cylinder][h.side] == nil {
		return &unformatted
	}
	return h.Disk.tracks[h.cylinder][h.side]
}

// record replaces the track under the head.
func (h head) record(t *track) {
	if h.Disk != nil && !h.Protected && h.cylinder < maxCylinders {
		h.Disk = h.Disk.with(h.cylinder, h.side, t)
	}
}

// angle returns the time since the index hole last passed. All disks turn in step.
func angle(now int64) int64 { return (now%revolution + revolution) % revolution }

// nextIndex returns when the index hole next passes.
func nextIndex(now int64) int64 { return now - angle(now) + revolution }

// bit returns bits if on, and otherwise 0.
func bit(on bool, bits byte) byte {
	if on {
		return bits
	}
	return 0
}
