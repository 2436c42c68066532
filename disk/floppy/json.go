package floppy

import (
	"encoding/json"
	"fmt"
)

type storedDisk struct {
	Name   string
	Format Format
	Image  []byte // an extended DSK file
}

// MarshalJSON stores all there is to the disk, for a saved state.
func (d *Disk) MarshalJSON() ([]byte, error) {
	image, err := d.Encode(ExtendedDSK)
	if err != nil {
		return nil, err
	}
	return json.Marshal(storedDisk{d.name, d.format, image})
}

// UnmarshalJSON fills a new Disk from what MarshalJSON stored.
func (d *Disk) UnmarshalJSON(data []byte) error {
	var stored storedDisk
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	if f := stored.Format; !f.TRDOS() && f != DSK && f != ExtendedDSK {
		return fmt.Errorf("a stored disk has the unknown format %.20q", f)
	}
	disk, _, err := Parse("stored disk", stored.Image)
	if err != nil {
		return err
	}
	*d = *disk
	d.name, d.format = stored.Name, stored.Format
	return nil
}
