package sdcard

import "encoding/binary"

// Command numbers. An application command is one that follows cmdApp.
const (
	cmdGoIdle        = 0
	cmdStartMMC      = 1
	cmdInterface     = 8
	cmdSendCSD       = 9
	cmdSendCID       = 10
	cmdStop          = 12
	cmdStatus        = 13
	cmdBlockLength   = 16
	cmdReadOne       = 17
	cmdReadMany      = 18
	appCmdEraseCount = 23
	cmdWriteOne      = 24
	cmdWriteMany     = 25
	appCmdStart      = 41
	cmdApp           = 55
	cmdReadOCR       = 58
	cmdCRCOnOff      = 59
)

// Bits of R1, the first byte of every reply.
const (
	r1OK             = 0x00
	r1Idle           = 0x01
	r1IllegalCommand = 0x04
	r1AddressError   = 0x20
	r1ParameterError = 0x40
)

const (
	hostHighCapacity = 1 << 30 // in the argument of the two start commands
	statusError      = 0x04    // in the second byte of the status
	ocrPoweredUp     = 0x80
	ocrHighCapacity  = 0x40
)

// execute answers the command that has just arrived.
func (c *Card) execute() {
	index := c.Command[0] & 0x3F
	argument := binary.BigEndian.Uint32(c.Command[1:])
	app := c.AppCommand
	c.AppCommand, c.Transfer = false, transferNone

	switch {
	case index == cmdGoIdle:
		c.State = State{Selected: true}
		c.answer(r1OK)
	case index == cmdStartMMC, index == appCmdStart && app:
		c.start(argument)
	case index == cmdInterface:
		c.answer(r1OK)
		c.send(0, 0, byte(argument>>8)&0x0F, byte(argument))
	case index == cmdApp:
		c.AppCommand = true
		c.answer(r1OK)
	case index == cmdReadOCR:
		c.answer(r1OK)
		c.send(c.ocrFlags(), 0xFF, 0x80, 0) // 2.7 to 3.6 V
	case index == cmdCRCOnOff, index == appCmdEraseCount && app:
		c.answer(r1OK)
	case c.Ready:
		c.executeReady(index, argument)
	default:
		c.answer(r1IllegalCommand)
	}
}

// executeReady answers the commands that need an initialised card.
func (c *Card) executeReady(index byte, argument uint32) {
	switch index {
	case cmdSendCSD:
		c.sendRegister(csd(c.Medium.Sectors(), c.BlockAddressed))
	case cmdSendCID:
		c.sendRegister(cid())
	case cmdStop:
		c.answer(r1OK)
		c.send(busy, busyEnds)
	case cmdStatus:
		c.sendStatus()
	case cmdBlockLength:
		if argument == sectorSize || c.BlockAddressed {
			c.answer(r1OK)
		} else {
			c.answer(r1ParameterError)
		}
	case cmdReadOne:
		c.read(argument, transferNone)
	case cmdReadMany:
		c.read(argument, transferReadMany)
	case cmdWriteOne:
		c.begin(argument, transferWriteOne)
	case cmdWriteMany:
		c.begin(argument, transferWriteMany)
	default:
		c.answer(r1IllegalCommand)
	}
}

// answer starts a reply with the one-byte gap that real cards leave, then R1.
func (c *Card) answer(r1 byte) {
	if !c.Ready {
		r1 |= r1Idle
	}
	c.reply(idleLine, r1)
}

// start reports "still starting" once, as no real card is ready at the first asking.
func (c *Card) start(argument uint32) {
	if !c.Ready {
		c.Ready, c.Starting = c.Starting, true
		c.BlockAddressed = argument&hostHighCapacity != 0
	}
	c.answer(r1OK)
}

func (c *Card) ocrFlags() byte {
	switch {
	case !c.Ready:
		return 0
	case c.BlockAddressed:
		return ocrPoweredUp | ocrHighCapacity
	}
	return ocrPoweredUp
}

func (c *Card) sendStatus() {
	status := byte(0)
	if c.Failed {
		status, c.Failed = statusError, false
	}
	c.answer(r1OK)
	c.send(status)
}

func (c *Card) sendRegister(r register) {
	c.answer(r1OK)
	c.send(idleLine)
	c.sendBlock(r[:])
}

func (c *Card) read(address uint32, transfer uint8) {
	if c.begin(address, transfer) {
		c.send(idleLine)
		c.sendSector()
	}
}

// begin answers a read or write command and reports whether its address is good.
func (c *Card) begin(address uint32, transfer uint8) bool {
	if !c.BlockAddressed {
		if address%sectorSize != 0 {
			c.answer(r1AddressError)
			return false
		}
		address /= sectorSize
	}
	if address >= c.Medium.Sectors() {
		c.answer(r1ParameterError)
		return false
	}
	c.Sector, c.Transfer = address, transfer
	c.answer(r1OK)
	return true
}
