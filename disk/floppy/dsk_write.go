package floppy

import (
	"errors"
	"fmt"
	"slices"
)

func (d *Disk) encodeDSK(format Format) ([]byte, error) {
	var blocks [][]byte
	longest := 0
	for n := range d.cylinders * d.sides {
		cylinder, side := n/d.sides, n%d.sides
		block, err := d.tracks[cylinder][side].dskBlock(format, cylinder, side)
		if err != nil {
			return nil, fmt.Errorf("cylinder %d, side %d: %w", cylinder, side, err)
		}
		blocks, longest = append(blocks, block), max(longest, len(block))
	}
	header := make([]byte, dskUnit)
	copy(header[dskCreator:], "se280")
	header[dskCylinders], header[dskSides] = byte(d.cylinders), byte(d.sides)
	if format == ExtendedDSK {
		copy(header, extendedSignature)
		for n, block := range blocks {
			header[dskTrackSizes+n] = byte(len(block) / dskUnit)
		}
	} else {
		copy(header, dskSignature)
		le.PutUint16(header[dskTrackSize:], uint16(longest))
		for n, block := range blocks {
			blocks[n] = padded(block, longest)
		}
	}
	return append(header, slices.Concat(blocks...)...), nil
}

func (t *track) dskBlock(format Format, cylinder, side int) ([]byte, error) {
	if t == nil {
		if format == ExtendedDSK {
			return nil, nil
		}
		t = &unformatted
	}
	block := make([]byte, dskHeaderSize(len(t.sectors)))
	copy(block, trackSignature)
	block[dskCylinder], block[dskSide] = byte(cylinder), byte(side)
	block[dskDensity] = bit(t.single, dskSingleDensity)
	block[dskSectors], block[dskGap], block[dskFiller] = byte(len(t.sectors)), t.gap, t.filler
	for _, s := range t.sectors {
		block[dskSizeCode] = max(block[dskSizeCode], s.id.sizeCode)
	}
	for i, s := range t.sectors {
		entry, id := block[dskSectorList+i*dskEntrySize:], s.id.bytes()
		copy(entry, id[:])
		entry[dskST1], entry[dskST2] = s.status()
		slot := len(s.data)
		if format == ExtendedDSK {
			le.PutUint16(entry[dskLength:], uint16(slot))
		} else if slot = dskSlot(block[dskSizeCode]); t.single || len(s.data) != min(slot, sizeOf(s.id.sizeCode)) {
			return nil, errors.New("the track has weak, odd-sized or single-density sectors")
		}
		block = padded(append(block, s.data...), len(block)+slot)
	}
	if len(block) > 0xFF*dskUnit {
		return nil, errors.New("the track is too long")
	}
	return padded(block, dskRoundUp(len(block))), nil
}

func padded(data []byte, size int) []byte { return append(data, make([]byte, size-len(data))...) }
