package machine

// dma is the ZX-Uno's DMA engine. It takes the bus from the CPU between
// instructions, for a whole block in burst mode or for one byte at a time when timed.
type dma struct {
	Control                                       uint8
	Source, Destination, Prescaler, Length, Probe uint16
	HighByte                                      bool // the next read of a 16-bit register
	Reached                                       bool // the probe address went by

	From, To, Left uint16 // of the transfer under way
	Next           int64  // when a timed byte is due
}

const (
	dmaControl = 0xA0 + iota
	dmaSource
	dmaDestination
	dmaPrescaler
	dmaLength
	dmaProbe
	dmaStatus
)

// Bits of the control register.
const (
	dmaMode       = 0x03
	dmaOff        = 0
	dmaBurst      = 1
	dmaLoop       = 3
	dmaToPort     = 0x04
	dmaFromPort   = 0x08
	dmaProbeWrite = 0x10

	dmaStepsPerByte = 4
)

func isDMARegister(register uint8) bool { return register >= dmaControl && register <= dmaStatus }

func (d *dma) word(register uint8) *uint16 {
	return [...]*uint16{&d.Source, &d.Destination, &d.Prescaler, &d.Length, &d.Probe}[register-dmaSource]
}

func (d *dma) read(register uint8) (value uint8) {
	switch register {
	case dmaControl:
		return d.Control
	case dmaStatus:
		if d.Reached {
			value = 0x80
		}
		d.Reached = false
	default:
		value = uint8(*d.word(register))
		if d.HighByte {
			value = uint8(*d.word(register) >> 8)
		}
	}
	d.HighByte = !d.HighByte
	return value
}

func (d *dma) write(now int64, register, value uint8) {
	switch register {
	case dmaControl:
		idle := d.Control&dmaMode == dmaOff
		d.Control = value & (dmaMode | dmaToPort | dmaFromPort | dmaProbeWrite)
		if idle {
			d.rewind()
			d.Next = now + d.period()
		}
	case dmaStatus:
	default: // bytes shift in from the top, so the low one comes first
		word := d.word(register)
		*word = *word>>8 | uint16(value)<<8
	}
}

func (d *dma) rewind() { d.From, d.To, d.Left = d.Source, d.Destination, d.Length }

// step is the engine's cycle in ticks. Ports slow it from 28 to 3.5 MHz.
func (d *dma) step() int64 {
	if d.Control&(dmaToPort|dmaFromPort) != 0 {
		return TicksPerT
	}
	return 1
}

func (d *dma) period() int64 { return (int64(d.Prescaler) + 1) * d.step() }

// due returns the tick from which the engine wants the bus.
func (d *dma) due() int64 {
	switch d.Control & dmaMode {
	case dmaOff:
		return never
	case dmaBurst:
		return 0
	}
	return d.Next
}

// transfer moves the bytes that are due at now, but starts none at or after limit.
func (m *Machine) transfer(now, limit int64) {
	d := &m.board.DMA
	start := now
	for now < limit && d.due() <= now {
		if d.Left == 0 {
			if d.Control&dmaMode != dmaLoop {
				d.Control &^= dmaMode
				break
			}
			d.rewind()
		}
		step := d.step()
		if d.Left != 0 {
			m.transferByte(now)
		}
		now += dmaStepsPerByte * step
		// Requests that fall due while the engine is busy or waiting are lost, not queued.
		if period := d.period(); d.Next <= now {
			d.Next += (now-d.Next)/period*period + period
		}
	}
	m.holdCPU(now - start)
}

func (m *Machine) transferByte(now int64) {
	d := &m.board.DMA
	from, to, control := d.From, d.To, d.Control
	if control&dmaProbeWrite == 0 && from == d.Probe || control&dmaProbeWrite != 0 && to == d.Probe {
		d.Reached = true
	}
	d.Left--
	var value uint8
	if control&dmaFromPort != 0 {
		value = m.readPort(now, from)
	} else {
		value = m.Peek(from)
		d.From++
	}
	if control&dmaToPort != 0 {
		m.writePort(now, to, value)
	} else {
		m.store(now, to, value)
		d.To++
	}
}
