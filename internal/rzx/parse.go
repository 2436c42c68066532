package rzx

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"

	"se280/internal/hostfile"
)

const (
	signature   = "RZX!"
	headerSize  = 10
	blockHeader = 5 // a type, and a length that includes these bytes
)

// Types of block.
const (
	blockCreator   = 0x10
	blockSigner    = 0x20
	blockSignature = 0x21
	blockSnapshot  = 0x30
	blockInput     = 0x80
)

const (
	flagExternal   = 0x01 // of a snapshot: the block only names a file
	flagEncrypted  = 0x01 // of input
	flagCompressed = 0x02
	repeatInputs   = 0xFFFF // as a frame's count of inputs
)

var (
	le = binary.LittleEndian

	errShortBlock = errors.New("the block is too short for its header")
	errTooLarge   = fmt.Errorf("the recording expands to more than the limit of %s", hostfile.Size(maxExpanded))
)

type parser struct {
	Recording
	offset   int  // of the block being read
	next     Part // gathers the snapshot for the next input block
	expanded int
	frames   int
	warnings []string
}

// Parse reads a recording. Errors and warnings begin with name.
func Parse(name string, data []byte) (r *Recording, warnings []string, err error) {
	p := parser{Recording: Recording{Name: name}}
	if err := p.parse(data); err != nil {
		return nil, nil, fmt.Errorf("%s: offset %d: %w", name, p.offset, err)
	}
	return &p.Recording, p.warnings, nil
}

func (p *parser) warn(format string, args ...any) {
	const maxWarnings = 20
	if len(p.warnings) < maxWarnings {
		p.warnings = append(p.warnings, fmt.Sprintf("%s: offset %d: %s", p.Name, p.offset, fmt.Sprintf(format, args...)))
	}
}

func (p *parser) parse(data []byte) error {
	switch {
	case len(data) > MaxSize:
		return fmt.Errorf("larger than the limit of %s for a recording", hostfile.Size(MaxSize))
	case !Looks(data) || len(data) < headerSize:
		return errors.New("not an RZX recording: the header is missing")
	}
	p.offset = headerSize
	for count := 0; p.offset < len(data); count++ {
		if count == maxBlocks {
			return fmt.Errorf("more than the limit of %d blocks", maxBlocks)
		}
		rest := data[p.offset:]
		if len(rest) < blockHeader || le.Uint32(rest[1:]) < blockHeader {
			p.warn("ignored %d bytes after the last block", len(rest))
			break
		}
		size := int(min(int64(le.Uint32(rest[1:])), int64(len(rest))))
		if err := p.block(rest[0], rest[blockHeader:size]); err != nil {
			return err
		}
		p.offset += size
	}
	if len(p.Parts) == 0 {
		return errors.New("the recording has no frames")
	}
	return nil
}

func (p *parser) block(kind byte, body []byte) error {
	switch kind {
	case blockCreator:
		const nameSize = 20
		p.Creator = text(body[:min(len(body), nameSize)])
	case blockSnapshot:
		return p.snapshot(body)
	case blockInput:
		return p.input(body)
	case blockSigner, blockSignature: // they matter only to competitions
	default:
		p.warn("ignored a block of unknown type %02X", kind)
	}
	return nil
}

func (p *parser) snapshot(body []byte) error {
	const extension, header, checksumSize = 4, 12, 4
	if len(body) < header {
		return errShortBlock
	}
	flags, file := body[0], body[header:]
	if flags&flagExternal != 0 {
		return fmt.Errorf("the snapshot is in another file, %q; join the two with rzxtool", text(file[min(len(file), checksumSize):]))
	}
	file, err := p.expand(file, flags)
	if err != nil {
		return err
	}
	name := fmt.Sprintf("%s: offset %d: snapshot.%s", p.Name, p.offset, text(body[extension:][:4]))
	p.next = Part{Snapshot: file, SnapshotName: name}
	return nil
}

func (p *parser) input(body []byte) error {
	const startT, flagsAt, header = 5, 9, 13
	if len(body) < header {
		return errShortBlock
	}
	count, flags := int64(le.Uint32(body)), body[flagsAt]
	switch {
	case flags&flagEncrypted != 0:
		return errors.New("the frames are encrypted")
	case count > int64(maxFrames-p.frames):
		return fmt.Errorf("more than the limit of %d frames", maxFrames)
	case count == 0:
		return nil
	case len(p.Parts) == 0 && p.next.Snapshot == nil:
		return errors.New("the recording has no snapshot to start from; add one with rzxtool")
	}
	part := p.next
	part.T = int(le.Uint32(body[startT:]) & 0x7FFFFFFF)
	var err error
	// What comes before the cut in a shortened file still plays.
	if part.inputs, err = p.expand(body[header:], flags); err != nil && !errors.Is(err, io.ErrUnexpectedEOF) {
		return err
	}
	part.frames = splitFrames(part.inputs, int(count))
	if len(part.frames) < int(count) {
		p.warn("the block ends after %d of its %d frames", len(part.frames), count)
	}
	if len(part.frames) > 0 {
		p.Parts, p.next = append(p.Parts, part), Part{}
		p.frames += len(part.frames)
	}
	return nil
}

// splitFrames finds up to count whole frames in data.
func splitFrames(data []byte, count int) []frame {
	const header = 4
	frames := make([]frame, 0, min(count, len(data)/header))
	var f frame
	for at := 0; len(frames) < count && len(data)-at >= header; {
		f.fetches = le.Uint16(data[at:])
		inputs := le.Uint16(data[at+2:])
		at += header
		if inputs != repeatInputs {
			f.start, f.count = uint32(at), inputs
			if at += int(inputs); at > len(data) {
				break
			}
		}
		frames = append(frames, f)
	}
	return frames
}

// expand undoes compression if flags ask for it. With an error it returns what
// could be read.
func (p *parser) expand(data []byte, flags byte) ([]byte, error) {
	if flags&flagCompressed == 0 {
		return data, nil
	}
	stream, err := zlib.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("damaged compressed data: %w", err)
	}
	data, err = io.ReadAll(io.LimitReader(stream, int64(maxExpanded-p.expanded)+1))
	if p.expanded += len(data); p.expanded > maxExpanded {
		return nil, errTooLarge
	}
	if err != nil {
		return data, fmt.Errorf("damaged compressed data: %w", err)
	}
	return data, nil
}

// text reads a string that ends at a zero byte or at the end of its field.
func text(field []byte) string {
	s, _, _ := strings.Cut(string(field), "\x00")
	return strings.TrimSpace(s)
}
