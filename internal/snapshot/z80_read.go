package snapshot

import (
	"bytes"
	"encoding/binary"
)

func (r *reader) readZ80() error {
	const endsEarly = "the file ends inside the header of a Z80 snapshot"
	if len(r.data) < z80LaterPC {
		return r.fail(len(r.data), endsEarly)
	}
	size, ok := z80HeaderSize(r.data)
	if !ok {
		return r.fail(z80HeaderV1, "no version of the Z80 format has a header of %d bytes", size)
	}
	if len(r.data) < size {
		return r.fail(len(r.data), endsEarly)
	}
	header := r.data[:size]
	r.readZ80Registers(header)
	if size == z80HeaderV1 {
		return r.readZ80v1Memory()
	}
	if err := r.readZ80Machine(header); err != nil {
		return err
	}
	r.CPU.PC = le.Uint16(header[z80LaterPC:])
	r.readZ80Ports(header)
	if size >= z80HeaderV3 {
		r.readZ80v3Fields(header)
	}
	return r.readZ80Blocks(size)
}

func (r *reader) readZ80Registers(header []byte) {
	c, flags, mode := &r.CPU, z80FlagsOf(header), header[z80Mode]
	z80Layout(c).read(header)
	c.AF, c.AltAF = binary.BigEndian.Uint16(header[z80AF:]), binary.BigEndian.Uint16(header[z80AltAF:])
	c.PC = le.Uint16(header[z80PC:])
	c.I, c.R = header[z80I], header[z80R]&0x7F|flags<<7
	c.IFF1, c.IFF2 = header[z80IFF1] != 0, header[z80IFF2] != 0
	r.setIM(z80Mode, mode&3)
	r.PortFE = flags >> 1 & borderMask
	r.Issue2 = mode&z80Issue2 != 0
	r.Joystick = z80Joysticks[mode>>6]
}

func (r *reader) readZ80v1Memory() error {
	r.Model, r.T = Spectrum48, Spectrum48.usualT()
	ram, body := make([]byte, 3*BankSize), r.data[z80HeaderV1:]
	var used, filled int
	if z80FlagsOf(r.data)&z80Compressed != 0 {
		body = bytes.TrimSuffix(body, []byte(z80EndMarker))
		used, filled = expand(ram, body)
	} else {
		filled = copy(ram, body)
		used = filled
	}
	if filled < len(ram) {
		return r.fail(len(r.data), "the file ends after %d of the %d bytes of RAM", filled, len(ram))
	}
	r.setRAM48(ram)
	if used < len(body) {
		r.warnOfBytesAfter(z80HeaderV1 + used)
	}
	return nil
}

func (r *reader) readZ80Machine(header []byte) error {
	id := header[z80Hardware]
	if len(header) == z80HeaderV2 && (id == 3 || id == 4) {
		id++ // version 3 moved the 128K up by one
	}
	kind, known := z80Machines[id]
	if !known {
		return r.fail(z80Hardware, "unknown machine type %d", id)
	}
	if kind.model == Spectrum48 && header[z80Options]&z80Modified != 0 {
		kind = spectrum16K
	}
	if withInterface1 := id == 1 || id == 5; withInterface1 && header[z80PortFF] == 0xFF {
		r.warn(z80PortFF, "made while the Interface 1 ROM was paged in; that interface is not emulated")
	}
	return r.setMachine(z80Hardware, kind)
}

func (r *reader) readZ80Ports(header []byte) {
	switch {
	case r.Model.paged():
		r.Port7FFD = header[z80Paging]
	case r.Model.timex():
		r.PortF4, r.PortFF = header[z80Paging], header[z80PortFF]
	}
	if r.Model.paged() || header[z80Options]&z80HasAY != 0 {
		r.AY = &AY{Selected: header[z80AYSelected], Registers: [16]byte(header[z80AY:])}
	}
	if r.Model == Plus3 {
		// Without port 1FFD, take the two ROMs that match those of the 128K.
		r.Port1FFD = r.Port7FFD & 0x10 >> 2
		if len(header) == z80HeaderPlus3 {
			r.Port1FFD = header[z80Port1FFD]
		}
	}
}

func (r *reader) readZ80v3Fields(header []byte) {
	// The low counter runs down through each quarter of the frame. The high one
	// counts the quarters, and is 3 in the first.
	quarter := r.Model.frameLength() / 4
	if low := int(le.Uint16(header[z80TLow:])); low < quarter {
		r.T = int((header[z80THigh]+1)%4)*quarter + quarter - 1 - low
	}
	keyNames := len(z80Sinclair2Keys) / 2
	if r.Joystick == Sinclair2 && !bytes.HasPrefix(header[z80KeyMap+keyNames:], []byte(z80Sinclair2Keys[keyNames:])) {
		r.Joystick = NoJoystick
	}
}

func (r *reader) readZ80Blocks(offset int) error {
	for len(r.data)-offset >= z80BlockHeader {
		length, page := int(le.Uint16(r.data[offset:])), int(r.data[offset+2])
		packed := length != z80Uncompressed
		if !packed {
			length = BankSize
		}
		body := r.data[offset+z80BlockHeader:]
		if length == 0 || length > len(body) {
			if length == 0 || len(r.missingBanks()) == 0 {
				break // padding, or the level data of an SLT file
			}
			return r.fail(offset, "memory page %d needs %d bytes, but only %d are left", page, length, len(body))
		}
		if err := r.readZ80Page(offset, page, body[:length], packed); err != nil {
			return err
		}
		offset += z80BlockHeader + length
	}
	r.warnOfBytesAfter(offset)
	return r.checkBanks()
}

func (r *reader) readZ80Page(offset, page int, body []byte, packed bool) error {
	for _, bank := range r.Model.banks() {
		if z80Page(r.Model, bank) != page {
			continue
		}
		r.hasBank[bank] = true
		if !packed {
			copy(r.RAM[bank][:], body)
		} else if _, filled := expand(r.RAM[bank][:], body); filled < BankSize {
			return r.fail(offset, "memory page %d expands to %d bytes, not %d", page, filled, BankSize)
		}
		return nil
	}
	r.warn(offset, "ignored memory page %d, which the %s does not have", page, r.Model)
	return nil
}
