package main

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// growthFactor is how much larger the second input of a growth row is.
const growthFactor = 10

// growthRow times the same work at two sizes.
func growthRow(name string, size int, at func(size int) *contender) row {
	return row{name: name, ours: at(size * growthFactor), peer: at(size), target: growthFactor, growth: true}
}

func (m *machines) longTape(files int) *contender {
	path := filepath.Join(m.scratch, fmt.Sprintf("%d.tap", files))
	return &contender{
		name: "tape",
		prepare: func() error {
			const length, address = 4000, 40000
			header := slices.Concat([]byte("\x00\x03bench     "), []byte{length & 0xFF, length >> 8, address & 0xFF, address >> 8, 0, 0})
			file := slices.Concat(tapBlock(header), tapBlock(append([]byte{0xFF}, make([]byte, length)...)))
			return errors.Join(m.try("--rom", openSE, "-e", "REM"), os.WriteFile(path, slices.Repeat(file, files), 0o666))
		},
		run: func(ctx context.Context) (sample, error) {
			return m.run(ctx, "loaded", "--machine", "48k", "--rom", openSE, "--no-autoload", path,
				"-e", fmt.Sprintf(`FOR i=1 TO %d: LOAD "" CODE: NEXT i: PRINT "loaded"`, files))
		},
	}
}

func tapBlock(bytes []byte) []byte {
	var parity byte
	for _, b := range bytes {
		parity ^= b
	}
	return append(append(binary.LittleEndian.AppendUint16(nil, uint16(len(bytes)+1)), bytes...), parity)
}

// fullFolder boots from a folder of sparse files of 100 kB.
func (m *machines) fullFolder(files int) *contender {
	dir := filepath.Join(m.scratch, fmt.Sprintf("card%d", files))
	return &contender{
		name: "folder",
		prepare: func() error {
			return m.fill(dir, files, func(path string) error {
				return errors.Join(os.WriteFile(path+".dat", nil, 0o666), os.Truncate(path+".dat", 100_000))
			})
		},
		run: func(ctx context.Context) (sample, error) { return m.run(ctx, "1", "--card", dir, "-e", "PRINT 1") },
	}
}

func (m *machines) manyTests(tests int) *contender {
	dir := filepath.Join(m.scratch, fmt.Sprintf("tests%d", tests))
	return &contender{
		name: "tests",
		prepare: func() error {
			return m.fill(dir, tests, func(path string) error {
				return errors.Join(os.WriteFile(path+".bas", []byte("10 PRINT 6*7\n"), 0o666), os.WriteFile(path+".txt", []byte("42\n"), 0o666))
			})
		},
		run: func(ctx context.Context) (sample, error) {
			s, _, err := timeCommand(ctx, fmt.Sprintf("%d passed", tests), 1, m.se280, "test", dir)
			return s, err
		},
	}
}

// fill makes a folder of numbered files for the Chloe.
func (m *machines) fill(dir string, count int, write func(pathWithoutExtension string) error) error {
	err := errors.Join(m.hasFirmware(), os.Mkdir(dir, 0o777))
	for i := 0; i < count && err == nil; i++ {
		err = write(filepath.Join(dir, fmt.Sprint("f", i)))
	}
	return err
}
