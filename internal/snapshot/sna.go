package snapshot

import "fmt"

// Offsets in an SNA file. The 128K form goes on where the 48K form ends.
const (
	snaI      = 0
	snaIFF    = 19
	snaR      = 20
	snaSP     = 23
	snaIM     = 25
	snaBorder = 26
	snaRAM    = 27
	snaSize48 = snaRAM + 3*BankSize
	snaPC     = snaSize48
	sna7FFD   = snaPC + 2
	snaTRDOS  = sna7FFD + 1
	snaBanks  = snaTRDOS + 1
)

const snaIFF2Bit = 0x04

func snaLayout(c *Registers) layout {
	return layout{1: &c.AltHL, 3: &c.AltDE, 5: &c.AltBC, 7: &c.AltAF, 9: &c.HL, 11: &c.DE,
		13: &c.BC, 15: &c.IY, 17: &c.IX, 21: &c.AF, snaSP: &c.SP}
}

// snaBankOrder lists the banks of the 128K form: the three that are paged in,
// which may hold one twice, and then the rest.
func snaBankOrder(port7FFD byte) []int {
	top := int(port7FFD & bankMask)
	order := []int{5, 2, top}
	for _, bank := range []int{0, 1, 3, 4, 6, 7} {
		if bank != top {
			order = append(order, bank)
		}
	}
	return order
}

func looksSNA(data []byte) bool {
	switch len(data) {
	case snaSize48, snaBanks + 5*BankSize, snaBanks + 6*BankSize:
		return data[snaIM] <= 2
	}
	return false
}

func (r *reader) readSNA() error {
	if len(r.data) < snaSize48 {
		return r.fail(len(r.data), "the file ends early: an SNA snapshot has at least %d bytes", snaSize48)
	}
	c := &r.CPU
	snaLayout(c).read(r.data)
	c.I, c.R = r.data[snaI], r.data[snaR]
	c.IFF2 = r.data[snaIFF]&snaIFF2Bit != 0
	c.IFF1 = c.IFF2
	r.setIM(snaIM, r.data[snaIM])
	r.PortFE = r.data[snaBorder] & borderMask
	if len(r.data) < snaBanks+BankSize {
		return r.readSNA48()
	}
	return r.readSNA128()
}

func (r *reader) readSNA48() error {
	r.Model, r.T = Spectrum48, Spectrum48.usualT()
	r.setRAM48(r.data[snaRAM:])
	low, high := r.ram(r.CPU.SP), r.ram(r.CPU.SP+1)
	if low == nil || high == nil {
		return r.fail(snaSP, "the stack pointer %04X is in ROM, so the program counter is lost", r.CPU.SP)
	}
	r.CPU.PC = uint16(*high)<<8 | uint16(*low)
	r.CPU.SP += 2
	r.warnOfBytesAfter(snaSize48)
	return nil
}

func (r *reader) readSNA128() error {
	// The file names no machine, but the form was made for, and is mostly used on, the Pentagon.
	r.Model, r.T = Pentagon, Pentagon.usualT()
	r.Beta = &Beta{Paged: r.data[snaTRDOS] == 1, System: betaUsualSystem}
	r.CPU.PC = le.Uint16(r.data[snaPC:])
	r.Port7FFD = r.data[sna7FFD]
	offset := snaRAM
	for _, bank := range snaBankOrder(r.Port7FFD) {
		if offset == snaSize48 {
			offset = snaBanks
		}
		if copy(r.RAM[bank][:], r.data[offset:]) < BankSize {
			return r.fail(len(r.data), "the file ends inside RAM bank %d", bank)
		}
		offset += BankSize
	}
	r.warnOfBytesAfter(offset)
	return nil
}

// betaUsualSystem selects the first side of drive A, as TR-DOS does.
const betaUsualSystem = 0x3C

func (s *Snapshot) encodeSNA() ([]byte, error) {
	switch {
	case s.Model == SE:
		return nil, cannotHold(SNA, "the memory of the Spectrum SE")
	case s.Model == Plus3 && s.Port1FFD&specialPaging != 0:
		return nil, cannotHold(SNA, "the all-RAM paging of the +3")
	case !s.Model.paged():
		return s.encodeSNA48()
	}
	data := s.snaHeader()
	for _, bank := range snaBankOrder(s.Port7FFD) {
		if len(data) == snaSize48 {
			data = le.AppendUint16(data, s.CPU.PC)
			data = append(data, s.Port7FFD, flag(s.Beta != nil && s.Beta.Paged, 1))
		}
		data = append(data, s.RAM[bank][:]...)
	}
	return data, nil
}

// encodeSNA48 pushes PC, for which the header has no place, in a copy of s.
func (s *Snapshot) encodeSNA48() ([]byte, error) {
	pushed := *s
	pushed.Model = Spectrum48
	pushed.CPU.SP -= 2
	low, high := pushed.ram(pushed.CPU.SP), pushed.ram(pushed.CPU.SP+1)
	if low == nil || high == nil {
		return nil, cannotHold(SNA, fmt.Sprintf("a program whose stack (%04X) has no room in RAM", s.CPU.SP))
	}
	*low, *high = byte(s.CPU.PC), byte(s.CPU.PC>>8)
	return append(pushed.snaHeader(), pushed.ram48()...), nil
}

func (s *Snapshot) snaHeader() []byte {
	header := make([]byte, snaRAM)
	snaLayout(&s.CPU).write(header)
	header[snaI], header[snaR], header[snaIM] = s.CPU.I, s.CPU.R, s.CPU.IM
	header[snaIFF] = flag(s.CPU.IFF2, snaIFF2Bit)
	header[snaBorder] = s.PortFE & borderMask
	return header
}
