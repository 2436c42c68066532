package sdcard

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math/rand/v2"
	"testing"
)

type memory struct {
	sectors [8][512]byte
	size    uint32
	err     error
}

func (m *memory) Sectors() uint32 { return m.size }

func (m *memory) ReadSector(n uint32, dst *[512]byte) error {
	*dst = m.sectors[n]
	return m.err
}

func (m *memory) WriteSector(n uint32, src *[512]byte) error {
	if m.err == nil {
		m.sectors[n] = *src
	}
	return m.err
}

// host drives a card as a driver would.
type host struct {
	Card
	medium *memory
	t      testing.TB
}

func newHost(t testing.TB) *host {
	h := &host{medium: &memory{size: 8}, t: t}
	random := rand.NewChaCha8([32]byte{})
	for i := range h.medium.sectors {
		_, _ = random.Read(h.medium.sectors[i][:])
	}
	h.Medium = h.medium
	h.Select(true)
	return h
}

func started(t testing.TB, argument uint32) *host {
	h := newHost(t)
	h.command(cmdGoIdle, 0, r1Idle)
	for _, r1 := range []byte{r1Idle, r1OK} {
		h.command(cmdApp, 0, r1Idle)
		h.command(appCmdStart, argument, r1)
	}
	return h
}

func (h *host) write(data ...byte) {
	for _, b := range data {
		h.Exchange(b)
	}
}

func (h *host) read(count int) []byte {
	data := make([]byte, count)
	for i := range data {
		data[i] = h.Exchange(0xFF)
	}
	return data
}

// expect waits up to the eight bytes that the standard allows, then compares.
func (h *host) expect(want ...byte) {
	h.t.Helper()
	got := h.read(1)
	for i := 0; i < 8 && got[0] == 0xFF; i++ {
		got = h.read(1)
	}
	if got = append(got, h.read(len(want)-1)...); !bytes.Equal(got, want) {
		h.t.Fatalf("got % X, want % X", got, want)
	}
}

func (h *host) command(index byte, argument uint32, reply ...byte) {
	h.t.Helper()
	h.write(append(binary.BigEndian.AppendUint32([]byte{0x40 | index}, argument), 0xFF)...)
	h.expect(reply...)
}

func (h *host) block(size int) []byte {
	h.t.Helper()
	h.expect(tokenStart)
	data := h.read(size + crcSize)
	if crc16(data) != 0 {
		h.t.Fatal("wrong CRC")
	}
	return data[:size]
}

func (h *host) expectSector(n int) {
	h.t.Helper()
	if !bytes.Equal(h.block(512), h.medium.sectors[n][:]) {
		h.t.Fatalf("that was not sector %d", n)
	}
}

func (h *host) sendBlock(token, fill byte) {
	h.write(0xFF, token)
	h.write(bytes.Repeat([]byte{fill}, 512+crcSize)...)
}

func (h *host) holds(n int, fill byte) bool {
	return bytes.Count(h.medium.sectors[n][:], []byte{fill}) == 512
}

// The examples are those of the SD physical layer specification.
func TestCRCs(t *testing.T) {
	if got := crc7([]byte{0x40, 0, 0, 0, 0}); got != 0x4A {
		t.Errorf("CRC7 of CMD0 is %02X", got)
	}
	if got := crc7([]byte{0x48, 0, 0, 1, 0xAA}); got != 0x43 {
		t.Errorf("CRC7 of CMD8 is %02X", got)
	}
	if got := crc16(bytes.Repeat([]byte{0xFF}, 512)); got != 0x7FA1 {
		t.Errorf("CRC16 of a block of FF is %04X", got)
	}
}

func TestSilentWhenEmptyOrDeselected(t *testing.T) {
	h := newHost(t)
	h.Select(false)
	h.command(cmdGoIdle, 0, 0xFF)
	h.Select(true)
	h.Medium = nil
	h.command(cmdGoIdle, 0, 0xFF)
}

func TestStartUp(t *testing.T) {
	h := newHost(t)
	h.command(cmdGoIdle, 0, r1Idle)
	h.command(cmdInterface, 0x1AA, r1Idle, 0, 0, 1, 0xAA)
	h.command(cmdReadOne, 0, r1Idle|r1IllegalCommand)
	h.command(appCmdStart, 0, r1Idle|r1IllegalCommand)
	h.command(cmdReadOCR, 0, r1Idle, 0, 0xFF, 0x80, 0)

	h = started(t, hostHighCapacity)
	h.command(cmdReadOCR, 0, r1OK, 0xC0, 0xFF, 0x80, 0)
	h.command(cmdSendCID, 0, r1OK)
	if id := h.block(16); string(id[3:8]) != "SE280" || id[15] != crc7(id[:15])<<1|1 {
		t.Errorf("CID % X", id)
	}
	h.command(60, 0, r1IllegalCommand)
}

func TestAnOldHostGetsByteAddresses(t *testing.T) {
	h := started(t, 0)
	h.command(cmdReadOCR, 0, r1OK, 0x80, 0xFF, 0x80, 0)
	h.command(cmdBlockLength, 512, r1OK)
	h.command(cmdBlockLength, 256, r1ParameterError)
	h.command(cmdReadOne, 3, r1AddressError)
	h.command(cmdReadOne, 3*512, r1OK)
	h.expectSector(3)
}

