package listing

import (
	"bytes"
	"encoding/binary"
	"fmt"
)

// A tokenised line is its number (high byte first), its length (low byte
// first), and that many bytes, of which the last is CR.
const lineHeader = 4

// storedLines reads lines for as long as they are well formed.
func storedLines(data []byte) (lines []Line, rest []byte) {
	for len(data) > lineHeader {
		number, length := int(binary.BigEndian.Uint16(data)), int(binary.LittleEndian.Uint16(data[2:]))
		end := lineHeader + length
		if number > maxLineNumber || length == 0 || end > len(data) || data[end-1] != '\r' {
			break
		}
		lines = append(lines, Line{Number: number, Text: data[lineHeader : end-1]})
		data = data[end:]
	}
	return lines, data
}

// looksTokenised holds for a damaged file too, if its first line is whole.
func looksTokenised(data []byte) bool {
	lines, rest := storedLines(data)
	if len(lines) == 0 {
		return false
	}
	if _, isUTF16 := unmarkedUTF16(data); isUTF16 && len(rest) > 0 {
		return false
	}
	// Text can match by chance, but the two characters taken for a length then
	// give at least this, and the first two are not a low line number.
	const shortestByChance = '\t' << 8
	return len(lines[0].Text)+1 < shortestByChance || data[0] < '\t' && len(rest) == 0
}

func (l *Listing) readTokenised(data []byte) error {
	lines, rest := storedLines(data)
	size := len(data) - len(rest)
	if len(bytes.Trim(rest, "\x00\x1a")) > 0 || len(rest) == 1 && rest[0] == 0 {
		return fmt.Errorf("a tokenised program that is truncated or damaged at offset %d, after line %d", size, lines[len(lines)-1].Number)
	}
	used := 0
	for _, line := range lines {
		if used += len(line.Text) + lineOverhead; used+tokenisedReserve > freeMemory {
			return fmt.Errorf("too big for memory: no room to load line %d; the program takes %d bytes, and the machine has %d", line.Number, size, freeMemory)
		}
	}
	l.Bytes, l.Lines, l.Tokenised = data[:size], lines, true
	return nil
}

// Missing returns an error that names the first line that is not in program,
// the memory from PROG to VARS after LOAD, or nil if all are there. It finds
// where LOAD ran out of memory on a build or a machine with less than usual.
func (l *Listing) Missing(program []byte) error {
	loaded := map[int]bool{}
	lines, _ := storedLines(program)
	for _, line := range lines {
		loaded[line.Number] = true
	}
	for _, line := range l.Lines {
		if !loaded[line.Number] {
			return l.locate(errorAt(line.SourceLine, "too big for memory: LOAD stopped at line %d", line.Number))
		}
	}
	return nil
}
