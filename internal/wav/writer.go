// Package wav writes the machine's sound to a WAV file as it is made.
package wav

import (
	"bufio"
	"cmp"
	"encoding/binary"
	"errors"
	"math"
	"os"

	"se280/internal/hostfile"
	"se280/internal/sound"
)

const (
	formatPCM     = 1
	channels      = 2
	bytesPerValue = 2
	blockSize     = channels * bytesPerValue
	headerSize    = 44

	// maxData keeps the whole file within what its 32-bit sizes can count.
	maxData = (math.MaxUint32 - headerSize) / blockSize * blockSize
)

// errFull means that the file has reached the most that the format allows.
// It holds all the sound up to that point, and is good once it is closed.
var errFull = errors.New("a WAV file cannot hold more than 4 GiB (about 6 hours)")

// Writer writes 16-bit stereo at sound.SampleRate. Its errors read "path: cause".
type Writer struct {
	file *os.File
	out  *bufio.Writer
	size int64 // of the samples, in bytes
}

// Create starts a file, which may be a pipe. Until Close, its header claims the
// greatest length, so players read to the end of a file that was never closed.
func Create(path string) (*Writer, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	if _, err := file.Write(header(maxData)); err != nil {
		_ = file.Close()
		return nil, hostfile.Describe(path, err)
	}
	return &Writer{file: file, out: bufio.NewWriterSize(file, 64<<10)}, nil
}

// Write adds samples, left then right.
func (w *Writer) Write(samples []int16) error {
	var full error
	if room := (maxData - w.size) / bytesPerValue; int64(len(samples)) > room {
		samples, full = samples[:room], errFull
	}
	if w.out.Available() < len(samples)*bytesPerValue {
		_ = w.out.Flush() // the Write below repeats any error
	}
	data := w.out.AvailableBuffer()
	for _, sample := range samples {
		data = binary.LittleEndian.AppendUint16(data, uint16(sample))
	}
	n, err := w.out.Write(data)
	w.size += int64(n)
	return w.describe(cmp.Or(err, full))
}

// Close puts the true length in the header and closes the file.
func (w *Writer) Close() error {
	err := w.out.Flush()
	if info, statErr := w.file.Stat(); err == nil && statErr == nil && info.Mode().IsRegular() {
		_, err = w.file.WriteAt(header(uint32(w.size)), 0)
	}
	return w.describe(cmp.Or(err, w.file.Close()))
}

func (w *Writer) describe(err error) error {
	if err == nil {
		return nil
	}
	return hostfile.Describe(w.file.Name(), err)
}

func header(dataSize uint32) []byte {
	le := binary.LittleEndian
	h := le.AppendUint32([]byte("RIFF"), headerSize-8+dataSize)
	h = le.AppendUint32(append(h, "WAVEfmt "...), 16)
	h = le.AppendUint16(h, formatPCM)
	h = le.AppendUint16(h, channels)
	h = le.AppendUint32(h, sound.SampleRate)
	h = le.AppendUint32(h, sound.SampleRate*blockSize)
	h = le.AppendUint16(h, blockSize)
	h = le.AppendUint16(h, 8*bytesPerValue)
	return le.AppendUint32(append(h, "data"...), dataSize)
}
