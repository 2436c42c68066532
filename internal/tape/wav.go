package tape

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
)

const (
	riffHeaderSize = 12

	wavPCM        = 1
	wavFloat      = 3
	wavExtensible = 0xFFFE

	leastSampleRate = 4000
	mostSampleRate  = 768000
)

// A sound is the samples of a WAV file.
type sound struct {
	rate, channels, width int // width is in bytes
	decode                func([]byte) float64
	data                  []byte
}

func (s *sound) frames() int { return len(s.data) / (s.channels * s.width) }

func (s *sound) sample(frame, channel int) float64 {
	return s.decode(s.data[(frame*s.channels+channel)*s.width:])
}

func (p *parser) readWAV(data []byte) error {
	var s *sound
	for r := (&reader{data: data, at: riffHeaderSize}); r.left() > 0; {
		offset := r.at
		tag, size := string(r.bytes(4)), r.u32()
		chunk := r.sub(size)
		switch {
		case tag == "fmt ":
			var err error
			if s, err = readWAVFormat(chunk); err != nil {
				return p.errorAt(offset, "%w", err)
			}
		case tag == "data" && s == nil:
			return p.errorAt(offset, "the samples come before their format")
		case tag == "data":
			if s.data = chunk.data; size == 0 { // a recorder that never went back to fill it in
				s.data = r.rest()
			} else if r.short {
				p.warn(offset, "the recording is cut short")
			}
			pulses, startsHigh, err := s.pulses()
			if err != nil {
				return p.errorAt(offset, "%w", err)
			}
			return p.addRecording(offset, pulses, startsHigh)
		}
		r.bytes(size % 2)
	}
	return p.errorAt(len(data), "the file ends before any samples")
}

func readWAVFormat(r *reader) (*sound, error) {
	encoding, channels, rate := r.u16(), r.u16(), r.u32()
	_, _, bits := r.u32(), r.u16(), r.u16() // after bytes a second and bytes a frame
	if encoding == wavExtensible {
		const beforeEncoding = 8
		r.bytes(beforeEncoding)
		encoding = r.u16()
	}
	s := &sound{rate: int(rate), channels: int(channels), width: int(bits+7) / 8}
	s.decode = sampleDecoder(encoding, s.width)
	switch {
	case r.short:
		return nil, errors.New("the format chunk is cut short")
	case s.decode == nil:
		return nil, fmt.Errorf("%d-bit samples in encoding %d are not supported: convert the file to PCM", bits, encoding)
	case channels == 0:
		return nil, errors.New("the sound has no channels")
	case rate < leastSampleRate || rate > mostSampleRate:
		return nil, fmt.Errorf("a sample rate of %d Hz is outside %d to %d", rate, leastSampleRate, mostSampleRate)
	}
	return s, nil
}

// sampleDecoder returns a function that gives a sample from -1 to 1, or nil.
func sampleDecoder(encoding uint32, width int) func([]byte) float64 {
	inRange := func(v float64) float64 {
		if math.IsNaN(v) {
			return 0
		}
		return max(-1, min(v, 1))
	}
	switch {
	case encoding == wavPCM && width == 1:
		return func(b []byte) float64 { return (float64(b[0]) - 128) / 128 }
	case encoding == wavPCM && width >= 2 && width <= 4: // the top 16 bits are plenty
		return func(b []byte) float64 { return float64(int16(binary.LittleEndian.Uint16(b[width-2:]))) / 32768 }
	case encoding == wavFloat && width == 4:
		return func(b []byte) float64 { return inRange(float64(math.Float32frombits(binary.LittleEndian.Uint32(b)))) }
	case encoding == wavFloat && width == 8:
		return func(b []byte) float64 { return inRange(math.Float64frombits(binary.LittleEndian.Uint64(b))) }
	}
	return nil
}
