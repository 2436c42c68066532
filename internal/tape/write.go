package tape

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
)

// A Take is something that a machine has saved: the Data of a standard block,
// with flag and checksum, or else the Pulses of any other signal.
type Take struct {
	Data   []byte
	Pulses []uint32
}

// CheckWritable says why takes could not be added to file, which is what the
// file called name holds so far, if anything.
func CheckWritable(name string, file []byte) error {
	_, err := formatToWrite(name, file)
	return err
}

func formatToWrite(name string, file []byte) (Format, error) {
	format := formatByName(name)
	if len(file) > 0 {
		t, err := Parse(name, file)
		if err != nil {
			return "", err
		}
		if t.ragged {
			return "", fmt.Errorf("%s: its end is damaged, so nothing added to it could be read", name)
		}
		format = t.Format
	}
	if format != TAP && format != TZX {
		return "", fmt.Errorf("%s: only a .tap or a .tzx file can be saved to", name)
	}
	return format, nil
}

// Append returns file with takes added. A new file is TAP or TZX by its name.
func Append(name string, file []byte, takes ...Take) ([]byte, error) {
	format, err := formatToWrite(name, file)
	if err != nil {
		return nil, err
	}
	file = slices.Clip(file)
	if format == TZX && len(file) == 0 {
		file = append([]byte(tzxSignature), tzxMajor, tzxMinor)
	}
	for _, take := range takes {
		switch {
		case take.Data == nil && format == TAP:
			return nil, fmt.Errorf("%s: a TAP file holds only standard blocks: save to a .tzx file", name)
		case take.Data == nil:
			file = appendCSWBlock(file, take.Pulses)
		case len(take.Data) > math.MaxUint16:
			return nil, fmt.Errorf("%s: a block of %d bytes is too long for the format", name, len(take.Data))
		case format == TZX:
			file = binary.LittleEndian.AppendUint16(append(file, tzxStandard), standardPause)
			fallthrough
		default:
			file = append(binary.LittleEndian.AppendUint16(file, uint16(len(take.Data))), take.Data...)
		}
	}
	// What could not be read back is not saved.
	if _, err := Parse(name, file); err != nil {
		return nil, fmt.Errorf("the tape is full: %w", err)
	}
	return file, nil
}

// appendCSWBlock keeps pulses to the nearest 10 T-states, in which the usual
// ones take a byte each.
func appendCSWBlock(file []byte, pulses []uint32) []byte {
	const (
		unit = 10
		rate = Clock / unit
	)
	le := binary.LittleEndian
	body := le.AppendUint16(nil, standardPause)
	body = le.AppendUint32(body, cswRLE<<24|rate)
	body = le.AppendUint32(body, uint32(len(pulses)))
	for _, pulse := range pulses {
		if samples := max(1, (pulse+unit/2)/unit); samples <= math.MaxUint8 {
			body = append(body, byte(samples))
		} else {
			body = le.AppendUint32(append(body, 0), samples)
		}
	}
	return append(le.AppendUint32(append(file, tzxCSW), uint32(len(body))), body...)
}
