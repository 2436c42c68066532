// Code generated from internal/gen by go generate. DO NOT EDIT.

package z80core

// execute carries out op, whose fetch is already accounted for, and then
// further instructions until the clock runs out or a trap is met.
func (c *CPU) execute(op uint8, pc uint16, clock ticks) (uint16, ticks) {
	_ = *c // one nil check, instead of one in every case
	for {
		switch op {
		case 0x00, 0x40, 0x49, 0x52, 0x5b, 0x6d, 0x7f: // NOP
		case 0x01: // LD BC,nn
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					c.BC = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.BC, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
		case 0x02: // LD (BC),A
			{
				page := c.write[uint(c.BC)>>pageBits]
				if page != nil {
					page[uint(c.BC)&pageMask] = c.A
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.BC, c.A, pc, clock)
				}
			}
			c.WZ = pair(c.A, uint8(c.BC)+1)
		case 0x03: // INC BC
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.BC++
		case 0x04: // INC B
			{
				result := hi(c.BC) + 1
				c.BC = pair(result, uint8(c.BC))
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x05: // DEC B
			{
				result := hi(c.BC) - 1
				c.BC = pair(result, uint8(c.BC))
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x06: // LD B,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.BC = pair(n, uint8(c.BC))
		case 0x07: // RLCA
			{
				result, out := c.A<<1|c.A>>7, c.A>>7
				c.A = result
				c.F = c.F&flagsSZP | result&flagsXY | out
				c.flagsSetAt = uint32(clock)
			}
		case 0x08: // EX AF,AF'
			v := c.AF()
			c.SetAF(c.AltAF)
			c.AltAF = v
		case 0x09: // ADD HL,BC
			{
				if c.read[uint(c.I)>>(pageBits-8)] != nil {
					clock += 7 * tState
				} else {
					pc, clock = c.busIdleIR(7, pc, clock)
				}
				left, right := uint32(c.HL), uint32(c.BC)
				result := left + right
				c.WZ = uint16(left) + 1
				c.HL = uint16(result)
				c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
				c.flagsSetAt = uint32(clock)
			}
		case 0x0a: // LD A,(BC)
			{
				page := c.read[uint(c.BC)>>pageBits]
				if page != nil {
					c.A = page[uint(c.BC)&pageMask]
					clock += 3 * tState
				} else {
					c.A, pc, clock = c.busRead(c.BC, pc, clock)
				}
			}
			c.WZ = c.BC + 1
		case 0x0b: // DEC BC
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.BC--
		case 0x0c: // INC C
			{
				result := uint8(c.BC) + 1
				c.BC = withLow(c.BC, result)
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x0d: // DEC C
			{
				result := uint8(c.BC) - 1
				c.BC = withLow(c.BC, result)
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x0e: // LD C,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.BC = withLow(c.BC, n)
		case 0x0f: // RRCA
			{
				result, out := c.A>>1|c.A<<7, c.A&1
				c.A = result
				c.F = c.F&flagsSZP | result&flagsXY | out
				c.flagsSetAt = uint32(clock)
			}
		case 0x10: // DJNZ e
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var e uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					e = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					e, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.BC -= 0x100
			if hi(c.BC) != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 5, pc, clock)
				}
				pc = pc + uint16(int8(e))
				c.WZ = pc
			}
		case 0x11: // LD DE,nn
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					c.DE = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.DE, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
		case 0x12: // LD (DE),A
			{
				page := c.write[uint(c.DE)>>pageBits]
				if page != nil {
					page[uint(c.DE)&pageMask] = c.A
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.DE, c.A, pc, clock)
				}
			}
			c.WZ = pair(c.A, uint8(c.DE)+1)
		case 0x13: // INC DE
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.DE++
		case 0x14: // INC D
			{
				result := hi(c.DE) + 1
				c.DE = pair(result, uint8(c.DE))
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x15: // DEC D
			{
				result := hi(c.DE) - 1
				c.DE = pair(result, uint8(c.DE))
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x16: // LD D,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.DE = pair(n, uint8(c.DE))
		case 0x17: // RLA
			{
				result, out := c.A<<1|c.F&flagC, c.A>>7
				c.A = result
				c.F = c.F&flagsSZP | result&flagsXY | out
				c.flagsSetAt = uint32(clock)
			}
		case 0x18: // JR e
			var e uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					e = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					e, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			if c.read[uint(pc-1)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc-1, 5, pc, clock)
			}
			pc = pc + uint16(int8(e))
			c.WZ = pc
		case 0x19: // ADD HL,DE
			{
				if c.read[uint(c.I)>>(pageBits-8)] != nil {
					clock += 7 * tState
				} else {
					pc, clock = c.busIdleIR(7, pc, clock)
				}
				left, right := uint32(c.HL), uint32(c.DE)
				result := left + right
				c.WZ = uint16(left) + 1
				c.HL = uint16(result)
				c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
				c.flagsSetAt = uint32(clock)
			}
		case 0x1a: // LD A,(DE)
			{
				page := c.read[uint(c.DE)>>pageBits]
				if page != nil {
					c.A = page[uint(c.DE)&pageMask]
					clock += 3 * tState
				} else {
					c.A, pc, clock = c.busRead(c.DE, pc, clock)
				}
			}
			c.WZ = c.DE + 1
		case 0x1b: // DEC DE
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.DE--
		case 0x1c: // INC E
			{
				result := uint8(c.DE) + 1
				c.DE = withLow(c.DE, result)
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x1d: // DEC E
			{
				result := uint8(c.DE) - 1
				c.DE = withLow(c.DE, result)
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x1e: // LD E,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.DE = withLow(c.DE, n)
		case 0x1f: // RRA
			{
				result, out := c.A>>1|c.F<<7, c.A&1
				c.A = result
				c.F = c.F&flagsSZP | result&flagsXY | out
				c.flagsSetAt = uint32(clock)
			}
		case 0x20: // JR NZ,e
			var e uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					e = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					e, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			if c.F&flagZ == 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 5, pc, clock)
				}
				pc = pc + uint16(int8(e))
				c.WZ = pc
			}
		case 0x21: // LD HL,nn
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					c.HL = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.HL, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
		case 0x22: // LD (nn),HL
			{
				var nn uint16
				{
					page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
					if page != nil && offset < pageMask {
						nn = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						nn, pc, clock = c.read16(pc, pc, clock)
					}
				}
				pc += 2
				c.WZ = nn + 1
				{
					page, offset, both := c.write[uint(nn)>>pageBits], uint(nn)&pageMask, c.HL
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeLowFirst(nn, both, pc, clock)
					}
				}
			}
		case 0x23: // INC HL
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.HL++
		case 0x24: // INC H
			{
				result := hi(c.HL) + 1
				c.HL = pair(result, uint8(c.HL))
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x25: // DEC H
			{
				result := hi(c.HL) - 1
				c.HL = pair(result, uint8(c.HL))
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x26: // LD H,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.HL = pair(n, uint8(c.HL))
		case 0x27: // DAA
			{
				old := c.A
				carry := c.F&flagC | flagIf(old > 0x99, flagC)
				correction := flagIf(c.F&flagH != 0 || old&0x0f > 9, 0x06) | carry*0x60
				if c.F&flagN != 0 {
					correction = -correction
				}
				c.A += correction
				c.F = signZeroParity[c.A] | (old^c.A)&flagH | c.F&flagN | carry
				c.flagsSetAt = uint32(clock)
			}
		case 0x28: // JR Z,e
			var e uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					e = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					e, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			if c.F&flagZ != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 5, pc, clock)
				}
				pc = pc + uint16(int8(e))
				c.WZ = pc
			}
		case 0x29: // ADD HL,HL
			{
				if c.read[uint(c.I)>>(pageBits-8)] != nil {
					clock += 7 * tState
				} else {
					pc, clock = c.busIdleIR(7, pc, clock)
				}
				left, right := uint32(c.HL), uint32(c.HL)
				result := left + right
				c.WZ = uint16(left) + 1
				c.HL = uint16(result)
				c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
				c.flagsSetAt = uint32(clock)
			}
		case 0x2a: // LD HL,(nn)
			{
				var nn uint16
				{
					page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
					if page != nil && offset < pageMask {
						nn = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						nn, pc, clock = c.read16(pc, pc, clock)
					}
				}
				pc += 2
				c.WZ = nn + 1
				{
					page, offset := c.read[uint(nn)>>pageBits], uint(nn)&pageMask
					if page != nil && offset < pageMask {
						c.HL = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						c.HL, pc, clock = c.read16(nn, pc, clock)
					}
				}
			}
		case 0x2b: // DEC HL
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.HL--
		case 0x2c: // INC L
			{
				result := uint8(c.HL) + 1
				c.HL = withLow(c.HL, result)
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x2d: // DEC L
			{
				result := uint8(c.HL) - 1
				c.HL = withLow(c.HL, result)
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x2e: // LD L,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.HL = withLow(c.HL, n)
		case 0x2f: // CPL
			c.A = ^c.A
			c.F = c.F&(flagsSZP|flagC) | c.A&flagsXY | flagH | flagN
			c.flagsSetAt = uint32(clock)
		case 0x30: // JR NC,e
			var e uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					e = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					e, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			if c.F&flagC == 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 5, pc, clock)
				}
				pc = pc + uint16(int8(e))
				c.WZ = pc
			}
		case 0x31: // LD SP,nn
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					c.SP = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.SP, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
		case 0x32: // LD (nn),A
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			{
				page := c.write[uint(nn)>>pageBits]
				if page != nil {
					page[uint(nn)&pageMask] = c.A
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(nn, c.A, pc, clock)
				}
			}
			c.WZ = pair(c.A, uint8(nn)+1)
		case 0x33: // INC SP
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.SP++
		case 0x34: // INC (HL)
			{
				var v uint8
				{
					page := c.read[uint(c.HL)>>pageBits]
					if page != nil {
						v = page[uint(c.HL)&pageMask]
						clock += 3 * tState
					} else {
						v, pc, clock = c.busRead(c.HL, pc, clock)
					}
				}
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 1, pc, clock)
				}
				{
					result := v + 1
					v = result
					c.F = c.F&flagC | incFlags[result]
					c.flagsSetAt = uint32(clock)
				}
				{
					page := c.write[uint(c.HL)>>pageBits]
					if page != nil {
						page[uint(c.HL)&pageMask] = v
						clock += 3 * tState
					} else {
						pc, clock = c.busWrite(c.HL, v, pc, clock)
					}
				}
			}
		case 0x35: // DEC (HL)
			{
				var v uint8
				{
					page := c.read[uint(c.HL)>>pageBits]
					if page != nil {
						v = page[uint(c.HL)&pageMask]
						clock += 3 * tState
					} else {
						v, pc, clock = c.busRead(c.HL, pc, clock)
					}
				}
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 1, pc, clock)
				}
				{
					result := v - 1
					v = result
					c.F = c.F&flagC | decFlags[result]
					c.flagsSetAt = uint32(clock)
				}
				{
					page := c.write[uint(c.HL)>>pageBits]
					if page != nil {
						page[uint(c.HL)&pageMask] = v
						clock += 3 * tState
					} else {
						pc, clock = c.busWrite(c.HL, v, pc, clock)
					}
				}
			}
		case 0x36: // LD (HL),n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = n
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, n, pc, clock)
				}
			}
		case 0x37: // SCF
			c.F = c.F&flagsSZP | (c.q(clock.fetches()-1)^c.F|c.A)&flagsXY | flagC
			c.flagsSetAt = uint32(clock)
		case 0x38: // JR C,e
			var e uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					e = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					e, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			if c.F&flagC != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 5, pc, clock)
				}
				pc = pc + uint16(int8(e))
				c.WZ = pc
			}
		case 0x39: // ADD HL,SP
			{
				if c.read[uint(c.I)>>(pageBits-8)] != nil {
					clock += 7 * tState
				} else {
					pc, clock = c.busIdleIR(7, pc, clock)
				}
				left, right := uint32(c.HL), uint32(c.SP)
				result := left + right
				c.WZ = uint16(left) + 1
				c.HL = uint16(result)
				c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
				c.flagsSetAt = uint32(clock)
			}
		case 0x3a: // LD A,(nn)
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			{
				page := c.read[uint(nn)>>pageBits]
				if page != nil {
					c.A = page[uint(nn)&pageMask]
					clock += 3 * tState
				} else {
					c.A, pc, clock = c.busRead(nn, pc, clock)
				}
			}
			c.WZ = nn + 1
		case 0x3b: // DEC SP
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.SP--
		case 0x3c: // INC A
			{
				result := c.A + 1
				c.A = result
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x3d: // DEC A
			{
				result := c.A - 1
				c.A = result
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0x3e: // LD A,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.A = n
		case 0x3f: // CCF
			c.F = c.F&flagsSZP | (c.q(clock.fetches()-1)^c.F|c.A)&flagsXY | (c.F&flagC)<<4 | ^c.F&flagC
			c.flagsSetAt = uint32(clock)
		case 0x41: // LD B,C
			c.BC = pair(uint8(c.BC), uint8(c.BC))
		case 0x42: // LD B,D
			c.BC = pair(hi(c.DE), uint8(c.BC))
		case 0x43: // LD B,E
			c.BC = pair(uint8(c.DE), uint8(c.BC))
		case 0x44: // LD B,H
			c.BC = pair(hi(c.HL), uint8(c.BC))
		case 0x45: // LD B,L
			c.BC = pair(uint8(c.HL), uint8(c.BC))
		case 0x46: // LD B,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.BC = pair(v, uint8(c.BC))
		case 0x47: // LD B,A
			c.BC = pair(c.A, uint8(c.BC))
		case 0x48: // LD C,B
			c.BC = withLow(c.BC, hi(c.BC))
		case 0x4a: // LD C,D
			c.BC = withLow(c.BC, hi(c.DE))
		case 0x4b: // LD C,E
			c.BC = withLow(c.BC, uint8(c.DE))
		case 0x4c: // LD C,H
			c.BC = withLow(c.BC, hi(c.HL))
		case 0x4d: // LD C,L
			c.BC = withLow(c.BC, uint8(c.HL))
		case 0x4e: // LD C,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.BC = withLow(c.BC, v)
		case 0x4f: // LD C,A
			c.BC = withLow(c.BC, c.A)
		case 0x50: // LD D,B
			c.DE = pair(hi(c.BC), uint8(c.DE))
		case 0x51: // LD D,C
			c.DE = pair(uint8(c.BC), uint8(c.DE))
		case 0x53: // LD D,E
			c.DE = pair(uint8(c.DE), uint8(c.DE))
		case 0x54: // LD D,H
			c.DE = pair(hi(c.HL), uint8(c.DE))
		case 0x55: // LD D,L
			c.DE = pair(uint8(c.HL), uint8(c.DE))
		case 0x56: // LD D,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.DE = pair(v, uint8(c.DE))
		case 0x57: // LD D,A
			c.DE = pair(c.A, uint8(c.DE))
		case 0x58: // LD E,B
			c.DE = withLow(c.DE, hi(c.BC))
		case 0x59: // LD E,C
			c.DE = withLow(c.DE, uint8(c.BC))
		case 0x5a: // LD E,D
			c.DE = withLow(c.DE, hi(c.DE))
		case 0x5c: // LD E,H
			c.DE = withLow(c.DE, hi(c.HL))
		case 0x5d: // LD E,L
			c.DE = withLow(c.DE, uint8(c.HL))
		case 0x5e: // LD E,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.DE = withLow(c.DE, v)
		case 0x5f: // LD E,A
			c.DE = withLow(c.DE, c.A)
		case 0x60: // LD H,B
			c.HL = pair(hi(c.BC), uint8(c.HL))
		case 0x61: // LD H,C
			c.HL = pair(uint8(c.BC), uint8(c.HL))
		case 0x62: // LD H,D
			c.HL = pair(hi(c.DE), uint8(c.HL))
		case 0x63: // LD H,E
			c.HL = pair(uint8(c.DE), uint8(c.HL))
		case 0x64: // LD H,H
			pc--
			clock -= opcodeFetch
			if c.Traps != nil && c.Traps[pc] {
				c.trapped = true
				return pc, clock
			}
			op = c.contended.fetch[uint(pc)>>pageBits][uint(pc)&pageMask]
			if op != Escape {
				{
					at := uint64(c.burstEnd - c.Waits.Origin + int64(clock>>fetchBits))
					if at < uint64(len(c.Waits.Delays)) {
						clock += ticks(c.Waits.Delays[at]) * tState
					}
				}
				pc++
				clock += opcodeFetch
				continue
			}
			op, pc, clock = c.busFetch(pc, clock)
			if op != Escape {
				continue
			}
		case 0x65: // LD H,L
			c.HL = pair(uint8(c.HL), uint8(c.HL))
		case 0x66: // LD H,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.HL = pair(v, uint8(c.HL))
		case 0x67: // LD H,A
			c.HL = pair(c.A, uint8(c.HL))
		case 0x68: // LD L,B
			c.HL = withLow(c.HL, hi(c.BC))
		case 0x69: // LD L,C
			c.HL = withLow(c.HL, uint8(c.BC))
		case 0x6a: // LD L,D
			c.HL = withLow(c.HL, hi(c.DE))
		case 0x6b: // LD L,E
			c.HL = withLow(c.HL, uint8(c.DE))
		case 0x6c: // LD L,H
			c.HL = withLow(c.HL, hi(c.HL))
		case 0x6e: // LD L,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.HL = withLow(c.HL, v)
		case 0x6f: // LD L,A
			c.HL = withLow(c.HL, c.A)
		case 0x70: // LD (HL),B
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = hi(c.BC)
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, hi(c.BC), pc, clock)
				}
			}
		case 0x71: // LD (HL),C
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = uint8(c.BC)
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, uint8(c.BC), pc, clock)
				}
			}
		case 0x72: // LD (HL),D
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = hi(c.DE)
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, hi(c.DE), pc, clock)
				}
			}
		case 0x73: // LD (HL),E
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = uint8(c.DE)
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, uint8(c.DE), pc, clock)
				}
			}
		case 0x74: // LD (HL),H
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = hi(c.HL)
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, hi(c.HL), pc, clock)
				}
			}
		case 0x75: // LD (HL),L
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = uint8(c.HL)
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, uint8(c.HL), pc, clock)
				}
			}
		case 0x76: // HALT
			c.Halted = true
			clock = c.expire(clock)
		case 0x77: // LD (HL),A
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = c.A
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, c.A, pc, clock)
				}
			}
		case 0x78: // LD A,B
			c.A = hi(c.BC)
		case 0x79: // LD A,C
			c.A = uint8(c.BC)
		case 0x7a: // LD A,D
			c.A = hi(c.DE)
		case 0x7b: // LD A,E
			c.A = uint8(c.DE)
		case 0x7c: // LD A,H
			c.A = hi(c.HL)
		case 0x7d: // LD A,L
			c.A = uint8(c.HL)
		case 0x7e: // LD A,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.A = v
		case 0x80: // ADD A,B
			{
				left, right := uint32(c.A), uint32(hi(c.BC))
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x81: // ADD A,C
			{
				left, right := uint32(c.A), uint32(uint8(c.BC))
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x82: // ADD A,D
			{
				left, right := uint32(c.A), uint32(hi(c.DE))
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x83: // ADD A,E
			{
				left, right := uint32(c.A), uint32(uint8(c.DE))
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x84: // ADD A,H
			{
				left, right := uint32(c.A), uint32(hi(c.HL))
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x85: // ADD A,L
			{
				left, right := uint32(c.A), uint32(uint8(c.HL))
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x86: // ADD A,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				left, right := uint32(c.A), uint32(v)
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x87: // ADD A,A
			{
				left, right := uint32(c.A), uint32(c.A)
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x88: // ADC A,B
			{
				left, right := uint32(c.A), uint32(hi(c.BC))
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x89: // ADC A,C
			{
				left, right := uint32(c.A), uint32(uint8(c.BC))
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x8a: // ADC A,D
			{
				left, right := uint32(c.A), uint32(hi(c.DE))
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x8b: // ADC A,E
			{
				left, right := uint32(c.A), uint32(uint8(c.DE))
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x8c: // ADC A,H
			{
				left, right := uint32(c.A), uint32(hi(c.HL))
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x8d: // ADC A,L
			{
				left, right := uint32(c.A), uint32(uint8(c.HL))
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x8e: // ADC A,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				left, right := uint32(c.A), uint32(v)
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x8f: // ADC A,A
			{
				left, right := uint32(c.A), uint32(c.A)
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0x90: // SUB B
			{
				left, right := uint32(c.A), uint32(hi(c.BC))
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x91: // SUB C
			{
				left, right := uint32(c.A), uint32(uint8(c.BC))
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x92: // SUB D
			{
				left, right := uint32(c.A), uint32(hi(c.DE))
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x93: // SUB E
			{
				left, right := uint32(c.A), uint32(uint8(c.DE))
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x94: // SUB H
			{
				left, right := uint32(c.A), uint32(hi(c.HL))
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x95: // SUB L
			{
				left, right := uint32(c.A), uint32(uint8(c.HL))
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x96: // SUB (HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				left, right := uint32(c.A), uint32(v)
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x97: // SUB A
			{
				left, right := uint32(c.A), uint32(c.A)
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x98: // SBC A,B
			{
				left, right := uint32(c.A), uint32(hi(c.BC))
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x99: // SBC A,C
			{
				left, right := uint32(c.A), uint32(uint8(c.BC))
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x9a: // SBC A,D
			{
				left, right := uint32(c.A), uint32(hi(c.DE))
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x9b: // SBC A,E
			{
				left, right := uint32(c.A), uint32(uint8(c.DE))
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x9c: // SBC A,H
			{
				left, right := uint32(c.A), uint32(hi(c.HL))
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x9d: // SBC A,L
			{
				left, right := uint32(c.A), uint32(uint8(c.HL))
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x9e: // SBC A,(HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				left, right := uint32(c.A), uint32(v)
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0x9f: // SBC A,A
			{
				left, right := uint32(c.A), uint32(c.A)
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xa0: // AND B
			{
				result := c.A & hi(c.BC)
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa1: // AND C
			{
				result := c.A & uint8(c.BC)
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa2: // AND D
			{
				result := c.A & hi(c.DE)
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa3: // AND E
			{
				result := c.A & uint8(c.DE)
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa4: // AND H
			{
				result := c.A & hi(c.HL)
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa5: // AND L
			{
				result := c.A & uint8(c.HL)
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa6: // AND (HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				result := c.A & v
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa7: // AND A
			{
				result := c.A & c.A
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xa8: // XOR B
			{
				result := c.A ^ hi(c.BC)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xa9: // XOR C
			{
				result := c.A ^ uint8(c.BC)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xaa: // XOR D
			{
				result := c.A ^ hi(c.DE)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xab: // XOR E
			{
				result := c.A ^ uint8(c.DE)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xac: // XOR H
			{
				result := c.A ^ hi(c.HL)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xad: // XOR L
			{
				result := c.A ^ uint8(c.HL)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xae: // XOR (HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				result := c.A ^ v
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xaf: // XOR A
			{
				result := c.A ^ c.A
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb0: // OR B
			{
				result := c.A | hi(c.BC)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb1: // OR C
			{
				result := c.A | uint8(c.BC)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb2: // OR D
			{
				result := c.A | hi(c.DE)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb3: // OR E
			{
				result := c.A | uint8(c.DE)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb4: // OR H
			{
				result := c.A | hi(c.HL)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb5: // OR L
			{
				result := c.A | uint8(c.HL)
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb6: // OR (HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				result := c.A | v
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb7: // OR A
			{
				result := c.A | c.A
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xb8: // CP B
			{
				left, right := uint32(c.A), uint32(hi(c.BC))
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xb9: // CP C
			{
				left, right := uint32(c.A), uint32(uint8(c.BC))
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xba: // CP D
			{
				left, right := uint32(c.A), uint32(hi(c.DE))
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xbb: // CP E
			{
				left, right := uint32(c.A), uint32(uint8(c.DE))
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xbc: // CP H
			{
				left, right := uint32(c.A), uint32(hi(c.HL))
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xbd: // CP L
			{
				left, right := uint32(c.A), uint32(uint8(c.HL))
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xbe: // CP (HL)
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				left, right := uint32(c.A), uint32(v)
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xbf: // CP A
			{
				left, right := uint32(c.A), uint32(c.A)
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xc0: // RET NZ
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagZ == 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xc1: // POP BC
			{
				top := c.SP
				c.SP = top + 2
				{
					page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
					if page != nil && offset < pageMask {
						c.BC = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						c.BC, pc, clock = c.read16(top, pc, clock)
					}
				}
			}
		case 0xc2: // JP NZ,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagZ == 0 {
				pc = nn
			}
		case 0xc3: // JP nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			pc = nn
			c.WZ = pc
		case 0xc4: // CALL NZ,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagZ == 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xc5: // PUSH BC
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, c.BC
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
		case 0xc6: // ADD A,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				left, right := uint32(c.A), uint32(n)
				result := left + right + uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0xc7: // RST $00
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x00
			c.WZ = pc
		case 0xc8: // RET Z
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagZ != 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xc9: // RET
			{
				var target uint16
				{
					top := c.SP
					c.SP = top + 2
					{
						page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
						if page != nil && offset < pageMask {
							target = pair(page[offset+1], page[offset])
							clock += 6 * tState
						} else {
							target, pc, clock = c.read16(top, pc, clock)
						}
					}
				}
				pc = target
				c.WZ = pc
			}
		case 0xca: // JP Z,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagZ != 0 {
				pc = nn
			}
		case 0xcb: // -
			pc, clock = c.executeCB(pc, clock)
		case 0xcc: // CALL Z,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagZ != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xcd: // CALL nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			if c.read[uint(pc-1)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(pc-1, 1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = nn
			c.WZ = pc
		case 0xce: // ADC A,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				left, right := uint32(c.A), uint32(n)
				result := left + right + uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
				c.flagsSetAt = uint32(clock)
			}
		case 0xcf: // RST $08
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x08
			c.WZ = pc
		case 0xd0: // RET NC
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagC == 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xd1: // POP DE
			{
				top := c.SP
				c.SP = top + 2
				{
					page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
					if page != nil && offset < pageMask {
						c.DE = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						c.DE, pc, clock = c.read16(top, pc, clock)
					}
				}
			}
		case 0xd2: // JP NC,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagC == 0 {
				pc = nn
			}
		case 0xd3: // OUT (n),A
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			pc, clock = c.busOut(pair(c.A, n), c.A, pc, clock)
			c.WZ = pair(c.A, n+1)
		case 0xd4: // CALL NC,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagC == 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xd5: // PUSH DE
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, c.DE
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
		case 0xd6: // SUB n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				left, right := uint32(c.A), uint32(n)
				result := left - right - uint32(0)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xd7: // RST $10
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x10
			c.WZ = pc
		case 0xd8: // RET C
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagC != 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xd9: // EXX
			c.BC, c.DE, c.HL, c.AltBC, c.AltDE, c.AltHL = c.AltBC, c.AltDE, c.AltHL, c.BC, c.DE, c.HL
		case 0xda: // JP C,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagC != 0 {
				pc = nn
			}
		case 0xdb: // IN A,(n)
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			c.WZ = pair(c.A, n) + 1
			c.A, pc, clock = c.busIn(pair(c.A, n), pc, clock)
		case 0xdc: // CALL C,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagC != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xdd: // -
			op, pc, clock = c.executeIndex(pc, clock, &c.IX)
			if op != opNOP {
				continue
			}
		case 0xde: // SBC A,n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				left, right := uint32(c.A), uint32(n)
				result := left - right - uint32(c.F&flagC)
				c.A = uint8(result)
				c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xdf: // RST $18
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x18
			c.WZ = pc
		case 0xe0: // RET PO
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagP == 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xe1: // POP HL
			{
				top := c.SP
				c.SP = top + 2
				{
					page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
					if page != nil && offset < pageMask {
						c.HL = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						c.HL, pc, clock = c.read16(top, pc, clock)
					}
				}
			}
		case 0xe2: // JP PO,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagP == 0 {
				pc = nn
			}
		case 0xe3: // EX (SP),HL
			{
				var v uint16
				{
					page, offset := c.read[uint(c.SP)>>pageBits], uint(c.SP)&pageMask
					if page != nil && offset < pageMask {
						v = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						v, pc, clock = c.read16(c.SP, pc, clock)
					}
				}
				if c.read[uint(c.SP+1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(c.SP+1, 1, pc, clock)
				}
				{
					page, offset, both := c.write[uint(c.SP)>>pageBits], uint(c.SP)&pageMask, c.HL
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(c.SP, both, pc, clock)
					}
				}
				if c.read[uint(c.SP)>>pageBits] != nil {
					clock += 2 * tState
				} else {
					pc, clock = c.busIdle(c.SP, 2, pc, clock)
				}
				c.HL, c.WZ = v, v
			}
		case 0xe4: // CALL PO,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagP == 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xe5: // PUSH HL
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, c.HL
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
		case 0xe6: // AND n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				result := c.A & n
				c.A = result
				c.F = signZeroParity[result] | flagH
				c.flagsSetAt = uint32(clock)
			}
		case 0xe7: // RST $20
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x20
			c.WZ = pc
		case 0xe8: // RET PE
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagP != 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xe9: // JP (HL)
			pc = c.HL
		case 0xea: // JP PE,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagP != 0 {
				pc = nn
			}
		case 0xeb: // EX DE,HL
			c.DE, c.HL = c.HL, c.DE
		case 0xec: // CALL PE,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagP != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xed: // -
			pc, clock = c.executeED(pc, clock)
		case 0xee: // XOR n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				result := c.A ^ n
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xef: // RST $28
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x28
			c.WZ = pc
		case 0xf0: // RET P
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagS == 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xf1: // POP AF
			var v uint16
			{
				top := c.SP
				c.SP = top + 2
				{
					page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
					if page != nil && offset < pageMask {
						v = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						v, pc, clock = c.read16(top, pc, clock)
					}
				}
			}
			c.SetAF(v)
		case 0xf2: // JP P,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagS == 0 {
				pc = nn
			}
		case 0xf3: // DI
			c.IFF1, c.IFF2 = false, false
		case 0xf4: // CALL P,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagS == 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xf5: // PUSH AF
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			v := c.AF()
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, v
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
		case 0xf6: // OR n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				result := c.A | n
				c.A = result
				c.F = signZeroParity[result]
				c.flagsSetAt = uint32(clock)
			}
		case 0xf7: // RST $30
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x30
			c.WZ = pc
		case 0xf8: // RET M
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			if c.F&flagS != 0 {
				{
					var target uint16
					{
						top := c.SP
						c.SP = top + 2
						{
							page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
							if page != nil && offset < pageMask {
								target = pair(page[offset+1], page[offset])
								clock += 6 * tState
							} else {
								target, pc, clock = c.read16(top, pc, clock)
							}
						}
					}
					pc = target
					c.WZ = pc
				}
			}
		case 0xf9: // LD SP,HL
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdleIR(2, pc, clock)
			}
			c.SP = c.HL
		case 0xfa: // JP M,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagS != 0 {
				pc = nn
			}
		case 0xfb: // EI
			c.IFF1, c.IFF2, c.DeferINT = true, true, true
			clock = c.expire(clock)
		case 0xfc: // CALL M,nn
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn
			if c.F&flagS != 0 {
				if c.read[uint(pc-1)>>pageBits] != nil {
					clock += 1 * tState
				} else {
					pc, clock = c.busIdle(pc-1, 1, pc, clock)
				}
				{
					top := c.SP - 2
					c.SP = top
					{
						page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
						if page != nil && offset < pageMask {
							page[offset], page[offset+1] = uint8(both), hi(both)
							clock += 6 * tState
						} else {
							pc, clock = c.writeHighFirst(top, both, pc, clock)
						}
					}
				}
				pc = nn
			}
		case 0xfd: // -
			op, pc, clock = c.executeIndex(pc, clock, &c.IY)
			if op != opNOP {
				continue
			}
		case 0xfe: // CP n
			var n uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					n = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					n, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			pc++
			{
				left, right := uint32(c.A), uint32(n)
				result := left - right
				c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
				c.flagsSetAt = uint32(clock)
			}
		case 0xff: // RST $38
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			{
				top := c.SP - 2
				c.SP = top
				{
					page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, pc
					if page != nil && offset < pageMask {
						page[offset], page[offset+1] = uint8(both), hi(both)
						clock += 6 * tState
					} else {
						pc, clock = c.writeHighFirst(top, both, pc, clock)
					}
				}
			}
			pc = 0x38
			c.WZ = pc
		}
		if clock >= 0 {
			return pc, clock
		}
		op = c.fetch[uint(pc)>>pageBits][uint(pc)&pageMask]
		pc++
		clock += opcodeFetch
	}
}
func (c *CPU) executeCB(pc uint16, clock ticks) (uint16, ticks) {
	var op uint8
	op = c.fetch[uint(pc)>>pageBits][uint(pc)&pageMask]
	if op != Escape {
		pc++
		clock += opcodeFetch
	} else {
		op, pc, clock = c.busFetch(pc, clock)
	}
	switch op {
	case 0x00: // RLC B
		{
			old := hi(c.BC)
			result := old<<1 | old>>7
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x01: // RLC C
		{
			old := uint8(c.BC)
			result := old<<1 | old>>7
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x02: // RLC D
		{
			old := hi(c.DE)
			result := old<<1 | old>>7
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x03: // RLC E
		{
			old := uint8(c.DE)
			result := old<<1 | old>>7
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x04: // RLC H
		{
			old := hi(c.HL)
			result := old<<1 | old>>7
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x05: // RLC L
		{
			old := uint8(c.HL)
			result := old<<1 | old>>7
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x06: // RLC (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old<<1 | old>>7
				v = result
				c.F = signZeroParity[result] | old>>7
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x07: // RLC A
		{
			old := c.A
			result := old<<1 | old>>7
			c.A = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x08: // RRC B
		{
			old := hi(c.BC)
			result := old>>1 | old<<7
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x09: // RRC C
		{
			old := uint8(c.BC)
			result := old>>1 | old<<7
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x0a: // RRC D
		{
			old := hi(c.DE)
			result := old>>1 | old<<7
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x0b: // RRC E
		{
			old := uint8(c.DE)
			result := old>>1 | old<<7
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x0c: // RRC H
		{
			old := hi(c.HL)
			result := old>>1 | old<<7
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x0d: // RRC L
		{
			old := uint8(c.HL)
			result := old>>1 | old<<7
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x0e: // RRC (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old>>1 | old<<7
				v = result
				c.F = signZeroParity[result] | old&1
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x0f: // RRC A
		{
			old := c.A
			result := old>>1 | old<<7
			c.A = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x10: // RL B
		{
			old := hi(c.BC)
			result := old<<1 | c.F&flagC
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x11: // RL C
		{
			old := uint8(c.BC)
			result := old<<1 | c.F&flagC
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x12: // RL D
		{
			old := hi(c.DE)
			result := old<<1 | c.F&flagC
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x13: // RL E
		{
			old := uint8(c.DE)
			result := old<<1 | c.F&flagC
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x14: // RL H
		{
			old := hi(c.HL)
			result := old<<1 | c.F&flagC
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x15: // RL L
		{
			old := uint8(c.HL)
			result := old<<1 | c.F&flagC
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x16: // RL (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old<<1 | c.F&flagC
				v = result
				c.F = signZeroParity[result] | old>>7
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x17: // RL A
		{
			old := c.A
			result := old<<1 | c.F&flagC
			c.A = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x18: // RR B
		{
			old := hi(c.BC)
			result := old>>1 | c.F<<7
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x19: // RR C
		{
			old := uint8(c.BC)
			result := old>>1 | c.F<<7
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x1a: // RR D
		{
			old := hi(c.DE)
			result := old>>1 | c.F<<7
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x1b: // RR E
		{
			old := uint8(c.DE)
			result := old>>1 | c.F<<7
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x1c: // RR H
		{
			old := hi(c.HL)
			result := old>>1 | c.F<<7
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x1d: // RR L
		{
			old := uint8(c.HL)
			result := old>>1 | c.F<<7
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x1e: // RR (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old>>1 | c.F<<7
				v = result
				c.F = signZeroParity[result] | old&1
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x1f: // RR A
		{
			old := c.A
			result := old>>1 | c.F<<7
			c.A = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x20: // SLA B
		{
			old := hi(c.BC)
			result := old << 1
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x21: // SLA C
		{
			old := uint8(c.BC)
			result := old << 1
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x22: // SLA D
		{
			old := hi(c.DE)
			result := old << 1
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x23: // SLA E
		{
			old := uint8(c.DE)
			result := old << 1
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x24: // SLA H
		{
			old := hi(c.HL)
			result := old << 1
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x25: // SLA L
		{
			old := uint8(c.HL)
			result := old << 1
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x26: // SLA (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old << 1
				v = result
				c.F = signZeroParity[result] | old>>7
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x27: // SLA A
		{
			old := c.A
			result := old << 1
			c.A = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x28: // SRA B
		{
			old := hi(c.BC)
			result := old>>1 | old&0x80
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x29: // SRA C
		{
			old := uint8(c.BC)
			result := old>>1 | old&0x80
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x2a: // SRA D
		{
			old := hi(c.DE)
			result := old>>1 | old&0x80
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x2b: // SRA E
		{
			old := uint8(c.DE)
			result := old>>1 | old&0x80
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x2c: // SRA H
		{
			old := hi(c.HL)
			result := old>>1 | old&0x80
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x2d: // SRA L
		{
			old := uint8(c.HL)
			result := old>>1 | old&0x80
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x2e: // SRA (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old>>1 | old&0x80
				v = result
				c.F = signZeroParity[result] | old&1
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x2f: // SRA A
		{
			old := c.A
			result := old>>1 | old&0x80
			c.A = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x30: // SLL B
		{
			old := hi(c.BC)
			result := old<<1 | 1
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x31: // SLL C
		{
			old := uint8(c.BC)
			result := old<<1 | 1
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x32: // SLL D
		{
			old := hi(c.DE)
			result := old<<1 | 1
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x33: // SLL E
		{
			old := uint8(c.DE)
			result := old<<1 | 1
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x34: // SLL H
		{
			old := hi(c.HL)
			result := old<<1 | 1
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x35: // SLL L
		{
			old := uint8(c.HL)
			result := old<<1 | 1
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x36: // SLL (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old<<1 | 1
				v = result
				c.F = signZeroParity[result] | old>>7
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x37: // SLL A
		{
			old := c.A
			result := old<<1 | 1
			c.A = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x38: // SRL B
		{
			old := hi(c.BC)
			result := old >> 1
			c.BC = pair(result, uint8(c.BC))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x39: // SRL C
		{
			old := uint8(c.BC)
			result := old >> 1
			c.BC = withLow(c.BC, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x3a: // SRL D
		{
			old := hi(c.DE)
			result := old >> 1
			c.DE = pair(result, uint8(c.DE))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x3b: // SRL E
		{
			old := uint8(c.DE)
			result := old >> 1
			c.DE = withLow(c.DE, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x3c: // SRL H
		{
			old := hi(c.HL)
			result := old >> 1
			c.HL = pair(result, uint8(c.HL))
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x3d: // SRL L
		{
			old := uint8(c.HL)
			result := old >> 1
			c.HL = withLow(c.HL, result)
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x3e: // SRL (HL)
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 1, pc, clock)
			}
			{
				old := v
				result := old >> 1
				v = result
				c.F = signZeroParity[result] | old&1
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
		}
	case 0x3f: // SRL A
		{
			old := c.A
			result := old >> 1
			c.A = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x40: // BIT 0,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x01]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x41: // BIT 0,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x01]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x42: // BIT 0,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x01]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x43: // BIT 0,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x01]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x44: // BIT 0,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x01]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x45: // BIT 0,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x01]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x46: // BIT 0,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x01]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x47: // BIT 0,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x01]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x48: // BIT 1,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x02]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x49: // BIT 1,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x02]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x4a: // BIT 1,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x02]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x4b: // BIT 1,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x02]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x4c: // BIT 1,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x02]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x4d: // BIT 1,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x02]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x4e: // BIT 1,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x02]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x4f: // BIT 1,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x02]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x50: // BIT 2,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x04]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x51: // BIT 2,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x04]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x52: // BIT 2,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x04]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x53: // BIT 2,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x04]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x54: // BIT 2,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x04]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x55: // BIT 2,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x04]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x56: // BIT 2,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x04]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x57: // BIT 2,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x04]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x58: // BIT 3,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x08]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x59: // BIT 3,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x08]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x5a: // BIT 3,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x08]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x5b: // BIT 3,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x08]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x5c: // BIT 3,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x08]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x5d: // BIT 3,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x08]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x5e: // BIT 3,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x08]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x5f: // BIT 3,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x08]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x60: // BIT 4,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x10]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x61: // BIT 4,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x10]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x62: // BIT 4,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x10]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x63: // BIT 4,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x10]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x64: // BIT 4,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x10]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x65: // BIT 4,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x10]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x66: // BIT 4,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x10]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x67: // BIT 4,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x10]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x68: // BIT 5,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x20]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x69: // BIT 5,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x20]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x6a: // BIT 5,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x20]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x6b: // BIT 5,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x20]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x6c: // BIT 5,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x20]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x6d: // BIT 5,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x20]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x6e: // BIT 5,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x20]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x6f: // BIT 5,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x20]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x70: // BIT 6,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x40]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x71: // BIT 6,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x40]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x72: // BIT 6,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x40]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x73: // BIT 6,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x40]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x74: // BIT 6,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x40]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x75: // BIT 6,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x40]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x76: // BIT 6,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x40]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x77: // BIT 6,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x40]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x78: // BIT 7,B
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.BC)&0x80]&^flagsXY | hi(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x79: // BIT 7,C
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.BC)&0x80]&^flagsXY | uint8(c.BC)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x7a: // BIT 7,D
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.DE)&0x80]&^flagsXY | hi(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x7b: // BIT 7,E
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.DE)&0x80]&^flagsXY | uint8(c.DE)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x7c: // BIT 7,H
		c.F = c.F&flagC | flagH | signZeroParity[hi(c.HL)&0x80]&^flagsXY | hi(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x7d: // BIT 7,L
		c.F = c.F&flagC | flagH | signZeroParity[uint8(c.HL)&0x80]&^flagsXY | uint8(c.HL)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x7e: // BIT 7,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		c.F = c.F&flagC | flagH | signZeroParity[v&0x80]&^flagsXY | hi(c.WZ)&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x7f: // BIT 7,A
		c.F = c.F&flagC | flagH | signZeroParity[c.A&0x80]&^flagsXY | c.A&flagsXY
		c.flagsSetAt = uint32(clock)
	case 0x80: // RES 0,B
		c.BC = pair(hi(c.BC)&^0x01, uint8(c.BC))
	case 0x81: // RES 0,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x01)
	case 0x82: // RES 0,D
		c.DE = pair(hi(c.DE)&^0x01, uint8(c.DE))
	case 0x83: // RES 0,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x01)
	case 0x84: // RES 0,H
		c.HL = pair(hi(c.HL)&^0x01, uint8(c.HL))
	case 0x85: // RES 0,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x01)
	case 0x86: // RES 0,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x01
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x01, pc, clock)
			}
		}
	case 0x87: // RES 0,A
		c.A = c.A &^ 0x01
	case 0x88: // RES 1,B
		c.BC = pair(hi(c.BC)&^0x02, uint8(c.BC))
	case 0x89: // RES 1,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x02)
	case 0x8a: // RES 1,D
		c.DE = pair(hi(c.DE)&^0x02, uint8(c.DE))
	case 0x8b: // RES 1,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x02)
	case 0x8c: // RES 1,H
		c.HL = pair(hi(c.HL)&^0x02, uint8(c.HL))
	case 0x8d: // RES 1,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x02)
	case 0x8e: // RES 1,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x02
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x02, pc, clock)
			}
		}
	case 0x8f: // RES 1,A
		c.A = c.A &^ 0x02
	case 0x90: // RES 2,B
		c.BC = pair(hi(c.BC)&^0x04, uint8(c.BC))
	case 0x91: // RES 2,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x04)
	case 0x92: // RES 2,D
		c.DE = pair(hi(c.DE)&^0x04, uint8(c.DE))
	case 0x93: // RES 2,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x04)
	case 0x94: // RES 2,H
		c.HL = pair(hi(c.HL)&^0x04, uint8(c.HL))
	case 0x95: // RES 2,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x04)
	case 0x96: // RES 2,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x04
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x04, pc, clock)
			}
		}
	case 0x97: // RES 2,A
		c.A = c.A &^ 0x04
	case 0x98: // RES 3,B
		c.BC = pair(hi(c.BC)&^0x08, uint8(c.BC))
	case 0x99: // RES 3,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x08)
	case 0x9a: // RES 3,D
		c.DE = pair(hi(c.DE)&^0x08, uint8(c.DE))
	case 0x9b: // RES 3,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x08)
	case 0x9c: // RES 3,H
		c.HL = pair(hi(c.HL)&^0x08, uint8(c.HL))
	case 0x9d: // RES 3,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x08)
	case 0x9e: // RES 3,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x08
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x08, pc, clock)
			}
		}
	case 0x9f: // RES 3,A
		c.A = c.A &^ 0x08
	case 0xa0: // RES 4,B
		c.BC = pair(hi(c.BC)&^0x10, uint8(c.BC))
	case 0xa1: // RES 4,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x10)
	case 0xa2: // RES 4,D
		c.DE = pair(hi(c.DE)&^0x10, uint8(c.DE))
	case 0xa3: // RES 4,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x10)
	case 0xa4: // RES 4,H
		c.HL = pair(hi(c.HL)&^0x10, uint8(c.HL))
	case 0xa5: // RES 4,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x10)
	case 0xa6: // RES 4,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x10
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x10, pc, clock)
			}
		}
	case 0xa7: // RES 4,A
		c.A = c.A &^ 0x10
	case 0xa8: // RES 5,B
		c.BC = pair(hi(c.BC)&^0x20, uint8(c.BC))
	case 0xa9: // RES 5,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x20)
	case 0xaa: // RES 5,D
		c.DE = pair(hi(c.DE)&^0x20, uint8(c.DE))
	case 0xab: // RES 5,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x20)
	case 0xac: // RES 5,H
		c.HL = pair(hi(c.HL)&^0x20, uint8(c.HL))
	case 0xad: // RES 5,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x20)
	case 0xae: // RES 5,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x20
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x20, pc, clock)
			}
		}
	case 0xaf: // RES 5,A
		c.A = c.A &^ 0x20
	case 0xb0: // RES 6,B
		c.BC = pair(hi(c.BC)&^0x40, uint8(c.BC))
	case 0xb1: // RES 6,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x40)
	case 0xb2: // RES 6,D
		c.DE = pair(hi(c.DE)&^0x40, uint8(c.DE))
	case 0xb3: // RES 6,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x40)
	case 0xb4: // RES 6,H
		c.HL = pair(hi(c.HL)&^0x40, uint8(c.HL))
	case 0xb5: // RES 6,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x40)
	case 0xb6: // RES 6,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x40
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x40, pc, clock)
			}
		}
	case 0xb7: // RES 6,A
		c.A = c.A &^ 0x40
	case 0xb8: // RES 7,B
		c.BC = pair(hi(c.BC)&^0x80, uint8(c.BC))
	case 0xb9: // RES 7,C
		c.BC = withLow(c.BC, uint8(c.BC)&^0x80)
	case 0xba: // RES 7,D
		c.DE = pair(hi(c.DE)&^0x80, uint8(c.DE))
	case 0xbb: // RES 7,E
		c.DE = withLow(c.DE, uint8(c.DE)&^0x80)
	case 0xbc: // RES 7,H
		c.HL = pair(hi(c.HL)&^0x80, uint8(c.HL))
	case 0xbd: // RES 7,L
		c.HL = withLow(c.HL, uint8(c.HL)&^0x80)
	case 0xbe: // RES 7,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v &^ 0x80
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v&^0x80, pc, clock)
			}
		}
	case 0xbf: // RES 7,A
		c.A = c.A &^ 0x80
	case 0xc0: // SET 0,B
		c.BC = pair(hi(c.BC)|0x01, uint8(c.BC))
	case 0xc1: // SET 0,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x01)
	case 0xc2: // SET 0,D
		c.DE = pair(hi(c.DE)|0x01, uint8(c.DE))
	case 0xc3: // SET 0,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x01)
	case 0xc4: // SET 0,H
		c.HL = pair(hi(c.HL)|0x01, uint8(c.HL))
	case 0xc5: // SET 0,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x01)
	case 0xc6: // SET 0,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x01
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x01, pc, clock)
			}
		}
	case 0xc7: // SET 0,A
		c.A = c.A | 0x01
	case 0xc8: // SET 1,B
		c.BC = pair(hi(c.BC)|0x02, uint8(c.BC))
	case 0xc9: // SET 1,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x02)
	case 0xca: // SET 1,D
		c.DE = pair(hi(c.DE)|0x02, uint8(c.DE))
	case 0xcb: // SET 1,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x02)
	case 0xcc: // SET 1,H
		c.HL = pair(hi(c.HL)|0x02, uint8(c.HL))
	case 0xcd: // SET 1,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x02)
	case 0xce: // SET 1,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x02
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x02, pc, clock)
			}
		}
	case 0xcf: // SET 1,A
		c.A = c.A | 0x02
	case 0xd0: // SET 2,B
		c.BC = pair(hi(c.BC)|0x04, uint8(c.BC))
	case 0xd1: // SET 2,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x04)
	case 0xd2: // SET 2,D
		c.DE = pair(hi(c.DE)|0x04, uint8(c.DE))
	case 0xd3: // SET 2,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x04)
	case 0xd4: // SET 2,H
		c.HL = pair(hi(c.HL)|0x04, uint8(c.HL))
	case 0xd5: // SET 2,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x04)
	case 0xd6: // SET 2,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x04
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x04, pc, clock)
			}
		}
	case 0xd7: // SET 2,A
		c.A = c.A | 0x04
	case 0xd8: // SET 3,B
		c.BC = pair(hi(c.BC)|0x08, uint8(c.BC))
	case 0xd9: // SET 3,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x08)
	case 0xda: // SET 3,D
		c.DE = pair(hi(c.DE)|0x08, uint8(c.DE))
	case 0xdb: // SET 3,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x08)
	case 0xdc: // SET 3,H
		c.HL = pair(hi(c.HL)|0x08, uint8(c.HL))
	case 0xdd: // SET 3,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x08)
	case 0xde: // SET 3,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x08
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x08, pc, clock)
			}
		}
	case 0xdf: // SET 3,A
		c.A = c.A | 0x08
	case 0xe0: // SET 4,B
		c.BC = pair(hi(c.BC)|0x10, uint8(c.BC))
	case 0xe1: // SET 4,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x10)
	case 0xe2: // SET 4,D
		c.DE = pair(hi(c.DE)|0x10, uint8(c.DE))
	case 0xe3: // SET 4,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x10)
	case 0xe4: // SET 4,H
		c.HL = pair(hi(c.HL)|0x10, uint8(c.HL))
	case 0xe5: // SET 4,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x10)
	case 0xe6: // SET 4,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x10
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x10, pc, clock)
			}
		}
	case 0xe7: // SET 4,A
		c.A = c.A | 0x10
	case 0xe8: // SET 5,B
		c.BC = pair(hi(c.BC)|0x20, uint8(c.BC))
	case 0xe9: // SET 5,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x20)
	case 0xea: // SET 5,D
		c.DE = pair(hi(c.DE)|0x20, uint8(c.DE))
	case 0xeb: // SET 5,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x20)
	case 0xec: // SET 5,H
		c.HL = pair(hi(c.HL)|0x20, uint8(c.HL))
	case 0xed: // SET 5,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x20)
	case 0xee: // SET 5,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x20
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x20, pc, clock)
			}
		}
	case 0xef: // SET 5,A
		c.A = c.A | 0x20
	case 0xf0: // SET 6,B
		c.BC = pair(hi(c.BC)|0x40, uint8(c.BC))
	case 0xf1: // SET 6,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x40)
	case 0xf2: // SET 6,D
		c.DE = pair(hi(c.DE)|0x40, uint8(c.DE))
	case 0xf3: // SET 6,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x40)
	case 0xf4: // SET 6,H
		c.HL = pair(hi(c.HL)|0x40, uint8(c.HL))
	case 0xf5: // SET 6,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x40)
	case 0xf6: // SET 6,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x40
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x40, pc, clock)
			}
		}
	case 0xf7: // SET 6,A
		c.A = c.A | 0x40
	case 0xf8: // SET 7,B
		c.BC = pair(hi(c.BC)|0x80, uint8(c.BC))
	case 0xf9: // SET 7,C
		c.BC = withLow(c.BC, uint8(c.BC)|0x80)
	case 0xfa: // SET 7,D
		c.DE = pair(hi(c.DE)|0x80, uint8(c.DE))
	case 0xfb: // SET 7,E
		c.DE = withLow(c.DE, uint8(c.DE)|0x80)
	case 0xfc: // SET 7,H
		c.HL = pair(hi(c.HL)|0x80, uint8(c.HL))
	case 0xfd: // SET 7,L
		c.HL = withLow(c.HL, uint8(c.HL)|0x80)
	case 0xfe: // SET 7,(HL)
		var v uint8
		{
			page := c.read[uint(c.HL)>>pageBits]
			if page != nil {
				v = page[uint(c.HL)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(c.HL, pc, clock)
			}
		}
		if c.read[uint(c.HL)>>pageBits] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdle(c.HL, 1, pc, clock)
		}
		{
			page := c.write[uint(c.HL)>>pageBits]
			if page != nil {
				page[uint(c.HL)&pageMask] = v | 0x80
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(c.HL, v|0x80, pc, clock)
			}
		}
	case 0xff: // SET 7,A
		c.A = c.A | 0x80
	}
	return pc, clock
}
func (c *CPU) executeED(pc uint16, clock ticks) (uint16, ticks) {
	var op uint8
	op = c.fetch[uint(pc)>>pageBits][uint(pc)&pageMask]
	if op != Escape {
		pc++
		clock += opcodeFetch
	} else {
		op, pc, clock = c.busFetch(pc, clock)
	}
	switch op {
	case 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x09, 0x0a, 0x0b, 0x0c, 0x0d, 0x0e, 0x0f, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1b, 0x1c, 0x1d, 0x1e, 0x1f, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27, 0x28, 0x29, 0x2a, 0x2b, 0x2c, 0x2d, 0x2e, 0x2f, 0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f, 0x77, 0x7f, 0x80, 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0x87, 0x88, 0x89, 0x8a, 0x8b, 0x8c, 0x8d, 0x8e, 0x8f, 0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0x98, 0x99, 0x9a, 0x9b, 0x9c, 0x9d, 0x9e, 0x9f, 0xa4, 0xa5, 0xa6, 0xa7, 0xac, 0xad, 0xae, 0xaf, 0xb4, 0xb5, 0xb6, 0xb7, 0xbc, 0xbd, 0xbe, 0xbf, 0xc0, 0xc1, 0xc2, 0xc3, 0xc4, 0xc5, 0xc6, 0xc7, 0xc8, 0xc9, 0xca, 0xcb, 0xcc, 0xcd, 0xce, 0xcf, 0xd0, 0xd1, 0xd2, 0xd3, 0xd4, 0xd5, 0xd6, 0xd7, 0xd8, 0xd9, 0xda, 0xdb, 0xdc, 0xdd, 0xde, 0xdf, 0xe0, 0xe1, 0xe2, 0xe3, 0xe4, 0xe5, 0xe6, 0xe7, 0xe8, 0xe9, 0xea, 0xeb, 0xec, 0xed, 0xee, 0xef, 0xf0, 0xf1, 0xf2, 0xf3, 0xf4, 0xf5, 0xf6, 0xf7, 0xf8, 0xf9, 0xfa, 0xfb, 0xfc, 0xfd, 0xfe, 0xff: // -
	case 0x40: // IN B,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x41: // OUT (C),B
		pc, clock = c.busOut(c.BC, hi(c.BC), pc, clock)
		c.WZ = c.BC + 1
	case 0x42: // SBC HL,BC
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.BC)
			result := left - right - uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x43: // LD (nn),BC
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset, both := c.write[uint(nn)>>pageBits], uint(nn)&pageMask, c.BC
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeLowFirst(nn, both, pc, clock)
				}
			}
		}
	case 0x44, 0x4c, 0x54, 0x5c, 0x64, 0x6c, 0x74, 0x7c: // NEG
		v := c.A
		c.A = 0
		{
			left, right := uint32(c.A), uint32(v)
			result := left - right - uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x45, 0x4d, 0x55, 0x5d, 0x65, 0x6d, 0x75, 0x7d: // RETN
		c.DeferINT = c.IFF2 && !c.IFF1
		c.IFF1 = c.IFF2
		{
			var target uint16
			{
				top := c.SP
				c.SP = top + 2
				{
					page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
					if page != nil && offset < pageMask {
						target = pair(page[offset+1], page[offset])
						clock += 6 * tState
					} else {
						target, pc, clock = c.read16(top, pc, clock)
					}
				}
			}
			pc = target
			c.WZ = pc
		}
		clock = c.expire(clock)
	case 0x46, 0x4e, 0x66, 0x6e: // IM 0
		c.IM = 0
	case 0x47: // LD I,A
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdleIR(1, pc, clock)
		}
		c.I = c.A
	case 0x48: // IN C,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.BC = withLow(c.BC, v)
	case 0x49: // OUT (C),C
		pc, clock = c.busOut(c.BC, uint8(c.BC), pc, clock)
		c.WZ = c.BC + 1
	case 0x4a: // ADC HL,BC
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.BC)
			result := left + right + uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x4b: // LD BC,(nn)
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset := c.read[uint(nn)>>pageBits], uint(nn)&pageMask
				if page != nil && offset < pageMask {
					c.BC = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.BC, pc, clock = c.read16(nn, pc, clock)
				}
			}
		}
	case 0x4f: // LD R,A
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdleIR(1, pc, clock)
		}
		c.setRefresh(c.A, clock.fetches())
	case 0x50: // IN D,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x51: // OUT (C),D
		pc, clock = c.busOut(c.BC, hi(c.DE), pc, clock)
		c.WZ = c.BC + 1
	case 0x52: // SBC HL,DE
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.DE)
			result := left - right - uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x53: // LD (nn),DE
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset, both := c.write[uint(nn)>>pageBits], uint(nn)&pageMask, c.DE
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeLowFirst(nn, both, pc, clock)
				}
			}
		}
	case 0x56, 0x76: // IM 1
		c.IM = 1
	case 0x57: // LD A,I
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdleIR(1, pc, clock)
		}
		c.A = c.I
		c.F = c.F&flagC | signZero[c.A] | flagIf(c.IFF2, flagP)
		c.flagsSetAt = uint32(clock)
		c.CopiedIFF2 = true
		clock = c.expire(clock)
	case 0x58: // IN E,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.DE = withLow(c.DE, v)
	case 0x59: // OUT (C),E
		pc, clock = c.busOut(c.BC, uint8(c.DE), pc, clock)
		c.WZ = c.BC + 1
	case 0x5a: // ADC HL,DE
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.DE)
			result := left + right + uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x5b: // LD DE,(nn)
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset := c.read[uint(nn)>>pageBits], uint(nn)&pageMask
				if page != nil && offset < pageMask {
					c.DE = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.DE, pc, clock = c.read16(nn, pc, clock)
				}
			}
		}
	case 0x5e, 0x7e: // IM 2
		c.IM = 2
	case 0x5f: // LD A,R
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdleIR(1, pc, clock)
		}
		c.A = c.refresh(clock.fetches())
		c.F = c.F&flagC | signZero[c.A] | flagIf(c.IFF2, flagP)
		c.flagsSetAt = uint32(clock)
		c.CopiedIFF2 = true
		clock = c.expire(clock)
	case 0x60: // IN H,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x61: // OUT (C),H
		pc, clock = c.busOut(c.BC, hi(c.HL), pc, clock)
		c.WZ = c.BC + 1
	case 0x62: // SBC HL,HL
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.HL)
			result := left - right - uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x63: // LD (nn),HL
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset, both := c.write[uint(nn)>>pageBits], uint(nn)&pageMask, c.HL
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeLowFirst(nn, both, pc, clock)
				}
			}
		}
	case 0x67: // RRD
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 4 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 4, pc, clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = c.A<<4 | v>>4
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, c.A<<4|v>>4, pc, clock)
				}
			}
			c.A = c.A&0xf0 | v&0x0f
			c.WZ = c.HL + 1
			c.F = c.F&flagC | signZeroParity[c.A]
			c.flagsSetAt = uint32(clock)
		}
	case 0x68: // IN L,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.HL = withLow(c.HL, v)
	case 0x69: // OUT (C),L
		pc, clock = c.busOut(c.BC, uint8(c.HL), pc, clock)
		c.WZ = c.BC + 1
	case 0x6a: // ADC HL,HL
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.HL)
			result := left + right + uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x6b: // LD HL,(nn)
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset := c.read[uint(nn)>>pageBits], uint(nn)&pageMask
				if page != nil && offset < pageMask {
					c.HL = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.HL, pc, clock = c.read16(nn, pc, clock)
				}
			}
		}
	case 0x6f: // RLD
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 4 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 4, pc, clock)
			}
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v<<4 | c.A&0x0f
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v<<4|c.A&0x0f, pc, clock)
				}
			}
			c.A = c.A&0xf0 | v>>4
			c.WZ = c.HL + 1
			c.F = c.F&flagC | signZeroParity[c.A]
			c.flagsSetAt = uint32(clock)
		}
	case 0x70: // IN F,(C)
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			_ = got
		}
	case 0x71: // OUT (C),0
		pc, clock = c.busOut(c.BC, 0, pc, clock)
		c.WZ = c.BC + 1
	case 0x72: // SBC HL,SP
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.SP)
			result := left - right - uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x73: // LD (nn),SP
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset, both := c.write[uint(nn)>>pageBits], uint(nn)&pageMask, c.SP
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeLowFirst(nn, both, pc, clock)
				}
			}
		}
	case 0x78: // IN A,(C)
		var v uint8
		{
			var got uint8
			got, pc, clock = c.busIn(c.BC, pc, clock)
			c.WZ = c.BC + 1
			c.F = c.F&flagC | signZeroParity[got]
			c.flagsSetAt = uint32(clock)
			v = got
		}
		c.A = v
	case 0x79: // OUT (C),A
		pc, clock = c.busOut(c.BC, c.A, pc, clock)
		c.WZ = c.BC + 1
	case 0x7a: // ADC HL,SP
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32(c.HL), uint32(c.SP)
			result := left + right + uint32(c.F&flagC)
			c.WZ = uint16(left) + 1
			c.HL = uint16(result)
			c.F = uint8(result>>8)&(flagS|flagsXY) | flagIf(uint16(result) == 0, flagZ) | carryFlags[(left^right^result)>>8&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x7b: // LD SP,(nn)
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset := c.read[uint(nn)>>pageBits], uint(nn)&pageMask
				if page != nil && offset < pageMask {
					c.SP = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					c.SP, pc, clock = c.read16(nn, pc, clock)
				}
			}
		}
	case 0xa0: // LDI
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				page := c.write[uint(c.DE)>>pageBits]
				if page != nil {
					page[uint(c.DE)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.DE, v, pc, clock)
				}
			}
			if c.read[uint(c.DE)>>pageBits] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdle(c.DE, 2, pc, clock)
			}
			c.BC--
			c.F = c.F&(flagS|flagZ|flagC) | flagIf(c.BC != 0, flagP) | blockXY(c.A+v)
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.DE)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.DE, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += up
			c.DE += up
		}
	case 0xa1: // CPI
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 5, pc, clock)
			}
			c.BC--
			c.WZ += up
			half := (c.A ^ v ^ (c.A - v)) & flagH
			c.F = c.F&flagC | flagN | half | signZero[c.A-v]&^flagsXY | flagIf(c.BC != 0, flagP) | blockXY(c.A-v-half>>4)
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += up
		}
	case 0xa2: // INI
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			v, pc, clock = c.busIn(c.BC, pc, clock)
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
			c.WZ = c.BC + up
			c.BC -= 0x100
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.BC+up))
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
			c.HL += up
		}
	case 0xa3: // OUTI
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.BC -= 0x100
			pc, clock = c.busOut(c.BC, v, pc, clock)
			c.WZ = c.BC + up
			c.HL += up
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.HL))
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.BC)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.BC, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
		}
	case 0xa8: // LDD
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				page := c.write[uint(c.DE)>>pageBits]
				if page != nil {
					page[uint(c.DE)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.DE, v, pc, clock)
				}
			}
			if c.read[uint(c.DE)>>pageBits] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdle(c.DE, 2, pc, clock)
			}
			c.BC--
			c.F = c.F&(flagS|flagZ|flagC) | flagIf(c.BC != 0, flagP) | blockXY(c.A+v)
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.DE)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.DE, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += down
			c.DE += down
		}
	case 0xa9: // CPD
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 5, pc, clock)
			}
			c.BC--
			c.WZ += down
			half := (c.A ^ v ^ (c.A - v)) & flagH
			c.F = c.F&flagC | flagN | half | signZero[c.A-v]&^flagsXY | flagIf(c.BC != 0, flagP) | blockXY(c.A-v-half>>4)
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += down
		}
	case 0xaa: // IND
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			v, pc, clock = c.busIn(c.BC, pc, clock)
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
			c.WZ = c.BC + down
			c.BC -= 0x100
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.BC+down))
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
			c.HL += down
		}
	case 0xab: // OUTD
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.BC -= 0x100
			pc, clock = c.busOut(c.BC, v, pc, clock)
			c.WZ = c.BC + down
			c.HL += down
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.HL))
			c.flagsSetAt = uint32(clock)
			if false {
				if c.read[uint(c.BC)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.BC, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
		}
	case 0xb0: // LDIR
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				page := c.write[uint(c.DE)>>pageBits]
				if page != nil {
					page[uint(c.DE)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.DE, v, pc, clock)
				}
			}
			if c.read[uint(c.DE)>>pageBits] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdle(c.DE, 2, pc, clock)
			}
			c.BC--
			c.F = c.F&(flagS|flagZ|flagC) | flagIf(c.BC != 0, flagP) | blockXY(c.A+v)
			c.flagsSetAt = uint32(clock)
			if c.BC != 0 {
				if c.read[uint(c.DE)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.DE, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += up
			c.DE += up
		}
	case 0xb1: // CPIR
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 5, pc, clock)
			}
			c.BC--
			c.WZ += up
			half := (c.A ^ v ^ (c.A - v)) & flagH
			c.F = c.F&flagC | flagN | half | signZero[c.A-v]&^flagsXY | flagIf(c.BC != 0, flagP) | blockXY(c.A-v-half>>4)
			c.flagsSetAt = uint32(clock)
			if c.F&(flagP|flagZ) == flagP {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += up
		}
	case 0xb2: // INIR
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			v, pc, clock = c.busIn(c.BC, pc, clock)
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
			c.WZ = c.BC + up
			c.BC -= 0x100
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.BC+up))
			c.flagsSetAt = uint32(clock)
			if hi(c.BC) != 0 {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
			c.HL += up
		}
	case 0xb3: // OTIR
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.BC -= 0x100
			pc, clock = c.busOut(c.BC, v, pc, clock)
			c.WZ = c.BC + up
			c.HL += up
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.HL))
			c.flagsSetAt = uint32(clock)
			if hi(c.BC) != 0 {
				if c.read[uint(c.BC)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.BC, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
		}
	case 0xb8: // LDDR
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			{
				page := c.write[uint(c.DE)>>pageBits]
				if page != nil {
					page[uint(c.DE)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.DE, v, pc, clock)
				}
			}
			if c.read[uint(c.DE)>>pageBits] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdle(c.DE, 2, pc, clock)
			}
			c.BC--
			c.F = c.F&(flagS|flagZ|flagC) | flagIf(c.BC != 0, flagP) | blockXY(c.A+v)
			c.flagsSetAt = uint32(clock)
			if c.BC != 0 {
				if c.read[uint(c.DE)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.DE, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += down
			c.DE += down
		}
	case 0xb9: // CPDR
		{
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			if c.read[uint(c.HL)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(c.HL, 5, pc, clock)
			}
			c.BC--
			c.WZ += down
			half := (c.A ^ v ^ (c.A - v)) & flagH
			c.F = c.F&flagC | flagN | half | signZero[c.A-v]&^flagsXY | flagIf(c.BC != 0, flagP) | blockXY(c.A-v-half>>4)
			c.flagsSetAt = uint32(clock)
			if c.F&(flagP|flagZ) == flagP {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
			}
			c.HL += down
		}
	case 0xba: // INDR
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			v, pc, clock = c.busIn(c.BC, pc, clock)
			{
				page := c.write[uint(c.HL)>>pageBits]
				if page != nil {
					page[uint(c.HL)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(c.HL, v, pc, clock)
				}
			}
			c.WZ = c.BC + down
			c.BC -= 0x100
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.BC+down))
			c.flagsSetAt = uint32(clock)
			if hi(c.BC) != 0 {
				if c.read[uint(c.HL)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.HL, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
			c.HL += down
		}
	case 0xbb: // OTDR
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdleIR(1, pc, clock)
			}
			var v uint8
			{
				page := c.read[uint(c.HL)>>pageBits]
				if page != nil {
					v = page[uint(c.HL)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(c.HL, pc, clock)
				}
			}
			c.BC -= 0x100
			pc, clock = c.busOut(c.BC, v, pc, clock)
			c.WZ = c.BC + down
			c.HL += down
			c.F = blockIOFlags(hi(c.BC), v, uint8(c.HL))
			c.flagsSetAt = uint32(clock)
			if hi(c.BC) != 0 {
				if c.read[uint(c.BC)>>pageBits] != nil {
					clock += 5 * tState
				} else {
					pc, clock = c.busIdle(c.BC, 5, pc, clock)
				}
				pc -= 2
				c.WZ = pc + 1
				c.F = c.F&^flagsXY | hi(pc)&flagsXY
				c.flagsSetAt = uint32(clock)
				c.F = repeatIOFlags(c.F, hi(c.BC))
				c.flagsSetAt = uint32(clock)
			}
		}
	}
	return pc, clock
}

