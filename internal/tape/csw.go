package tape

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

const (
	cswSignature = "Compressed Square Wave\x1A"
	cswRLE       = 1
	cswZRLE      = 2
	cswStartHigh = 1 // in the flags
)

var errTooManyRecorded = fmt.Errorf("more than the limit of %d recorded pulses", maxRecorded)

func (p *parser) readCSW(data []byte) error {
	r := &reader{data: data, at: len(cswSignature)}
	var rate, compression, flags uint32
	switch major, minor := r.u8(), r.u8(); {
	case major == 1:
		const reserved = 3
		rate, compression, flags = r.u16(), r.u8(), r.u8()
		r.bytes(reserved)
	case major == 2:
		const programName = 16
		rate, _, compression, flags = r.u32(), r.u32(), r.u8(), r.u8()
		r.bytes(r.u8() + programName)
	case !r.short:
		return p.errorAt(len(cswSignature), "CSW version %d.%02d is not supported, only versions 1 and 2", major, minor)
	}
	if r.short {
		return p.errorAt(len(data), "the file ends in the middle of the CSW header")
	}
	offset := r.at
	if r.left() == 0 {
		return nil
	}
	pulses, err := p.cswPulses(offset, r.rest(), rate, compression)
	if err != nil {
		return p.errorAt(offset, "%w", err)
	}
	return p.addRecording(offset, pulses, flags&cswStartHigh != 0)
}

// cswPulses decodes lengths counted in samples: a byte each, or a zero and
// then four bytes.
func (p *parser) cswPulses(offset int, data []byte, rate, compression uint32) ([]uint32, error) {
	if rate == 0 {
		return nil, errors.New("the sample rate is 0")
	}
	var source io.Reader = bytes.NewReader(data)
	switch compression {
	case cswRLE:
	case cswZRLE:
		var err error
		if source, err = zlib.NewReader(source); err != nil {
			return nil, fmt.Errorf("the pulses cannot be unpacked: %w", err)
		}
	default:
		return nil, fmt.Errorf("compression type %d is unknown", compression)
	}
	r := bufio.NewReader(source)
	clock := sampleClock{rate: uint64(rate)}
	var pulses []uint32
	for {
		samples, err := readCSWLength(r)
		switch {
		case errors.Is(err, io.EOF):
			return pulses, nil
		case errors.Is(err, io.ErrUnexpectedEOF):
			p.warn(offset, "the recording is cut short")
			return pulses, nil
		case err != nil:
			return nil, fmt.Errorf("the pulses cannot be unpacked: %w", err)
		}
		if p.recorded++; p.recorded > maxRecorded {
			return nil, errTooManyRecorded
		}
		pulses = append(pulses, clock.tstates(uint64(samples)))
	}
}

func readCSWLength(r *bufio.Reader) (uint32, error) {
	if short, err := r.ReadByte(); err != nil || short != 0 {
		return uint32(short), err
	}
	var long [4]byte
	_, err := io.ReadFull(r, long[:])
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return binary.LittleEndian.Uint32(long[:]), err
}
