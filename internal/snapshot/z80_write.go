package snapshot

import (
	"encoding/binary"
	"slices"
)

func (s *Snapshot) encodeZ80(version int) ([]byte, error) {
	switch {
	case s.Model == SE:
		return nil, cannotHold(Z80, "the memory of the Spectrum SE")
	case s.Beta != nil && s.Beta.Paged:
		return nil, cannotHold(Z80, "a machine that is running TR-DOS")
	case version == 1:
		return s.encodeZ80v1()
	case version == 2 && s.Model == Plus3 && s.Port1FFD&specialPaging != 0:
		return nil, cannotHold(Z80v2, "the all-RAM paging of the +3")
	}
	data := s.z80LaterHeader(version)
	for _, bank := range s.Model.banks() {
		body := compress(s.RAM[bank][:])
		length := len(body)
		if version == 3 && length >= BankSize {
			body, length = s.RAM[bank][:], z80Uncompressed
		}
		data = le.AppendUint16(data, uint16(length))
		data = append(data, byte(z80Page(s.Model, bank)))
		data = append(data, body...)
	}
	return data, nil
}

func (s *Snapshot) encodeZ80v1() ([]byte, error) {
	if s.Model.paged() {
		return nil, cannotHold(Z80v1, "more than 48K of RAM")
	}
	if s.CPU.PC == 0 {
		return nil, cannotHold(Z80v1, "a program counter of 0")
	}
	header := s.z80Header(z80HeaderV1)
	le.PutUint16(header[z80PC:], s.CPU.PC)
	header[z80Flags] |= z80Compressed
	return slices.Concat(header, compress(s.ram48()), []byte(z80EndMarker)), nil
}

// z80Header fills in the fields that all versions share.
func (s *Snapshot) z80Header(size int) []byte {
	header, c := make([]byte, size), &s.CPU
	z80Layout(c).write(header)
	binary.BigEndian.PutUint16(header[z80AF:], c.AF)
	binary.BigEndian.PutUint16(header[z80AltAF:], c.AltAF)
	header[z80I], header[z80R] = c.I, c.R&0x7F
	header[z80Flags] = c.R>>7 | s.PortFE&borderMask<<1
	header[z80IFF1], header[z80IFF2] = flag(c.IFF1, 1), flag(c.IFF2, 1)
	joystick := slices.Index(z80Joysticks, s.Joystick)
	if joystick < 0 {
		joystick = slices.Index(z80Joysticks, Kempston) // the one that presses no keys
	}
	header[z80Mode] = c.IM&3 | flag(s.Issue2, z80Issue2) | byte(joystick)<<6
	return header
}

func (s *Snapshot) z80LaterHeader(version int) []byte {
	size := z80HeaderV3
	if version == 2 {
		size = z80HeaderV2
	} else if s.Model == Plus3 {
		size = z80HeaderPlus3
	}
	header := s.z80Header(size)
	le.PutUint16(header[z80HeaderV1:], uint16(size-z80LaterPC))
	le.PutUint16(header[z80LaterPC:], s.CPU.PC)
	header[z80Hardware] = map[Model]byte{Spectrum128: byte(version + 1), Plus3: 7, Pentagon: 9, TC2048: 14}[s.Model]
	switch {
	case s.Model.paged():
		header[z80Paging] = s.Port7FFD
	case s.Model.timex():
		header[z80Paging], header[z80PortFF] = s.PortF4, s.PortFF
	}
	if s.AY != nil {
		header[z80Options] = flag(!s.Model.paged(), z80HasAY)
		header[z80AYSelected] = s.AY.Selected
		copy(header[z80AY:], s.AY.Registers[:])
	}
	if version == 3 {
		s.writeZ80v3Fields(header)
	}
	return header
}

func (s *Snapshot) writeZ80v3Fields(header []byte) {
	quarter := s.Model.frameLength() / 4
	le.PutUint16(header[z80TLow:], uint16(quarter-1-s.T%quarter))
	header[z80THigh] = byte(s.T/quarter+3) % 4
	if s.ram(0) == nil {
		header[z80LowIsROM], header[z80LowIsROM+1] = 0xFF, 0xFF
	}
	if s.Joystick == Sinclair2 {
		copy(header[z80KeyMap:], z80Sinclair2Keys)
	}
	if s.Model == Plus3 {
		header[z80Port1FFD] = s.Port1FFD
	}
}
