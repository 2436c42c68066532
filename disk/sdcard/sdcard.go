// Package sdcard is an SD card as seen over SPI.
//
// The card has two inputs: [Card.Select] is the chip-select line, and
// [Card.Exchange] clocks one byte in each direction. Its contents come from a
// [Medium]. It answers as a high-capacity card (block addresses) to a host that
// says it can use one, and as a standard card (byte addresses) to any other, so
// old and new drivers both work with any medium. As in SPI mode after power-on,
// the CRCs it receives are not checked; those it sends are right.
package sdcard

// A Medium holds a card's 512-byte sectors.
type Medium interface {
	Sectors() uint32
	ReadSector(n uint32, dst *[512]byte) error
	WriteSector(n uint32, src *[512]byte) error
}

const (
	sectorSize  = 512
	commandSize = 6
	crcSize     = 2
	idleLine    = 0xFF // what a line that nobody drives reads as
)

// What the card does once Buffer[Next:End] has been sent.
const (
	transferNone       = iota
	transferReadMany   // send the next sector
	transferWriteOne   // wait for a start token
	transferWriteMany  // wait for a start or stop token
	transferReceiveOne // take a data block
	transferReceiveMany
)

// Tokens that frame data blocks.
const (
	tokenStart      = 0xFE
	tokenStartMany  = 0xFC
	tokenStop       = 0xFD
	tokenAccepted   = 0x05
	tokenWriteError = 0x0D
	tokenReadError  = 0x01
	tokenOutOfRange = 0x08
)

// A busy card holds its output low, and lets go in the middle of a byte. UnoDOS
// waits for such a byte: given 00 and then FF, it polls 12,750 times after each
// write, and it writes a sector for each character of a SAVE.
const (
	busy     = 0x00
	busyEnds = 0x0F
)

// State is all that a card remembers apart from its contents. The zero value is
// a card just powered on, and any value is safe to run.
type State struct {
	Selected       bool
	Ready          bool // initialisation has finished
	Starting       bool // initialisation has begun
	BlockAddressed bool
	AppCommand     bool // the last command was CMD55
	Failed         bool // a transfer has failed since the status was last read
	Transfer       uint8
	Sector         uint32 // the next one to transfer

	Command    [commandSize]byte
	CommandLen uint8

	// Buffer[Next:End] waits to be sent. While a block arrives, Buffer[:Received] holds it.
	Buffer    [sectorSize + 8]byte
	Next, End uint16
	Received  uint16
}

// A Card is a card slot. The zero value is an empty one.
type Card struct {
	State
	Medium Medium // nil for an empty slot
}

// Select sets the chip-select line. Releasing it drops a command or a data
// block that has only partly arrived, so a reset never writes half a sector.
func (c *Card) Select(on bool) {
	c.Selected = on
	if on {
		return
	}
	c.CommandLen = 0
	if c.receiving() {
		c.Transfer = transferNone
	}
}

// Exchange sends the card a byte and returns the one it sent meanwhile.
func (c *Card) Exchange(b byte) byte {
	if !c.Selected || c.Medium == nil {
		return idleLine
	}
	if c.receiving() {
		c.receive(b)
		return idleLine
	}
	if c.Next >= c.End && c.Transfer == transferReadMany {
		c.reply(idleLine)
		c.sendSector()
	}
	out := byte(idleLine)
	if c.Next < c.End {
		out = c.Buffer[int(c.Next)%len(c.Buffer)]
		c.Next++
	}
	if b != idleLine || c.CommandLen > 0 {
		c.listen(b)
	}
	return out
}

func (c *Card) receiving() bool {
	return c.Transfer == transferReceiveOne || c.Transfer == transferReceiveMany
}

// listen takes a byte that may be part of a command or a token.
func (c *Card) listen(b byte) {
	const startMask, startBits = 0xC0, 0x40
	switch {
	case c.CommandLen > 0 || b&startMask == startBits:
		c.Command[c.CommandLen%commandSize] = b
		if c.CommandLen++; c.CommandLen >= commandSize {
			c.CommandLen = 0
			c.execute()
		}
	case b == tokenStart && c.Transfer == transferWriteOne:
		c.Transfer, c.Received = transferReceiveOne, 0
	case b == tokenStartMany && c.Transfer == transferWriteMany:
		c.Transfer, c.Received = transferReceiveMany, 0
	case b == tokenStop && c.Transfer == transferWriteMany:
		c.Transfer = transferNone
		c.reply(idleLine, busy, busyEnds)
	}
}

// receive takes a byte of a data block, and writes the sector after the last.
func (c *Card) receive(b byte) {
	c.Buffer[int(c.Received)%len(c.Buffer)] = b
	if c.Received++; c.Received < sectorSize+crcSize {
		return
	}
	if c.Transfer == transferReceiveMany {
		c.Transfer = transferWriteMany
	} else {
		c.Transfer = transferNone
	}
	if c.Sector >= c.Medium.Sectors() || c.Medium.WriteSector(c.Sector, (*[sectorSize]byte)(c.Buffer[:])) != nil {
		c.Failed = true
		c.reply(tokenWriteError)
		return
	}
	c.Sector++
	c.reply(tokenAccepted, busy, busyEnds)
}

// reply replaces whatever was waiting to be sent.
func (c *Card) reply(bytes ...byte) {
	c.Next, c.End = 0, 0
	c.send(bytes...)
}

func (c *Card) send(bytes ...byte) {
	c.End += uint16(copy(c.Buffer[c.End:], bytes))
}

// sendBlock adds a start token, the data and its CRC to a short reply.
func (c *Card) sendBlock(data []byte) {
	c.send(tokenStart)
	c.send(data...)
	c.sendCRC(data)
}

func (c *Card) sendCRC(data []byte) {
	crc := crc16(data)
	c.send(byte(crc>>8), byte(crc))
}

// sendSector adds the next sector, or an error token, to a short reply.
func (c *Card) sendSector() {
	data := (*[sectorSize]byte)(c.Buffer[c.End+1:])
	switch {
	case c.Sector >= c.Medium.Sectors():
		c.failRead(tokenOutOfRange)
	case c.Medium.ReadSector(c.Sector, data) != nil:
		c.failRead(tokenReadError)
	default:
		c.send(tokenStart)
		c.End += sectorSize
		c.sendCRC(data[:])
		c.Sector++
	}
}

func (c *Card) failRead(token byte) {
	c.Failed, c.Transfer = true, transferNone
	c.send(token)
}
