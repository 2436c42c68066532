package machine

import "se280/ula"

// zxuno is the register file of the FPGA core that the Chloe is built on.
// On other models it stays zero, which turns all of its features off.
type zxuno struct {
	Selected  uint8
	Registers [256]uint8
}

// Registers with a side effect, and their bits. The device enables, 0E and 0F,
// are only stored. In the core, turning port 1FFD off also stops A14 from being
// decoded for 7FFD; here that would make SE Basic's BEEP, which writes to port
// 00FD, page its own stack away.
const (
	unoConfig          = 0x00
	configDivNMIOff    = 0x04
	configIssue2       = 0x08
	configTimingLow    = 0x10
	configNoContention = 0x20
	configTimingHigh   = 0x40
	configLock         = 0x80

	unoScancode     = 0x04
	unoKeyStatus    = 0x05
	keyStatusNew    = 0x01
	keyStatusExtend = 0x02
	keyStatusUp     = 0x04

	unoSpeed   = 0x0B
	speedShift = 6

	unoRasterLine    = 0x0C
	unoRasterControl = 0x0D
	rasterLineHigh   = 0x01
	rasterOn         = 0x02
	rasterFrameOff   = 0x04
	rasterActive     = 0x80
)

var zxunoTimings = [...]ula.Timing{timing48, timing128, timingPentagon, timingNTSC}

var zxunoPorts = []port{
	{mask: 0xFFFF, match: 0xFC3B,
		read: func(m *Machine, _ int64, _ uint16) uint8 { return m.board.ZXUno.Selected },
		write: func(m *Machine, _ int64, _ uint16, value uint8) {
			m.board.ZXUno.Selected, m.board.DMA.HighByte = value, false
		}},
	{mask: 0xFFFF, match: 0xFD3B, read: (*Machine).readZXUno, write: (*Machine).writeZXUno},
	{mask: 0xFFFF, match: 0x8E3B, write: (*Machine).writePrismSpeed,
		read: func(m *Machine, _ int64, _ uint16) uint8 { return m.board.ZXUno.Registers[unoSpeed] >> speedShift }},
}

func (z *zxuno) divNMIOff() bool         { return z.Registers[unoConfig]&configDivNMIOff != 0 }
func (z *zxuno) issue2() bool            { return z.Registers[unoConfig]&configIssue2 != 0 }
func (z *zxuno) contentionOff() bool     { return z.Registers[unoConfig]&configNoContention != 0 }
func (z *zxuno) frameInterruptOff() bool { return z.Registers[unoRasterControl]&rasterFrameOff != 0 }

// timing returns the entry of zxunoTimings for the next frame.
func (z *zxuno) timing() uint8 {
	config := z.Registers[unoConfig]
	return config&configTimingHigh/configTimingHigh*2 + config&configTimingLow/configTimingLow
}

// resetZXUno stops the raster interrupt and the DMA. The other registers last until power-off.
func (m *Machine) resetZXUno() {
	if !m.design.zxuno {
		return
	}
	z := &m.board.ZXUno
	z.Selected, z.Registers[unoRasterLine], z.Registers[unoRasterControl] = 0, 0xFF, rasterLineHigh
	m.board.DMA = dma{}
	m.applySpeed(m.Now())
}

func (m *Machine) readZXUno(now int64, _ uint16) uint8 {
	z := &m.board.ZXUno
	value := z.Registers[z.Selected]
	switch {
	case z.Selected == unoKeyStatus:
		z.Registers[unoKeyStatus] &^= keyStatusNew
	case z.Selected == unoRasterControl:
		if p, at := m.rasterPulse(), now-m.board.Clock.FrameStart; at >= p.start && at < p.end {
			value |= rasterActive
		}
	case isDMARegister(z.Selected):
		return m.board.DMA.read(z.Selected)
	}
	return value
}

func (m *Machine) writeZXUno(now int64, _ uint16, value uint8) {
	z := &m.board.ZXUno
	register := &z.Registers[z.Selected]
	switch z.Selected {
	case unoScancode, unoKeyStatus: // a write goes to the keyboard, not the register
	case unoConfig:
		*register = value | *register&configLock
		m.refreshMemory()
	case unoSpeed:
		*register = value
		m.applySpeed(now)
	case unoRasterControl:
		*register = value & (rasterLineHigh | rasterOn | rasterFrameOff)
	default:
		*register = value
		if isDMARegister(z.Selected) {
			m.board.DMA.write(now, z.Selected, value)
		}
	}
	m.reschedule()
}

// writePrismSpeed takes a speed code; all codes above 3 are the top speed too.
func (m *Machine) writePrismSpeed(now int64, _ uint16, value uint8) {
	if value < 16 {
		speed := &m.board.ZXUno.Registers[unoSpeed]
		*speed = *speed&(1<<speedShift-1) | min(value&7, 3)<<speedShift
		m.applySpeed(now)
	}
}

func (m *Machine) applySpeed(now int64) {
	m.setSpeed(now, baseShift-m.board.ZXUno.Registers[unoSpeed]>>speedShift)
}

// rasterPulse starts as the beam leaves the paper of the line before the chosen one.
func (m *Machine) rasterPulse() pulse {
	const (
		lineLeadT = 2 // the core's line starts this long before Timing.FirstPixel
		startT    = 128
		lengthT   = 32
	)
	control := m.board.ZXUno.Registers[unoRasterControl]
	line := int(control&rasterLineHigh)<<8 | int(m.board.ZXUno.Registers[unoRasterLine])
	if control&rasterOn == 0 || line > m.timing.Lines {
		return pulse{}
	}
	t := int64((m.timing.FirstPixel - lineLeadT + (line-1)*m.timing.LineT + startT) % m.timing.FrameT())
	return pulse{t * TicksPerT, (t + lengthT) * TicksPerT}
}

func (z *zxuno) receive(key Scancode) {
	status := uint8(keyStatusNew)
	if key.Extended {
		status |= keyStatusExtend
	}
	if key.Released {
		status |= keyStatusUp
	}
	z.Registers[unoScancode], z.Registers[unoKeyStatus] = key.Code, status
}
