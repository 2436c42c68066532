package snapshot

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"regexp"
	"strings"
)

// szxMaxBlocks bounds the work that a small file of compressed blocks can ask for.
const szxMaxBlocks = 1024

type szxReader struct {
	*reader
	minorVersion byte
	offset       int // of the block being read
	hasCPU       bool
	swappedAF    bool
}

// szxBlocks holds the least size of each block that is read, and its reader.
var szxBlocks = map[string]struct {
	size int
	read func(*szxReader, []byte) error
}{
	szxCreator:  {0, (*szxReader).creator},
	szxCPU:      {szxCPUSize, (*szxReader).cpu},
	szxPorts:    {4, (*szxReader).ports},
	szxRAM:      {3, (*szxReader).bank},
	szxDock:     {3, (*szxReader).slot},
	szxROM:      {6, (*szxReader).rom},
	szxAY:       {18, (*szxReader).ay},
	szxTimex:    {2, (*szxReader).timex},
	szxPalette:  {66, (*szxReader).palette},
	szxBeta:     {10, (*szxReader).beta},
	szxKeyboard: {4, (*szxReader).keyboard},
	szxJoystick: {5, (*szxReader).joystick},
}

// szxMissed names the skipped blocks that a program may depend on.
var szxMissed = map[string]string{
	"TAPE": "tape", "DSK\x00": "+3 disk", "BDSK": "TR-DOS disk", "IF2R": "ROM cartridge",
	"IF1\x00": "Interface 1", "MFCE": "Multiface", "PLSD": "+D", "OPUS": "Opus Discovery",
	"DIDE": "divIDE", "DMMC": "divMMC", "ZXAT": "ZXATASP", "ZXCF": "ZXCF", "GS\x00\x00": "General Sound",
}

func (r *reader) readSZX() error {
	switch {
	case !looksSZX(r.data):
		return r.fail(0, "not an SZX snapshot: it does not begin with %s", szxSignature)
	case len(r.data) < szxHeader:
		return r.fail(len(r.data), "the file ends inside the header of an SZX snapshot")
	case r.data[szxVersion] != 1:
		return r.fail(szxVersion, "unknown SZX version %d.%d", r.data[szxVersion], r.data[szxVersion+1])
	case int(r.data[szxMachine]) >= len(szxMachines):
		return r.fail(szxMachine, "unknown machine type %d", r.data[szxMachine])
	}
	if err := r.setMachine(szxMachine, szxMachines[r.data[szxMachine]]); err != nil {
		return err
	}
	z := szxReader{reader: r, minorVersion: r.data[szxVersion+1], offset: szxHeader}
	if err := z.blocks(); err != nil {
		return err
	}
	return z.finish()
}

func (z *szxReader) blocks() error {
	for count := 0; len(z.data)-z.offset >= szxBlockHeader; count++ {
		if count == szxMaxBlocks {
			return z.fail(z.offset, "more than the limit of %d blocks", szxMaxBlocks)
		}
		rest := z.data[z.offset:]
		id, size, body := string(rest[:4]), int64(le.Uint32(rest[4:])), rest[szxBlockHeader:]
		if _, known := szxBlocks[id]; !known && (size > int64(len(body)) || id[0] == 0) {
			break // padding
		}
		if err := z.block(id, size, body); err != nil {
			return z.fail(z.offset, "block %s: %v", strings.TrimRight(id, "\x00"), err)
		}
		z.offset += szxBlockHeader + int(size)
	}
	z.warnOfBytesAfter(z.offset)
	return nil
}

func (z *szxReader) block(id string, size int64, rest []byte) error {
	kind, known := szxBlocks[id]
	switch {
	case size > int64(len(rest)):
		return fmt.Errorf("needs %d bytes, but only %d are left", size, len(rest))
	case size < int64(kind.size):
		return fmt.Errorf("has %d bytes, but needs %d", size, kind.size)
	case known:
		return kind.read(z, rest[:size])
	}
	if what, missed := szxMissed[id]; missed {
		z.warn(z.offset, "ignored the snapshot's %s", what)
	}
	return nil
}

func (z *szxReader) finish() error {
	if !z.hasCPU {
		return z.fail(len(z.data), "the file ends without the Z80's registers")
	}
	if z.Model == SE && !z.hasBank[SEBank] {
		z.RAM[SEBank], z.hasBank[SEBank] = z.RAM[2], true
	}
	c := &z.CPU
	if z.swappedAF {
		c.AF, c.AltAF = bits.ReverseBytes16(c.AF), bits.ReverseBytes16(c.AltAF)
	}
	// Emulators differ on whether PC has moved past the HALT.
	if c.Halted && !z.isHalt(c.PC) && z.isHalt(c.PC-1) {
		c.PC--
	}
	return z.checkBanks()
}

func (z *szxReader) isHalt(addr uint16) bool {
	opcode := z.ram(addr)
	return opcode != nil && *opcode == opcodeHalt
}