// executeIndex returns the opcode if the prefix has no effect on it, or else opNOP.
func (c *CPU) executeIndex(pc uint16, clock ticks, xy *uint16) (uint8, uint16, ticks) {
	var op uint8
	op = c.fetch[uint(pc)>>pageBits][uint(pc)&pageMask]
	if op != Escape {
		pc++
		clock += opcodeFetch
	} else {
		op, pc, clock = c.busFetch(pc, clock)
	}
	switch op {
	case 0x09: // ADD xy,BC
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32((*xy)), uint32(c.BC)
			result := left + right
			c.WZ = uint16(left) + 1
			(*xy) = uint16(result)
			c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
			c.flagsSetAt = uint32(clock)
		}
	case 0x19: // ADD xy,DE
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32((*xy)), uint32(c.DE)
			result := left + right
			c.WZ = uint16(left) + 1
			(*xy) = uint16(result)
			c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
			c.flagsSetAt = uint32(clock)
		}
	case 0x21: // LD xy,nn
		{
			page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
			if page != nil && offset < pageMask {
				(*xy) = pair(page[offset+1], page[offset])
				clock += 6 * tState
			} else {
				(*xy), pc, clock = c.read16(pc, pc, clock)
			}
		}
		pc += 2
	case 0x22: // LD (nn),xy
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset, both := c.write[uint(nn)>>pageBits], uint(nn)&pageMask, (*xy)
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeLowFirst(nn, both, pc, clock)
				}
			}
		}
	case 0x23: // INC xy
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 2 * tState
		} else {
			pc, clock = c.busIdleIR(2, pc, clock)
		}
		(*xy)++
	case 0x24: // INC xyH
		{
			result := hi(*xy) + 1
			(*xy) = pair(result, uint8(*xy))
			c.F = c.F&flagC | incFlags[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0x25: // DEC xyH
		{
			result := hi(*xy) - 1
			(*xy) = pair(result, uint8(*xy))
			c.F = c.F&flagC | decFlags[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0x26: // LD xyH,n
		var n uint8
		{
			page := c.read[uint(pc)>>pageBits]
			if page != nil {
				n = page[uint(pc)&pageMask]
				clock += 3 * tState
			} else {
				n, pc, clock = c.busRead(pc, pc, clock)
			}
		}
		pc++
		(*xy) = pair(n, uint8(*xy))
	case 0x29: // ADD xy,xy
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32((*xy)), uint32((*xy))
			result := left + right
			c.WZ = uint16(left) + 1
			(*xy) = uint16(result)
			c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
			c.flagsSetAt = uint32(clock)
		}
	case 0x2a: // LD xy,(nn)
		{
			var nn uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					nn = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					nn, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			c.WZ = nn + 1
			{
				page, offset := c.read[uint(nn)>>pageBits], uint(nn)&pageMask
				if page != nil && offset < pageMask {
					(*xy) = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					(*xy), pc, clock = c.read16(nn, pc, clock)
				}
			}
		}
	case 0x2b: // DEC xy
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 2 * tState
		} else {
			pc, clock = c.busIdleIR(2, pc, clock)
		}
		(*xy)--
	case 0x2c: // INC xyL
		{
			result := uint8(*xy) + 1
			(*xy) = withLow((*xy), result)
			c.F = c.F&flagC | incFlags[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0x2d: // DEC xyL
		{
			result := uint8(*xy) - 1
			(*xy) = withLow((*xy), result)
			c.F = c.F&flagC | decFlags[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0x2e: // LD xyL,n
		var n uint8
		{
			page := c.read[uint(pc)>>pageBits]
			if page != nil {
				n = page[uint(pc)&pageMask]
				clock += 3 * tState
			} else {
				n, pc, clock = c.busRead(pc, pc, clock)
			}
		}
		pc++
		(*xy) = withLow((*xy), n)
	case 0x34: // INC (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			var v uint8
			{
				page := c.read[uint(at)>>pageBits]
				if page != nil {
					v = page[uint(at)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(at, pc, clock)
				}
			}
			if c.read[uint(at)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(at, 1, pc, clock)
			}
			{
				result := v + 1
				v = result
				c.F = c.F&flagC | incFlags[result]
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(at)>>pageBits]
				if page != nil {
					page[uint(at)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(at, v, pc, clock)
				}
			}
		}
	case 0x35: // DEC (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			var v uint8
			{
				page := c.read[uint(at)>>pageBits]
				if page != nil {
					v = page[uint(at)&pageMask]
					clock += 3 * tState
				} else {
					v, pc, clock = c.busRead(at, pc, clock)
				}
			}
			if c.read[uint(at)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(at, 1, pc, clock)
			}
			{
				result := v - 1
				v = result
				c.F = c.F&flagC | decFlags[result]
				c.flagsSetAt = uint32(clock)
			}
			{
				page := c.write[uint(at)>>pageBits]
				if page != nil {
					page[uint(at)&pageMask] = v
					clock += 3 * tState
				} else {
					pc, clock = c.busWrite(at, v, pc, clock)
				}
			}
		}
	case 0x36: // LD (xy+d),n
		var at uint16
		var n uint8
		{
			var both uint16
			{
				page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
				if page != nil && offset < pageMask {
					both = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					both, pc, clock = c.read16(pc, pc, clock)
				}
			}
			pc += 2
			if c.read[uint(pc-1)>>pageBits] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdle(pc-1, 2, pc, clock)
			}
			at, n = (*xy)+uint16(int8(both)), hi(both)
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = n
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, n, pc, clock)
			}
		}
	case 0x37: // SCF
		c.F = c.F&flagsSZP | (c.q(clock.fetches()-2)^c.F|c.A)&flagsXY | flagC
		c.flagsSetAt = uint32(clock)
	case 0x39: // ADD xy,SP
		{
			if c.read[uint(c.I)>>(pageBits-8)] != nil {
				clock += 7 * tState
			} else {
				pc, clock = c.busIdleIR(7, pc, clock)
			}
			left, right := uint32((*xy)), uint32(c.SP)
			result := left + right
			c.WZ = uint16(left) + 1
			(*xy) = uint16(result)
			c.F = c.F&flagsSZP | uint8(result>>8)&flagsXY | uint8((left^right^result)>>8)&flagH | uint8(result>>16)
			c.flagsSetAt = uint32(clock)
		}
	case 0x3f: // CCF
		c.F = c.F&flagsSZP | (c.q(clock.fetches()-2)^c.F|c.A)&flagsXY | (c.F&flagC)<<4 | ^c.F&flagC
		c.flagsSetAt = uint32(clock)
	case 0x40, 0x49, 0x52, 0x5b, 0x64, 0x6d, 0x7f: // LD B,B
	case 0x41: // LD B,C
		c.BC = pair(uint8(c.BC), uint8(c.BC))
	case 0x42: // LD B,D
		c.BC = pair(hi(c.DE), uint8(c.BC))
	case 0x43: // LD B,E
		c.BC = pair(uint8(c.DE), uint8(c.BC))
	case 0x44: // LD B,xyH
		c.BC = pair(hi(*xy), uint8(c.BC))
	case 0x45: // LD B,xyL
		c.BC = pair(uint8(*xy), uint8(c.BC))
	case 0x46: // LD B,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x47: // LD B,A
		c.BC = pair(c.A, uint8(c.BC))
	case 0x48: // LD C,B
		c.BC = withLow(c.BC, hi(c.BC))
	case 0x4a: // LD C,D
		c.BC = withLow(c.BC, hi(c.DE))
	case 0x4b: // LD C,E
		c.BC = withLow(c.BC, uint8(c.DE))
	case 0x4c: // LD C,xyH
		c.BC = withLow(c.BC, hi(*xy))
	case 0x4d: // LD C,xyL
		c.BC = withLow(c.BC, uint8(*xy))
	case 0x4e: // LD C,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.BC = withLow(c.BC, v)
	case 0x4f: // LD C,A
		c.BC = withLow(c.BC, c.A)
	case 0x50: // LD D,B
		c.DE = pair(hi(c.BC), uint8(c.DE))
	case 0x51: // LD D,C
		c.DE = pair(uint8(c.BC), uint8(c.DE))
	case 0x53: // LD D,E
		c.DE = pair(uint8(c.DE), uint8(c.DE))
	case 0x54: // LD D,xyH
		c.DE = pair(hi(*xy), uint8(c.DE))
	case 0x55: // LD D,xyL
		c.DE = pair(uint8(*xy), uint8(c.DE))
	case 0x56: // LD D,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x57: // LD D,A
		c.DE = pair(c.A, uint8(c.DE))
	case 0x58: // LD E,B
		c.DE = withLow(c.DE, hi(c.BC))
	case 0x59: // LD E,C
		c.DE = withLow(c.DE, uint8(c.BC))
	case 0x5a: // LD E,D
		c.DE = withLow(c.DE, hi(c.DE))
	case 0x5c: // LD E,xyH
		c.DE = withLow(c.DE, hi(*xy))
	case 0x5d: // LD E,xyL
		c.DE = withLow(c.DE, uint8(*xy))
	case 0x5e: // LD E,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.DE = withLow(c.DE, v)
	case 0x5f: // LD E,A
		c.DE = withLow(c.DE, c.A)
	case 0x60: // LD xyH,B
		(*xy) = pair(hi(c.BC), uint8(*xy))
	case 0x61: // LD xyH,C
		(*xy) = pair(uint8(c.BC), uint8(*xy))
	case 0x62: // LD xyH,D
		(*xy) = pair(hi(c.DE), uint8(*xy))
	case 0x63: // LD xyH,E
		(*xy) = pair(uint8(c.DE), uint8(*xy))
	case 0x65: // LD xyH,xyL
		(*xy) = pair(uint8(*xy), uint8(*xy))
	case 0x66: // LD H,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x67: // LD xyH,A
		(*xy) = pair(c.A, uint8(*xy))
	case 0x68: // LD xyL,B
		(*xy) = withLow((*xy), hi(c.BC))
	case 0x69: // LD xyL,C
		(*xy) = withLow((*xy), uint8(c.BC))
	case 0x6a: // LD xyL,D
		(*xy) = withLow((*xy), hi(c.DE))
	case 0x6b: // LD xyL,E
		(*xy) = withLow((*xy), uint8(c.DE))
	case 0x6c: // LD xyL,xyH
		(*xy) = withLow((*xy), hi(*xy))
	case 0x6e: // LD L,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.HL = withLow(c.HL, v)
	case 0x6f: // LD xyL,A
		(*xy) = withLow((*xy), c.A)
	case 0x70: // LD (xy+d),B
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = hi(c.BC)
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, hi(c.BC), pc, clock)
			}
		}
	case 0x71: // LD (xy+d),C
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = uint8(c.BC)
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, uint8(c.BC), pc, clock)
			}
		}
	case 0x72: // LD (xy+d),D
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = hi(c.DE)
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, hi(c.DE), pc, clock)
			}
		}
	case 0x73: // LD (xy+d),E
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = uint8(c.DE)
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, uint8(c.DE), pc, clock)
			}
		}
	case 0x74: // LD (xy+d),H
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = hi(c.HL)
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, hi(c.HL), pc, clock)
			}
		}
	case 0x75: // LD (xy+d),L
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = uint8(c.HL)
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, uint8(c.HL), pc, clock)
			}
		}
	case 0x77: // LD (xy+d),A
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		{
			page := c.write[uint(at)>>pageBits]
			if page != nil {
				page[uint(at)&pageMask] = c.A
				clock += 3 * tState
			} else {
				pc, clock = c.busWrite(at, c.A, pc, clock)
			}
		}
	case 0x78: // LD A,B
		c.A = hi(c.BC)
	case 0x79: // LD A,C
		c.A = uint8(c.BC)
	case 0x7a: // LD A,D
		c.A = hi(c.DE)
	case 0x7b: // LD A,E
		c.A = uint8(c.DE)
	case 0x7c: // LD A,xyH
		c.A = hi(*xy)
	case 0x7d: // LD A,xyL
		c.A = uint8(*xy)
	case 0x7e: // LD A,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		c.A = v
	case 0x84: // ADD A,xyH
		{
			left, right := uint32(c.A), uint32(hi(*xy))
			result := left + right + uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x85: // ADD A,xyL
		{
			left, right := uint32(c.A), uint32(uint8(*xy))
			result := left + right + uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x86: // ADD A,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			left, right := uint32(c.A), uint32(v)
			result := left + right + uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x8c: // ADC A,xyH
		{
			left, right := uint32(c.A), uint32(hi(*xy))
			result := left + right + uint32(c.F&flagC)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x8d: // ADC A,xyL
		{
			left, right := uint32(c.A), uint32(uint8(*xy))
			result := left + right + uint32(c.F&flagC)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x8e: // ADC A,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			left, right := uint32(c.A), uint32(v)
			result := left + right + uint32(c.F&flagC)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | 0
			c.flagsSetAt = uint32(clock)
		}
	case 0x94: // SUB xyH
		{
			left, right := uint32(c.A), uint32(hi(*xy))
			result := left - right - uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x95: // SUB xyL
		{
			left, right := uint32(c.A), uint32(uint8(*xy))
			result := left - right - uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x96: // SUB (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			left, right := uint32(c.A), uint32(v)
			result := left - right - uint32(0)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x9c: // SBC A,xyH
		{
			left, right := uint32(c.A), uint32(hi(*xy))
			result := left - right - uint32(c.F&flagC)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x9d: // SBC A,xyL
		{
			left, right := uint32(c.A), uint32(uint8(*xy))
			result := left - right - uint32(c.F&flagC)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0x9e: // SBC A,(xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			left, right := uint32(c.A), uint32(v)
			result := left - right - uint32(c.F&flagC)
			c.A = uint8(result)
			c.F = signZero[uint8(result)] | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0xa4: // AND xyH
		{
			result := c.A & hi(*xy)
			c.A = result
			c.F = signZeroParity[result] | flagH
			c.flagsSetAt = uint32(clock)
		}
	case 0xa5: // AND xyL
		{
			result := c.A & uint8(*xy)
			c.A = result
			c.F = signZeroParity[result] | flagH
			c.flagsSetAt = uint32(clock)
		}
	case 0xa6: // AND (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			result := c.A & v
			c.A = result
			c.F = signZeroParity[result] | flagH
			c.flagsSetAt = uint32(clock)
		}
	case 0xac: // XOR xyH
		{
			result := c.A ^ hi(*xy)
			c.A = result
			c.F = signZeroParity[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0xad: // XOR xyL
		{
			result := c.A ^ uint8(*xy)
			c.A = result
			c.F = signZeroParity[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0xae: // XOR (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			result := c.A ^ v
			c.A = result
			c.F = signZeroParity[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0xb4: // OR xyH
		{
			result := c.A | hi(*xy)
			c.A = result
			c.F = signZeroParity[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0xb5: // OR xyL
		{
			result := c.A | uint8(*xy)
			c.A = result
			c.F = signZeroParity[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0xb6: // OR (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			result := c.A | v
			c.A = result
			c.F = signZeroParity[result]
			c.flagsSetAt = uint32(clock)
		}
	case 0xbc: // CP xyH
		{
			left, right := uint32(c.A), uint32(hi(*xy))
			result := left - right
			c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0xbd: // CP xyL
		{
			left, right := uint32(c.A), uint32(uint8(*xy))
			result := left - right
			c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0xbe: // CP (xy+d)
		var at uint16
		{
			var d uint8
			{
				page := c.read[uint(pc)>>pageBits]
				if page != nil {
					d = page[uint(pc)&pageMask]
					clock += 3 * tState
				} else {
					d, pc, clock = c.busRead(pc, pc, clock)
				}
			}
			if c.read[uint(pc)>>pageBits] != nil {
				clock += 5 * tState
			} else {
				pc, clock = c.busIdle(pc, 5, pc, clock)
			}
			pc++
			at = (*xy) + uint16(int8(d))
			c.WZ = at
		}
		var v uint8
		{
			page := c.read[uint(at)>>pageBits]
			if page != nil {
				v = page[uint(at)&pageMask]
				clock += 3 * tState
			} else {
				v, pc, clock = c.busRead(at, pc, clock)
			}
		}
		{
			left, right := uint32(c.A), uint32(v)
			result := left - right
			c.F = signZero[uint8(result)]&^flagsXY | uint8(right)&flagsXY | carryFlags[(left^right^result)&0x1ff] | flagN
			c.flagsSetAt = uint32(clock)
		}
	case 0xcb: // -
		pc, clock = c.executeIndexCB(pc, clock, xy)
	case 0xdd, 0xfd: // -
		c.Prefix = op
		clock = c.expire(clock)
	case 0xe1: // POP xy
		{
			top := c.SP
			c.SP = top + 2
			{
				page, offset := c.read[uint(top)>>pageBits], uint(top)&pageMask
				if page != nil && offset < pageMask {
					(*xy) = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					(*xy), pc, clock = c.read16(top, pc, clock)
				}
			}
		}
	case 0xe3: // EX (SP),xy
		{
			var v uint16
			{
				page, offset := c.read[uint(c.SP)>>pageBits], uint(c.SP)&pageMask
				if page != nil && offset < pageMask {
					v = pair(page[offset+1], page[offset])
					clock += 6 * tState
				} else {
					v, pc, clock = c.read16(c.SP, pc, clock)
				}
			}
			if c.read[uint(c.SP+1)>>pageBits] != nil {
				clock += 1 * tState
			} else {
				pc, clock = c.busIdle(c.SP+1, 1, pc, clock)
			}
			{
				page, offset, both := c.write[uint(c.SP)>>pageBits], uint(c.SP)&pageMask, (*xy)
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeHighFirst(c.SP, both, pc, clock)
				}
			}
			if c.read[uint(c.SP)>>pageBits] != nil {
				clock += 2 * tState
			} else {
				pc, clock = c.busIdle(c.SP, 2, pc, clock)
			}
			(*xy), c.WZ = v, v
		}
	case 0xe5: // PUSH xy
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 1 * tState
		} else {
			pc, clock = c.busIdleIR(1, pc, clock)
		}
		{
			top := c.SP - 2
			c.SP = top
			{
				page, offset, both := c.write[uint(top)>>pageBits], uint(top)&pageMask, (*xy)
				if page != nil && offset < pageMask {
					page[offset], page[offset+1] = uint8(both), hi(both)
					clock += 6 * tState
				} else {
					pc, clock = c.writeHighFirst(top, both, pc, clock)
				}
			}
		}
	case 0xe9: // JP (xy)
		pc = (*xy)
	case 0xf9: // LD SP,xy
		if c.read[uint(c.I)>>(pageBits-8)] != nil {
			clock += 2 * tState
		} else {
			pc, clock = c.busIdleIR(2, pc, clock)
		}
		c.SP = (*xy)
	default:
		return op, pc, clock
	}
	return opNOP, pc, clock
}
func (c *CPU) executeIndexCB(pc uint16, clock ticks, xy *uint16) (uint16, ticks) {
	var at uint16
	var op uint8
	{
		var both uint16
		{
			page, offset := c.read[uint(pc)>>pageBits], uint(pc)&pageMask
			if page != nil && offset < pageMask {
				both = pair(page[offset+1], page[offset])
				clock += 6 * tState
			} else {
				both, pc, clock = c.read16(pc, pc, clock)
			}
		}
		pc += 2
		if c.read[uint(pc-1)>>pageBits] != nil {
			clock += 2 * tState
		} else {
			pc, clock = c.busIdle(pc-1, 2, pc, clock)
		}
		at, op = (*xy)+uint16(int8(both)), hi(both)
		c.WZ = at
	}
	var v uint8
	{
		page := c.read[uint(at)>>pageBits]
		if page != nil {
			v = page[uint(at)&pageMask]
			clock += 3 * tState
		} else {
			v, pc, clock = c.busRead(at, pc, clock)
		}
	}
	if c.read[uint(at)>>pageBits] != nil {
		clock += 1 * tState
	} else {
		pc, clock = c.busIdle(at, 1, pc, clock)
	}
	switch op {
	case 0x00: // RLC (xy+d),B
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x01: // RLC (xy+d),C
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x02: // RLC (xy+d),D
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x03: // RLC (xy+d),E
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x04: // RLC (xy+d),H
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x05: // RLC (xy+d),L
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x06: // RLC (xy+d)
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x07: // RLC (xy+d),A
		{
			old := v
			result := old<<1 | old>>7
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x08: // RRC (xy+d),B
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x09: // RRC (xy+d),C
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x0a: // RRC (xy+d),D
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x0b: // RRC (xy+d),E
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x0c: // RRC (xy+d),H
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x0d: // RRC (xy+d),L
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x0e: // RRC (xy+d)
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x0f: // RRC (xy+d),A
		{
			old := v
			result := old>>1 | old<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x10: // RL (xy+d),B
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x11: // RL (xy+d),C
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x12: // RL (xy+d),D
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x13: // RL (xy+d),E
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x14: // RL (xy+d),H
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x15: // RL (xy+d),L
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x16: // RL (xy+d)
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x17: // RL (xy+d),A
		{
			old := v
			result := old<<1 | c.F&flagC
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x18: // RR (xy+d),B
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x19: // RR (xy+d),C
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x1a: // RR (xy+d),D
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x1b: // RR (xy+d),E
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x1c: // RR (xy+d),H
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x1d: // RR (xy+d),L
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x1e: // RR (xy+d)
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x1f: // RR (xy+d),A
		{
			old := v
			result := old>>1 | c.F<<7
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x20: // SLA (xy+d),B
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x21: // SLA (xy+d),C
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x22: // SLA (xy+d),D
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x23: // SLA (xy+d),E
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x24: // SLA (xy+d),H
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x25: // SLA (xy+d),L
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x26: // SLA (xy+d)
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x27: // SLA (xy+d),A
		{
			old := v
			result := old << 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x28: // SRA (xy+d),B
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x29: // SRA (xy+d),C
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x2a: // SRA (xy+d),D
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x2b: // SRA (xy+d),E
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x2c: // SRA (xy+d),H
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x2d: // SRA (xy+d),L
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x2e: // SRA (xy+d)
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x2f: // SRA (xy+d),A
		{
			old := v
			result := old>>1 | old&0x80
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x30: // SLL (xy+d),B
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x31: // SLL (xy+d),C
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x32: // SLL (xy+d),D
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x33: // SLL (xy+d),E
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x34: // SLL (xy+d),H
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x35: // SLL (xy+d),L
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x36: // SLL (xy+d)
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
	case 0x37: // SLL (xy+d),A
		{
			old := v
			result := old<<1 | 1
			v = result
			c.F = signZeroParity[result] | old>>7
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x38: // SRL (xy+d),B
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = pair(v, uint8(c.BC))
	case 0x39: // SRL (xy+d),C
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.BC = withLow(c.BC, v)
	case 0x3a: // SRL (xy+d),D
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = pair(v, uint8(c.DE))
	case 0x3b: // SRL (xy+d),E
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.DE = withLow(c.DE, v)
	case 0x3c: // SRL (xy+d),H
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = pair(v, uint8(c.HL))
	case 0x3d: // SRL (xy+d),L
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.HL = withLow(c.HL, v)
	case 0x3e: // SRL (xy+d)
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
	case 0x3f: // SRL (xy+d),A
		{
			old := v
			result := old >> 1
			v = result
			c.F = signZeroParity[result] | old&1
			c.flagsSetAt = uint32(clock)
		}
		c.A = v
	case 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47: // BIT 0,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x01]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x48, 0x49, 0x4a, 0x4b, 0x4c, 0x4d, 0x4e, 0x4f: // BIT 1,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x02]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x50, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x57: // BIT 2,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x04]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x58, 0x59, 0x5a, 0x5b, 0x5c, 0x5d, 0x5e, 0x5f: // BIT 3,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x08]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x60, 0x61, 0x62, 0x63, 0x64, 0x65, 0x66, 0x67: // BIT 4,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x10]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x68, 0x69, 0x6a, 0x6b, 0x6c, 0x6d, 0x6e, 0x6f: // BIT 5,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x20]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x76, 0x77: // BIT 6,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x40]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x78, 0x79, 0x7a, 0x7b, 0x7c, 0x7d, 0x7e, 0x7f: // BIT 7,(xy+d)
		c.F = c.F&flagC | flagH | signZeroParity[v&0x80]&^flagsXY | hi(at)&flagsXY
		c.flagsSetAt = uint32(clock)
		return pc, clock
	case 0x80: // RES 0,(xy+d),B
		v &^= 0x01
		c.BC = pair(v, uint8(c.BC))
	case 0x81: // RES 0,(xy+d),C
		v &^= 0x01
		c.BC = withLow(c.BC, v)
	case 0x82: // RES 0,(xy+d),D
		v &^= 0x01
		c.DE = pair(v, uint8(c.DE))
	case 0x83: // RES 0,(xy+d),E
		v &^= 0x01
		c.DE = withLow(c.DE, v)
	case 0x84: // RES 0,(xy+d),H
		v &^= 0x01
		c.HL = pair(v, uint8(c.HL))
	case 0x85: // RES 0,(xy+d),L
		v &^= 0x01
		c.HL = withLow(c.HL, v)
	case 0x86: // RES 0,(xy+d)
		v &^= 0x01
	case 0x87: // RES 0,(xy+d),A
		v &^= 0x01
		c.A = v
	case 0x88: // RES 1,(xy+d),B
		v &^= 0x02
		c.BC = pair(v, uint8(c.BC))
	case 0x89: // RES 1,(xy+d),C
		v &^= 0x02
		c.BC = withLow(c.BC, v)
	case 0x8a: // RES 1,(xy+d),D
		v &^= 0x02
		c.DE = pair(v, uint8(c.DE))
	case 0x8b: // RES 1,(xy+d),E
		v &^= 0x02
		c.DE = withLow(c.DE, v)
	case 0x8c: // RES 1,(xy+d),H
		v &^= 0x02
		c.HL = pair(v, uint8(c.HL))
	case 0x8d: // RES 1,(xy+d),L
		v &^= 0x02
		c.HL = withLow(c.HL, v)
	case 0x8e: // RES 1,(xy+d)
		v &^= 0x02
	case 0x8f: // RES 1,(xy+d),A
		v &^= 0x02
		c.A = v
	case 0x90: // RES 2,(xy+d),B
		v &^= 0x04
		c.BC = pair(v, uint8(c.BC))
	case 0x91: // RES 2,(xy+d),C
		v &^= 0x04
		c.BC = withLow(c.BC, v)
	case 0x92: // RES 2,(xy+d),D
		v &^= 0x04
		c.DE = pair(v, uint8(c.DE))
	case 0x93: // RES 2,(xy+d),E
		v &^= 0x04
		c.DE = withLow(c.DE, v)
	case 0x94: // RES 2,(xy+d),H
		v &^= 0x04
		c.HL = pair(v, uint8(c.HL))
	case 0x95: // RES 2,(xy+d),L
		v &^= 0x04
		c.HL = withLow(c.HL, v)
	case 0x96: // RES 2,(xy+d)
		v &^= 0x04
	case 0x97: // RES 2,(xy+d),A
		v &^= 0x04
		c.A = v
	case 0x98: // RES 3,(xy+d),B
		v &^= 0x08
		c.BC = pair(v, uint8(c.BC))
	case 0x99: // RES 3,(xy+d),C
		v &^= 0x08
		c.BC = withLow(c.BC, v)
	case 0x9a: // RES 3,(xy+d),D
		v &^= 0x08
		c.DE = pair(v, uint8(c.DE))
	case 0x9b: // RES 3,(xy+d),E
		v &^= 0x08
		c.DE = withLow(c.DE, v)
	case 0x9c: // RES 3,(xy+d),H
		v &^= 0x08
		c.HL = pair(v, uint8(c.HL))
	case 0x9d: // RES 3,(xy+d),L
		v &^= 0x08
		c.HL = withLow(c.HL, v)
	case 0x9e: // RES 3,(xy+d)
		v &^= 0x08
	case 0x9f: // RES 3,(xy+d),A
		v &^= 0x08
		c.A = v
	case 0xa0: // RES 4,(xy+d),B
		v &^= 0x10
		c.BC = pair(v, uint8(c.BC))
	case 0xa1: // RES 4,(xy+d),C
		v &^= 0x10
		c.BC = withLow(c.BC, v)
	case 0xa2: // RES 4,(xy+d),D
		v &^= 0x10
		c.DE = pair(v, uint8(c.DE))
	case 0xa3: // RES 4,(xy+d),E
		v &^= 0x10
		c.DE = withLow(c.DE, v)
	case 0xa4: // RES 4,(xy+d),H
		v &^= 0x10
		c.HL = pair(v, uint8(c.HL))
	case 0xa5: // RES 4,(xy+d),L
		v &^= 0x10
		c.HL = withLow(c.HL, v)
	case 0xa6: // RES 4,(xy+d)
		v &^= 0x10
	case 0xa7: // RES 4,(xy+d),A
		v &^= 0x10
		c.A = v
	case 0xa8: // RES 5,(xy+d),B
		v &^= 0x20
		c.BC = pair(v, uint8(c.BC))
	case 0xa9: // RES 5,(xy+d),C
		v &^= 0x20
		c.BC = withLow(c.BC, v)
	case 0xaa: // RES 5,(xy+d),D
		v &^= 0x20
		c.DE = pair(v, uint8(c.DE))
	case 0xab: // RES 5,(xy+d),E
		v &^= 0x20
		c.DE = withLow(c.DE, v)
	case 0xac: // RES 5,(xy+d),H
		v &^= 0x20
		c.HL = pair(v, uint8(c.HL))
	case 0xad: // RES 5,(xy+d),L
		v &^= 0x20
		c.HL = withLow(c.HL, v)
	case 0xae: // RES 5,(xy+d)
		v &^= 0x20
	case 0xaf: // RES 5,(xy+d),A
		v &^= 0x20
		c.A = v
	case 0xb0: // RES 6,(xy+d),B
		v &^= 0x40
		c.BC = pair(v, uint8(c.BC))
	case 0xb1: // RES 6,(xy+d),C
		v &^= 0x40
		c.BC = withLow(c.BC, v)
	case 0xb2: // RES 6,(xy+d),D
		v &^= 0x40
		c.DE = pair(v, uint8(c.DE))
	case 0xb3: // RES 6,(xy+d),E
		v &^= 0x40
		c.DE = withLow(c.DE, v)
	case 0xb4: // RES 6,(xy+d),H
		v &^= 0x40
		c.HL = pair(v, uint8(c.HL))
	case 0xb5: // RES 6,(xy+d),L
		v &^= 0x40
		c.HL = withLow(c.HL, v)
	case 0xb6: // RES 6,(xy+d)
		v &^= 0x40
	case 0xb7: // RES 6,(xy+d),A
		v &^= 0x40
		c.A = v
	case 0xb8: // RES 7,(xy+d),B
		v &^= 0x80
		c.BC = pair(v, uint8(c.BC))
	case 0xb9: // RES 7,(xy+d),C
		v &^= 0x80
		c.BC = withLow(c.BC, v)
	case 0xba: // RES 7,(xy+d),D
		v &^= 0x80
		c.DE = pair(v, uint8(c.DE))
	case 0xbb: // RES 7,(xy+d),E
		v &^= 0x80
		c.DE = withLow(c.DE, v)
	case 0xbc: // RES 7,(xy+d),H
		v &^= 0x80
		c.HL = pair(v, uint8(c.HL))
	case 0xbd: // RES 7,(xy+d),L
		v &^= 0x80
		c.HL = withLow(c.HL, v)
	case 0xbe: // RES 7,(xy+d)
		v &^= 0x80
	case 0xbf: // RES 7,(xy+d),A
		v &^= 0x80
		c.A = v
	case 0xc0: // SET 0,(xy+d),B
		v |= 0x01
		c.BC = pair(v, uint8(c.BC))
	case 0xc1: // SET 0,(xy+d),C
		v |= 0x01
		c.BC = withLow(c.BC, v)
	case 0xc2: // SET 0,(xy+d),D
		v |= 0x01
		c.DE = pair(v, uint8(c.DE))
	case 0xc3: // SET 0,(xy+d),E
		v |= 0x01
		c.DE = withLow(c.DE, v)
	case 0xc4: // SET 0,(xy+d),H
		v |= 0x01
		c.HL = pair(v, uint8(c.HL))
	case 0xc5: // SET 0,(xy+d),L
		v |= 0x01
		c.HL = withLow(c.HL, v)
	case 0xc6: // SET 0,(xy+d)
		v |= 0x01
	case 0xc7: // SET 0,(xy+d),A
		v |= 0x01
		c.A = v
	case 0xc8: // SET 1,(xy+d),B
		v |= 0x02
		c.BC = pair(v, uint8(c.BC))
	case 0xc9: // SET 1,(xy+d),C
		v |= 0x02
		c.BC = withLow(c.BC, v)
	case 0xca: // SET 1,(xy+d),D
		v |= 0x02
		c.DE = pair(v, uint8(c.DE))
	case 0xcb: // SET 1,(xy+d),E
		v |= 0x02
		c.DE = withLow(c.DE, v)
	case 0xcc: // SET 1,(xy+d),H
		v |= 0x02
		c.HL = pair(v, uint8(c.HL))
	case 0xcd: // SET 1,(xy+d),L
		v |= 0x02
		c.HL = withLow(c.HL, v)
	case 0xce: // SET 1,(xy+d)
		v |= 0x02
	case 0xcf: // SET 1,(xy+d),A
		v |= 0x02
		c.A = v
	case 0xd0: // SET 2,(xy+d),B
		v |= 0x04
		c.BC = pair(v, uint8(c.BC))
	case 0xd1: // SET 2,(xy+d),C
		v |= 0x04
		c.BC = withLow(c.BC, v)
	case 0xd2: // SET 2,(xy+d),D
		v |= 0x04
		c.DE = pair(v, uint8(c.DE))
	case 0xd3: // SET 2,(xy+d),E
		v |= 0x04
		c.DE = withLow(c.DE, v)
	case 0xd4: // SET 2,(xy+d),H
		v |= 0x04
		c.HL = pair(v, uint8(c.HL))
	case 0xd5: // SET 2,(xy+d),L
		v |= 0x04
		c.HL = withLow(c.HL, v)
	case 0xd6: // SET 2,(xy+d)
		v |= 0x04
	case 0xd7: // SET 2,(xy+d),A
		v |= 0x04
		c.A = v
	case 0xd8: // SET 3,(xy+d),B
		v |= 0x08
		c.BC = pair(v, uint8(c.BC))
	case 0xd9: // SET 3,(xy+d),C
		v |= 0x08
		c.BC = withLow(c.BC, v)
	case 0xda: // SET 3,(xy+d),D
		v |= 0x08
		c.DE = pair(v, uint8(c.DE))
	case 0xdb: // SET 3,(xy+d),E
		v |= 0x08
		c.DE = withLow(c.DE, v)
	case 0xdc: // SET 3,(xy+d),H
		v |= 0x08
		c.HL = pair(v, uint8(c.HL))
	case 0xdd: // SET 3,(xy+d),L
		v |= 0x08
		c.HL = withLow(c.HL, v)
	case 0xde: // SET 3,(xy+d)
		v |= 0x08
	case 0xdf: // SET 3,(xy+d),A
		v |= 0x08
		c.A = v
	case 0xe0: // SET 4,(xy+d),B
		v |= 0x10
		c.BC = pair(v, uint8(c.BC))
	case 0xe1: // SET 4,(xy+d),C
		v |= 0x10
		c.BC = withLow(c.BC, v)
	case 0xe2: // SET 4,(xy+d),D
		v |= 0x10
		c.DE = pair(v, uint8(c.DE))
	case 0xe3: // SET 4,(xy+d),E
		v |= 0x10
		c.DE = withLow(c.DE, v)
	case 0xe4: // SET 4,(xy+d),H
		v |= 0x10
		c.HL = pair(v, uint8(c.HL))
	case 0xe5: // SET 4,(xy+d),L
		v |= 0x10
		c.HL = withLow(c.HL, v)
	case 0xe6: // SET 4,(xy+d)
		v |= 0x10
	case 0xe7: // SET 4,(xy+d),A
		v |= 0x10
		c.A = v
	case 0xe8: // SET 5,(xy+d),B
		v |= 0x20
		c.BC = pair(v, uint8(c.BC))
	case 0xe9: // SET 5,(xy+d),C
		v |= 0x20
		c.BC = withLow(c.BC, v)
	case 0xea: // SET 5,(xy+d),D
		v |= 0x20
		c.DE = pair(v, uint8(c.DE))
	case 0xeb: // SET 5,(xy+d),E
		v |= 0x20
		c.DE = withLow(c.DE, v)
	case 0xec: // SET 5,(xy+d),H
		v |= 0x20
		c.HL = pair(v, uint8(c.HL))
	case 0xed: // SET 5,(xy+d),L
		v |= 0x20
		c.HL = withLow(c.HL, v)
	case 0xee: // SET 5,(xy+d)
		v |= 0x20
	case 0xef: // SET 5,(xy+d),A
		v |= 0x20
		c.A = v
	case 0xf0: // SET 6,(xy+d),B
		v |= 0x40
		c.BC = pair(v, uint8(c.BC))
	case 0xf1: // SET 6,(xy+d),C
		v |= 0x40
		c.BC = withLow(c.BC, v)
	case 0xf2: // SET 6,(xy+d),D
		v |= 0x40
		c.DE = pair(v, uint8(c.DE))
	case 0xf3: // SET 6,(xy+d),E
		v |= 0x40
		c.DE = withLow(c.DE, v)
	case 0xf4: // SET 6,(xy+d),H
		v |= 0x40
		c.HL = pair(v, uint8(c.HL))
	case 0xf5: // SET 6,(xy+d),L
		v |= 0x40
		c.HL = withLow(c.HL, v)
	case 0xf6: // SET 6,(xy+d)
		v |= 0x40
	case 0xf7: // SET 6,(xy+d),A
		v |= 0x40
		c.A = v
	case 0xf8: // SET 7,(xy+d),B
		v |= 0x80
		c.BC = pair(v, uint8(c.BC))
	case 0xf9: // SET 7,(xy+d),C
		v |= 0x80
		c.BC = withLow(c.BC, v)
	case 0xfa: // SET 7,(xy+d),D
		v |= 0x80
		c.DE = pair(v, uint8(c.DE))
	case 0xfb: // SET 7,(xy+d),E
		v |= 0x80
		c.DE = withLow(c.DE, v)
	case 0xfc: // SET 7,(xy+d),H
		v |= 0x80
		c.HL = pair(v, uint8(c.HL))
	case 0xfd: // SET 7,(xy+d),L
		v |= 0x80
		c.HL = withLow(c.HL, v)
	case 0xfe: // SET 7,(xy+d)
		v |= 0x80
	case 0xff: // SET 7,(xy+d),A
		v |= 0x80
		c.A = v
	}
	{
		page := c.write[uint(at)>>pageBits]
		if page != nil {
			page[uint(at)&pageMask] = v
			clock += 3 * tState
		} else {
			pc, clock = c.busWrite(at, v, pc, clock)
		}
	}
	return pc, clock
}
