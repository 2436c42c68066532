package floppy

import "bytes"

// Blank returns an empty disk, formatted by the DOS that goes with format: 640K
// for TR-DOS, or 180K for +3DOS.
func Blank(name string, format Format) *Disk {
	d := &Disk{name: name, format: format}
	if format.TRDOS() {
		catalogue, _ := catalogueOf(nil)
		d.setTRD(catalogue)
		return d
	}
	// +3DOS takes a disk whose first sector is all filler to have its usual format.
	const cylinders, sectors, sizeCode, gap, filler = 40, 9, 2, 0x52, 0xE5
	empty := bytes.Repeat([]byte{filler}, sizeOf(sizeCode))
	for cylinder := range cylinders {
		t := track{gap: gap, filler: filler, sectors: make([]sector, sectors)}
		for i := range t.sectors {
			// Every other place, which gives the DOS time between two sectors.
			t.sectors[2*i%sectors] = sector{id: sectorID{byte(cylinder), 0, byte(i + 1), sizeCode}, data: empty}
		}
		d.set(cylinder, 0, t.layOut())
	}
	return d
}
