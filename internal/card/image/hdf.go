package image

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// An HDF file is a header, a drive's answer to IDENTIFY DEVICE, and the sectors.
const (
	hdfMagic      = "RS-IDE\x1A"
	hdfRevision   = 7
	hdfFlags      = 8
	hdfDataOffset = 9
	hdfHeaderSize = 0x16
	hdfFullHeader = hdfHeaderSize + 512 // in revision 1.1

	hdfHalved = 0x01
)

// hdfOffset is where the sectors start in a file with this header: 0 unless it is HDF.
func hdfOffset(header []byte, fileSize int64) (int64, error) {
	switch {
	case !bytes.HasPrefix(header, []byte(hdfMagic)):
		return 0, nil
	case len(header) < hdfHeaderSize:
		return 0, errors.New("truncated in its HDF header")
	case header[hdfFlags]&hdfHalved != 0:
		return 0, errors.New("an HDF for an 8-bit interface, with half of each sector; an SD card needs whole sectors")
	}
	offset := int64(binary.LittleEndian.Uint16(header[hdfDataOffset:]))
	if offset < hdfHeaderSize || offset > fileSize {
		return 0, errors.New("its HDF header is damaged: the sectors start outside the file")
	}
	return offset, nil
}

// hdfHeader describes a drive of that many sectors. Other emulators take the
// size from its geometry.
func hdfHeader(sectors uint32) []byte {
	const (
		wordCylinders, wordHeads, wordTrackSectors, wordCapabilities, wordSectors = 1, 3, 6, 49, 60
		heads, trackSectors, maxCylinders, hasLBA                                 = 16, 64, 0xFFFF, 1 << 9
	)
	header := make([]byte, hdfFullHeader)
	copy(header, hdfMagic)
	header[hdfRevision] = 0x11
	binary.LittleEndian.PutUint16(header[hdfDataOffset:], hdfFullHeader)
	for word, value := range map[int]uint32{
		wordCylinders: min(sectors/(heads*trackSectors), maxCylinders), wordHeads: heads, wordTrackSectors: trackSectors,
		wordCapabilities: hasLBA, wordSectors: sectors, wordSectors + 1: sectors >> 16,
	} {
		binary.LittleEndian.PutUint16(header[hdfHeaderSize+2*word:], uint16(value))
	}
	return header
}
