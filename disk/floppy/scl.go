package floppy

import (
	"errors"
	"fmt"
	"slices"
)

// An SCL file holds only the files of a TR-DOS disk: a count, their catalogue
// entries without the positions, their sectors, and the sum of all those bytes.
const (
	sclSignature = "SINCLAIR"
	sclHeader    = len(sclSignature) + 1
	sclEntrySize = entrySector
	sclSumSize   = 4
)

func sclSum(data []byte) (sum uint32) {
	for _, b := range data {
		sum += uint32(b)
	}
	return sum
}

func (r *reader) readSCL() error {
	if len(r.data) < sclHeader {
		return r.fail(len(r.data), "the file ends inside the header of an SCL archive")
	}
	count := int(r.data[sclHeader-1])
	start := sclHeader + count*sclEntrySize
	if count > trdEntries {
		return r.fail(sclHeader-1, "%d files, but a TR-DOS disk holds at most %d", count, trdEntries)
	}
	if len(r.data) < start {
		return r.fail(len(r.data), "the file ends inside its list of %d files", count)
	}
	image, used := catalogueOf(r.data[sclHeader:start])
	if trdSectors+used > (lastCylinder80+1)*2*trdSectors {
		return r.fail(sclHeader, "the files need %d sectors, more than a disk has", used)
	}
	end := start + used*trdSectorSize
	switch {
	case len(r.data) < end:
		r.warn(len(r.data), "the last %d bytes of the files are missing", end-len(r.data))
	case len(r.data) < end+sclSumSize || le.Uint32(r.data[end:]) != sclSum(r.data[:end]):
		r.warn(end, "the checksum is wrong or missing")
	default:
		r.warnOfBytesAfter(end + sclSumSize)
	}
	files := make([]byte, end-start)
	copy(files, r.data[start:])
	r.disk.setTRD(append(image, files...))
	return nil
}

// catalogueOf returns the first track of a disk that holds the files of an SCL
// list one after another, and the number of sectors that they take.
func catalogueOf(list []byte) (image []byte, used int) {
	const room = trdCylinders*2*trdSectors - trdSectors
	image = make([]byte, trdTrackSize)
	putPosition := func(at []byte) { at[0], at[1] = byte(used%trdSectors), byte(1+used/trdSectors) }
	count := 0
	for entry := range slices.Chunk(list, sclEntrySize) {
		copy(image[count*trdEntrySize:], entry)
		putPosition(image[count*trdEntrySize+entrySector:])
		used += int(entry[entryLength])
		count++
	}
	putPosition(image[trdFreeSector:])
	image[trdDiskType], image[trdFileCount], image[trdMarkAt] = trdDouble80, byte(count), trdMark
	le.PutUint16(image[trdFreeCount:], uint16(max(room-used, 0)))
	copy(image[trdSpaces:], "         ")
	copy(image[trdLabel:], "        ")
	return image, used
}

func (d *Disk) encodeSCL() ([]byte, error) {
	image, err := d.encodeTRD()
	if err != nil {
		return nil, err
	}
	var list, files []byte
	outside := slices.Clone(image)
	for _, entry := range trdFiles(image) {
		start := int(entry[entryTrack])*trdTrackSize + int(entry[entrySector])*trdSectorSize
		end := start + int(entry[entryLength])*trdSectorSize
		if end > len(image) {
			return nil, fmt.Errorf("the file %q runs past its end", entry[:entryType])
		}
		// Deleted files stay, as loaders find their data by its position.
		list, files = append(list, entry[:sclEntrySize]...), append(files, image[start:end]...)
		clear(outside[start:end])
	}
	if slices.Max(outside[trdSystemSize:]) != 0 {
		return nil, errors.New("it has data outside its files")
	}
	data := slices.Concat([]byte(sclSignature), []byte{byte(len(list) / sclEntrySize)}, list, files)
	return le.AppendUint32(data, sclSum(data)), nil
}
