package machine

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"testing"
)

// memoryCard is a small SD card whose contents are a plain value.
type memoryCard [16][512]byte

func (c *memoryCard) Sectors() uint32 { return uint32(len(c)) }

func (c *memoryCard) ReadSector(n uint32, dst *[512]byte) error {
	*dst = c[n]
	return nil
}

func (c *memoryCard) WriteSector(n uint32, src *[512]byte) error {
	c[n] = *src
	return nil
}

// exerciser is a ROM that writes a table of ports for ever. After each write it
// reads the keyboard port, and scribbles on the screen.
func exerciser(writes [][2]uint16) []byte {
	const table = 0x0100
	rom := make([]byte, bankSize)
	copy(rom, []byte{
		0xF3,             // di
		0x11, 0x00, 0x40, // ld de,$4000
		0x21, 0x00, 0x01, // again: ld hl,table
		0x4E, 0x23, 0x46, 0x23, // next: ld c,(hl); inc hl; ld b,(hl); inc hl
		0x78, 0xB1, 0x28, 0xF5, // ld a,b; or c; jr z,again
		0x7E, 0x23, 0xED, 0x79, // ld a,(hl); inc hl; out (c),a
		0xDB, 0xFE, 0xED, 0x5F, // in a,($FE); ld a,r
		0x12, 0x13, 0xCB, 0xAA, 0xCB, 0xBA, 0xCB, 0xF2, // ld (de),a; inc de; res 5,d; res 7,d; set 6,d
		0x18, 0xE6, // jr next
	})
	entries := rom[table:table]
	for _, w := range writes {
		entries = append(binary.LittleEndian.AppendUint16(entries, w[0]), byte(w[1]))
	}
	return rom
}

// busyWrites keep the card, the DMA engine, the sound and the palette all at work.
func busyWrites(random *rand.Rand) (writes [][2]uint16) {
	out := func(port uint16, values ...uint16) {
		for _, value := range values {
			writes = append(writes, [2]uint16{port, value})
		}
	}
	register := func(number uint16, values ...uint16) {
		out(0xFC3B, number)
		out(0xFD3B, values...)
	}
	command := func(bytes ...uint16) { out(0xEB, append(bytes, slices.Repeat([]uint16{0xFF}, 8)...)...) }
	someByte := func() uint16 { return uint16(random.UintN(256)) }

	out(0xE7, 0xFE)
	command(0x40, 0, 0, 0, 0, 0x95)
	command(0x48, 0, 0, 1, 0xAA, 0x87)
	for range 2 {
		command(0x77, 0, 0, 0, 0, 0xFF)
		command(0x69, 0x40, 0, 0, 0, 0xFF)
	}
	// A burst sends the screen to the card as one sector.
	register(dmaControl, dmaOff)
	command(0x58, 0, 0, 0, 0, 0xFF)
	out(0xEB, 0xFE)
	register(dmaSource, 0x00, 0x40)
	register(dmaDestination, 0xEB, 0x00)
	register(dmaLength, 0x02, 0x02)
	register(dmaControl, dmaBurst|dmaToPort)
	command()
	// Then a timed loop plays the screen through the DAC.
	register(dmaDestination, 0xDF, 0x00)
	register(dmaPrescaler, 100+someByte(), 0)
	register(dmaControl, dmaLoop|dmaToPort)
	for range 100 {
		out(0xFFFD, someByte()%14)
		out(0xBFFD, someByte())
		out(0x00FE, someByte())
		out(0xBF3B, someByte()%65)
		out(0xFF3B, someByte())
		out(0x00FF, someByte()%64)
		register(unoSpeed, someByte())
	}
	return writes
}

func build(tb testing.TB, model Model, rom []byte) (*Machine, *memoryCard) {
	tb.Helper()
	config := Config{Model: model, ROM: bytes.Repeat(rom, designs[model].roms), Options: Options{ULAplus: true, Joystick: Kempston}}
	switch model {
	case Chloe, Spectrum128:
		config.DivMMC = rom[:pageSize]
	case Pentagon:
		config.TRDOS = rom
	}
	m, err := New(config)
	if err != nil {
		tb.Fatal(err)
	}
	card := new(memoryCard)
	m.InsertCard(card)
	m.SetDrawing(true)
	m.SetListening(true)
	return m, card
}

// show runs whole frames with run, and digests all that could be seen and heard.
func show(m *Machine, frames int, run func() bool) [sha256.Size]byte {
	var seen []byte
	for range frames {
		for !run() {
		}
		seen = append(seen, m.Picture().Pix...)
		seen, _ = binary.Append(seen, binary.LittleEndian, m.Sound())
		seen, _ = binary.Append(seen, binary.LittleEndian, m.Registers())
	}
	return sha256.Sum256(seen)
}
