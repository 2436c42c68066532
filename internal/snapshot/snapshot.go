// Package snapshot reads and writes the files in which emulators exchange the
// state of a Spectrum: SNA, Z80 and SZX, and the SCR picture, which it treats
// as the snapshot of a machine that only shows that picture.
//
// The package knows no machine. Every format goes to and from one Snapshot.
package snapshot

// A Model is the name of the machine that a snapshot needs.
type Model string

// The models, by the names that the command line uses.
const (
	Spectrum48  Model = "48k"
	Spectrum128 Model = "128k"
	Plus3       Model = "plus3"
	Pentagon    Model = "pentagon"
	TC2048      Model = "tc2048"
	SE          Model = "se"
)

// Sizes of the units of memory.
const (
	BankSize = 0x4000 // a bank of RAM, or one ROM
	SlotSize = 0x2000 // an eighth of the DOCK or of EX
)

// SEBank is the ninth bank of RAM, which the Spectrum SE shows at 8000.
const SEBank = 8

// Bits of ports 7FFD and 1FFD.
const (
	bankMask      = 0x07
	shadowScreen  = 0x08
	specialPaging = 0x01
)

const (
	borderMask = 0x07
	opcodeHalt = 0x76
)

// A Snapshot is a Spectrum stopped between two instructions.
type Snapshot struct {
	Model Model
	CPU   Registers
	T     int // T-states since the frame interrupt began

	// RAM is numbered as on the 128K. A 48K machine has banks 5, 2 and 0.
	RAM      [SEBank + 1][BankSize]byte
	Dock, EX [8]*[SlotSize]byte // nil for a slot that is not in the file
	ROM      []byte             // the ROMs in order, if the file brings its own

	// The last values written to the ports.
	PortFE, Port7FFD, Port1FFD, PortF4, PortFF byte

	// A device is nil when the machine does not have it.
	AY      *AY
	ULAplus *ULAplus
	Beta    *Beta

	Joystick Joystick
	Issue2   bool // port FE reads as on an issue 2 board
}

// Registers is the state of the Z80.
type Registers struct {
	AF, BC, DE, HL             uint16
	AltAF, AltBC, AltDE, AltHL uint16
	IX, IY, SP, PC, MemPtr     uint16
	I, R, IM                   byte
	IFF1, IFF2                 bool
	Halted                     bool // PC is then the address of the HALT
	AfterEI                    bool // no interrupt is accepted before the next instruction
	FlagsSet                   bool // the last instruction wrote F, which SCF and CCF can tell
}

// AY is the state of the sound chip.
type AY struct {
	Selected  byte
	Registers [16]byte
}

// ULAplus is the state of the 64-colour palette.
type ULAplus struct {
	Enabled  bool
	Selected byte
	Palette  [64]byte
}

// Beta is the state of the Beta 128 disk interface.
type Beta struct {
	Paged                               bool // the TR-DOS ROM is at 0000
	Outward                             bool // the last step was towards track 0
	System, Track, Sector, Data, Status byte
}

// A Joystick is the interface that the program was set up for.
type Joystick uint8

// The joysticks.
const (
	NoJoystick Joystick = iota
	Kempston
	Cursor
	Sinclair1 // keys 6 to 0
	Sinclair2 // keys 1 to 5
)

// paged tells whether the model has port 7FFD.
func (m Model) paged() bool { return m != Spectrum48 && m != TC2048 }

// timex tells whether the model has the Timex screen modes.
func (m Model) timex() bool { return m == TC2048 || m == SE }

// banks lists the model's RAM.
func (m Model) banks() []int {
	switch {
	case m == SE:
		return []int{0, 1, 2, 3, 4, 5, 6, 7, SEBank}
	case m.paged():
		return []int{0, 1, 2, 3, 4, 5, 6, 7}
	}
	return []int{5, 2, 0}
}

// frameLength is the number of T-states between interrupts.
func (m Model) frameLength() int {
	switch m {
	case Spectrum128, Plus3:
		return 311 * 228
	case Pentagon:
		return 320 * 224
	}
	return 312 * 224
}

// usualT is the time given to a file that records none: one line before the
// interrupt, which is about where the emulators that wrote such files stopped.
func (m Model) usualT() int { return m.frameLength() - 224 }

// ram returns the byte of RAM that the CPU sees at addr, or nil for ROM.
func (s *Snapshot) ram(addr uint16) *byte {
	if slot := addr / SlotSize; s.Model.timex() && s.PortF4>>slot&1 != 0 {
		page := s.Dock[slot]
		if s.PortFF&0x80 != 0 {
			page = s.EX[slot]
		}
		if page != nil {
			return &page[addr%SlotSize]
		}
	}
	const rom = -1
	banks := [4]int{rom, 5, 2, 0}
	if s.Model.paged() {
		banks[3] = int(s.Port7FFD & bankMask)
	}
	if s.Model == SE {
		banks[2] = SEBank
	}
	if s.Model == Plus3 && s.Port1FFD&specialPaging != 0 {
		banks = [4][4]int{{0, 1, 2, 3}, {4, 5, 6, 7}, {4, 5, 6, 3}, {4, 7, 6, 3}}[s.Port1FFD>>1&3]
	}
	if bank := banks[addr/BankSize]; bank != rom {
		return &s.RAM[bank][addr%BankSize]
	}
	return nil
}

// setRAM48 fills the three banks of a 48K machine from one run of bytes.
func (s *Snapshot) setRAM48(data []byte) {
	for i, bank := range Spectrum48.banks() {
		copy(s.RAM[bank][:], data[i*BankSize:])
	}
}

func (s *Snapshot) ram48() []byte {
	data := make([]byte, 0, 3*BankSize)
	for _, bank := range Spectrum48.banks() {
		data = append(data, s.RAM[bank][:]...)
	}
	return data
}
