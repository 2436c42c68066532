package cpm

import (
	"bytes"
	"errors"
	"io/fs"

	"se280/internal/hostfile"
)

// What the file calls return.
const (
	done         = 0x00
	noData       = 0x01 // the end of the file, or an unwritten record
	diskFull     = 0x02
	noExtent     = 0x04 // a random read of an unwritten extent
	pastDisk     = 0x06
	notFound     = 0xff
	unusedEntry  = 0xe5
	returnErrors = 0xfe // this error mode and the next hand disk errors to the program
)

// diskParameterBlock describes an 8 MiB drive with 2K blocks and 1,024 entries.
const diskParameterBlock = "\x40\x00" + // records on a track
	"\x04\x0f\x00" + // block shift, block mask, extent mask
	"\xff\x0f" + // the last block
	"\xff\x03" + // the last directory entry
	"\xff\xff" + // the directory's blocks
	"\x00\x00\x00\x00" // no checksums and no reserved tracks

// fileCall carries out a call that takes the address of an FCB.
func (s *system) fileCall(addr uint16, call func(*fcb) (uint8, error)) (uint16, error) {
	var f fcb
	s.ram.get(addr, f[:])
	if drive := f[fcbDrive] & 0x1f; drive > 1 && f[fcbDrive] != wildcard {
		return s.diskError(driveName(drive-1), errNoDrive)
	}
	before := f
	result, err := call(&f)
	// Many FCBs are only 33 bytes, and the record just read may lie over the rest.
	for i := range f {
		if f[i] != before[i] {
			s.ram[addr+uint16(i)] = f[i]
		}
	}
	switch {
	case err == nil:
		return uint16(result), nil
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, fs.ErrExist), errors.Is(err, fs.ErrInvalid):
		return notFound, nil
	}
	return s.diskError(f.name().String(), err)
}

func driveName(drive uint8) string { return "drive " + string(rune('A'+drive%32)) }

// diskError ends the run, as CP/M's "Bdos Err" does, unless the program has
// asked to handle errors: then H holds the code that CP/M 3 would give.
func (s *system) diskError(subject string, err error) (uint16, error) {
	code := uint16(1)
	switch {
	case errors.Is(err, errReadOnlyDrive):
		code = 2
	case errors.Is(err, errReadOnlyFile):
		code = 3
	case errors.Is(err, errNoDrive):
		code = 4
	}
	err = hostfile.Describe(subject, err)
	if s.errorMode < returnErrors {
		return 0, err
	}
	s.tell("%v", err)
	return code<<8 | notFound, nil
}

func (s *system) openFile(f *fcb) (uint8, error) {
	found, err := s.drive.find(f.name())
	if err != nil {
		return 0, err
	}
	extent := int(f[fcbExtent] % moduleExtents)
	if f[fcbExtent] == wildcard {
		extent = 0
	}
	if extent >= extentsOf(found.records()) {
		return notFound, nil
	}
	f.describe(entry{found, extent})
	return done, s.drive.close(found.name) // the host may have replaced the file
}

func (s *system) closeFile(f *fcb) (uint8, error) {
	if err := s.drive.close(f.name()); err != nil {
		return 0, err
	}
	_, err := s.drive.find(f.name())
	return done, err
}

func (s *system) makeFile(f *fcb) (uint8, error) {
	f[fcbModule], f[fcbCount] = 0, 0
	if _, err := s.drive.find(f.name()); err == nil && f.extent() > 0 {
		return done, nil // a further extent, which a host file does not need
	}
	return done, s.drive.create(f.name())
}

func (s *system) deleteFile(f *fcb) (uint8, error) { return done, s.drive.remove(f.name()) }

func (s *system) renameFile(f *fcb) (uint8, error) {
	return done, s.drive.rename(f.name(), f.nameAt(fcbNewName))
}

func (s *system) setAttributes(f *fcb) (uint8, error) {
	return done, s.drive.setReadOnly(f.name(), f[fcbReadOnly]&attributeBit != 0)
}

func (s *system) searchFirst(f *fcb) (uint8, error) {
	pattern, everything := f.name(), f[fcbDrive] == wildcard
	if everything {
		_, pattern = parseArgument("*.*")
	}
	files, err := s.drive.list(pattern)
	s.found = nil
	for _, found := range files {
		for extent := range extentsOf(found.records()) {
			if everything || f[fcbExtent] == wildcard || int(f[fcbExtent]) == extent {
				s.found = append(s.found, entry{found, extent})
			}
		}
	}
	return s.searchNext(), err
}

// searchNext puts a directory record at the DMA address, with the match first in it.
func (s *system) searchNext() uint8 {
	if len(s.found) == 0 {
		return notFound
	}
	match := fcb{fcbDrive: s.user}
	match.describe(s.found[0])
	s.found = s.found[1:]
	record := bytes.Repeat([]byte{unusedEntry}, recordSize)
	copy(record, match[:fcbRecord])
	s.ram.put(s.dma, record)
	return done
}

func (s *system) readSequential(f *fcb) (uint8, error) {
	record := f.position()
	data, records, err := s.drive.read(f.name(), record)
	if data == nil || err != nil {
		return noData, err
	}
	s.ram.put(s.dma, data)
	f.seek(record, records)
	f[fcbRecord]++
	return done, nil
}

func (s *system) readRandom(f *fcb) (uint8, error) {
	record := f.random()
	if record >= maxRecords {
		return pastDisk, nil
	}
	data, records, err := s.drive.read(f.name(), record)
	if err != nil {
		return 0, err
	}
	f.seek(record, records)
	s.ram.put(s.dma, data)
	switch {
	case data != nil:
		return done, nil
	case record/extentRecords < extentsOf(records):
		return noData, nil
	}
	return noExtent, nil
}

func (s *system) writeSequential(f *fcb) (uint8, error) {
	if f.position() >= maxRecords {
		return diskFull, nil
	}
	if err := s.writeRecord(f, f.position()); err != nil {
		return 0, err
	}
	f[fcbRecord]++
	return done, nil
}

func (s *system) writeRandom(f *fcb) (uint8, error) {
	if f.random() >= maxRecords {
		return pastDisk, nil
	}
	return done, s.writeRecord(f, f.random())
}

func (s *system) writeRecord(f *fcb, record int) error {
	var data [recordSize]byte
	s.ram.get(s.dma, data[:])
	records, err := s.drive.write(f.name(), record, data[:])
	if err == nil {
		f.seek(record, records)
	}
	return err
}

func (s *system) computeSize(f *fcb) (uint8, error) {
	found, err := s.drive.find(f.name())
	f.setRandom(found.records())
	return done, err
}

func setRandomRecord(f *fcb) (uint8, error) {
	f.setRandom(f.position())
	return done, nil
}