// swapsAF matches the releases of libspectrum that wrote A before F.
var swapsAF = regexp.MustCompile(`libspectrum: 0\.([0-4]\.|5\.0)`)

func (z *szxReader) creator(body []byte) error {
	z.swappedAF = len(body) > szxCreatorSize && swapsAF.Match(body[szxCreatorSize:])
	return nil
}

func (z *szxReader) cpu(body []byte) error {
	c := &z.CPU
	szxLayout(c).read(body)
	c.I, c.R = body[szxI], body[szxR]
	c.IFF1, c.IFF2 = body[szxIFF1] != 0, body[szxIFF2] != 0
	z.setIM(z.offset+szxBlockHeader+szxIM, body[szxIM])
	z.T = int(le.Uint32(body[szxT:]) % uint32(z.Model.frameLength()))
	if flags := body[szxCPUFlags]; z.minorVersion >= 1 {
		c.AfterEI, c.Halted, c.FlagsSet = flags&szxAfterEI != 0, flags&szxHalted != 0, flags&szxFlagsSet != 0
	}
	if z.minorVersion < 4 {
		c.MemPtr = 0
	}
	z.hasCPU = true
	return nil
}

func (z *szxReader) ports(body []byte) error {
	border, port7FFD, port1FFD, portFE := body[0], body[1], body[2], body[3]
	z.PortFE = portFE&^borderMask | border&borderMask
	if z.Model.paged() {
		z.Port7FFD = port7FFD
	}
	if z.Model == Plus3 {
		z.Port1FFD = port1FFD
	}
	return nil
}

func (z *szxReader) bank(body []byte) error {
	flags, bank := body[0], body[2]
	if bank > SEBank || bank == SEBank && z.Model != SE {
		return nil // of a larger machine, about which setMachine has warned
	}
	z.hasBank[bank] = true
	return unpack(z.RAM[bank][:], body[3:], flags)
}

func (z *szxReader) slot(body []byte) error {
	flags, slot, slots := body[0], int(body[2]), &z.EX
	if flags&szxSlotIsDock != 0 {
		slots = &z.Dock
	}
	if slot >= len(slots) {
		return fmt.Errorf("there is no page %d", slot)
	}
	slots[slot] = new([SlotSize]byte)
	return unpack(slots[slot][:], body[3:], flags)
}

func (z *szxReader) rom(body []byte) error {
	const mostROMs = 4
	size := le.Uint32(body[2:])
	if size == 0 || size > mostROMs*BankSize || size%BankSize != 0 {
		return fmt.Errorf("no machine has %d bytes of ROM", size)
	}
	z.ROM = make([]byte, size)
	return unpack(z.ROM, body[6:], body[0])
}

func (z *szxReader) ay(body []byte) error {
	z.AY = &AY{Selected: body[1], Registers: [16]byte(body[2:])}
	return nil
}

func (z *szxReader) timex(body []byte) error {
	z.PortF4, z.PortFF = body[0], body[1]
	return nil
}

func (z *szxReader) palette(body []byte) error {
	z.ULAplus = &ULAplus{Enabled: body[0]&1 != 0, Selected: body[1], Palette: [64]byte(body[2:])}
	return nil
}

func (z *szxReader) beta(body []byte) error {
	z.Beta = &Beta{
		Paged: body[0]&szxBetaPaged != 0, Outward: body[0]&szxBetaOutward != 0,
		System: body[5], Track: body[6], Sector: body[7], Data: body[8], Status: body[9],
	}
	return nil
}

func (z *szxReader) keyboard(body []byte) error {
	z.Issue2 = body[0]&szxIssue2 != 0
	if len(body) > 4 {
		return z.joystick(body) // the one that the cursor keys stand for, at the same offset
	}
	return nil
}

func (z *szxReader) joystick(body []byte) error {
	for joystick, id := range szxJoysticks {
		if id == body[4] && z.Joystick == NoJoystick {
			z.Joystick = joystick
		}
	}
	return nil
}

// unpack fills dst from src, which is compressed if flags say so.
func unpack(dst, src []byte, flags byte) error {
	var from io.Reader = bytes.NewReader(src)
	if flags&szxCompressed != 0 {
		var err error
		if from, err = zlib.NewReader(from); err != nil {
			return fmt.Errorf("damaged compressed data: %w", err)
		}
	}
	// Asking for one more byte reaches the checksum.
	data, err := io.ReadAll(io.LimitReader(from, int64(len(dst))+1))
	switch {
	case err != nil:
		return fmt.Errorf("damaged compressed data: %w", err)
	case len(data) < len(dst):
		return fmt.Errorf("holds %d bytes of memory, not %d", len(data), len(dst))
	case len(data) > len(dst):
		return errors.New("holds more memory than fits")
	}
	copy(dst, data)
	return nil
}