func TestCSDCoversTheMedium(t *testing.T) {
	field := func(r []byte, high, low int) (value uint64) {
		for bit := high; bit >= low; bit-- {
			value = value<<1 | uint64(r[15-bit/8]>>(bit%8)&1)
		}
		return value
	}
	for _, sectors := range []uint32{1, 8192, 8193, 131072, 131071, 1 << 21, 1<<21 + 1, 1 << 22} {
		for _, argument := range []uint32{0, hostHighCapacity} {
			h := started(t, argument)
			h.medium.size = sectors
			h.command(cmdSendCSD, 0, r1OK)
			r := h.block(16)
			unit, units := uint64(1024), field(r, 69, 48)+1
			if field(r, 127, 126) == 0 {
				unit, units = 1<<(field(r, 49, 47)+2+field(r, 83, 80)-9), field(r, 73, 62)+1
			}
			if size := unit * units; size < uint64(sectors) || size-unit >= uint64(sectors) {
				t.Errorf("%d sectors are described as %d units of %d", sectors, units, unit)
			}
		}
	}
}

func TestReading(t *testing.T) {
	h := started(t, hostHighCapacity)
	h.command(cmdReadOne, 8, r1ParameterError)
	h.command(cmdReadOne, 1, r1OK)
	h.expectSector(1)
	h.expect(0xFF)

	h.command(cmdReadMany, 2, r1OK)
	h.expectSector(2)
	h.Select(false) // a video player does this between blocks
	h.Select(true)
	h.expectSector(3)
	h.read(100)
	h.command(cmdStop, 0, r1OK, busy, busyEnds, 0xFF, 0xFF, 0xFF)

	h.command(cmdReadMany, 7, r1OK)
	h.expectSector(7)
	h.expect(tokenOutOfRange, 0xFF, 0xFF)
}

func TestWriting(t *testing.T) {
	h := started(t, hostHighCapacity)
	h.command(cmdWriteOne, 1, r1OK)
	h.sendBlock(tokenStart, 0x51) // data that looks like commands
	h.expect(tokenAccepted, busy, busyEnds, 0xFF)

	h.command(cmdWriteMany, 6, r1OK)
	for _, fill := range []byte{tokenStop, 0xFF} {
		h.sendBlock(tokenStartMany, fill)
		h.expect(tokenAccepted, busy, busyEnds, 0xFF)
	}
	h.sendBlock(tokenStartMany, 0)
	h.expect(tokenWriteError)
	h.write(tokenStop)
	h.expect(busy, busyEnds, 0xFF)
	if !h.holds(1, 0x51) || !h.holds(6, tokenStop) || !h.holds(7, 0xFF) {
		t.Error("the sectors were not written")
	}
}

func TestDeselectingDropsHalfASector(t *testing.T) {
	h := started(t, hostHighCapacity)
	before := h.medium.sectors
	h.command(cmdWriteOne, 1, r1OK)
	h.write(tokenStart, 1, 2, 3)
	h.Select(false)
	h.Select(true)
	h.read(600)
	h.command(cmdStatus, 0, r1OK, 0)
	if h.medium.sectors != before {
		t.Error("the medium changed")
	}
}

func TestMediumErrors(t *testing.T) {
	h := started(t, hostHighCapacity)
	h.medium.err = errors.New("failed")
	h.command(cmdReadOne, 0, r1OK)
	h.expect(tokenReadError)
	h.command(cmdWriteOne, 0, r1OK)
	h.sendBlock(tokenStart, 0)
	h.expect(tokenWriteError)
	h.command(cmdStatus, 0, r1OK, statusError)
	h.command(cmdStatus, 0, r1OK, 0)
}

func TestStateCanBeCopiedInMidBlock(t *testing.T) {
	h := started(t, hostHighCapacity)
	h.command(cmdReadMany, 0, r1OK)
	h.read(300)
	other := newHost(t)
	other.State = h.State
	if !bytes.Equal(h.read(1000), other.read(1000)) {
		t.Error("the copy went its own way")
	}
}

func TestReadingDoesNotAllocate(t *testing.T) {
	h := started(t, hostHighCapacity)
	allocations := testing.AllocsPerRun(10, func() {
		h.write(0x40|cmdReadOne, 0, 0, 0, 1, 0xFF)
		for range 520 {
			h.Exchange(0xFF)
		}
	})
	if allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

// FuzzCard runs any traffic from any state. The medium panics at a sector that it lacks.
func FuzzCard(f *testing.F) {
	f.Add([]byte{1, 1, 1, 1}, []byte{0x40 | cmdReadMany, 0, 0, 0, 7, 0xFF, 0xFF, 0x40 | cmdWriteMany, 0, 0, 0, 7, 0xFF, tokenStartMany, 0xFF})
	f.Add(bytes.Repeat([]byte{0xFF}, 600), []byte{0, 0xFF, 0x7F})
	f.Add([]byte{1, 1, 1, 1, 0, 0, transferReceiveOne, 0xFF}, []byte{0xFF})
	f.Fuzz(func(t *testing.T, state, traffic []byte) {
		h := newHost(t)
		state = append(state, make([]byte, binary.Size(h.State))...)
		if _, err := binary.Decode(state, binary.LittleEndian, &h.State); err != nil {
			t.Fatal(err)
		}
		for _, b := range traffic {
			if h.Exchange(b); b == 0xFF {
				h.read(260)
			} else if b == 0xEE {
				h.Select(!h.Selected)
			}
		}
		h.Select(false)
		h.Select(true)
		h.command(cmdGoIdle, 0, r1Idle)
	})
}

func BenchmarkExchange(b *testing.B) {
	h := started(b, hostHighCapacity)
	b.SetBytes(512)
	for b.Loop() {
		h.write(0x40|cmdReadOne, 0, 0, 0, 1, 0xFF)
		for range 518 {
			h.Exchange(0xFF)
		}
	}
}
