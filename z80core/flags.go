package z80core

import "math/bits"

// The bits of F. P doubles as overflow; X and Y are undocumented.
const (
	flagC = 1 << iota
	flagN
	flagP
	flagX
	flagH
	flagY
	flagZ
	flagS

	flagsXY  = flagX | flagY
	flagsSZP = flagS | flagZ | flagP
)

// The steps of a block instruction.
const (
	up   = 0x0001
	down = 0xffff
)

// Flags by result. All include X and Y.
var (
	signZero = byResult(func(v uint8) uint8 {
		return v&(flagS|flagsXY) | flagIf(v == 0, flagZ)
	})
	signZeroParity = byResult(func(v uint8) uint8 {
		return signZero[v] | flagIf(bits.OnesCount8(v)%2 == 0, flagP)
	})
	incFlags = byResult(func(v uint8) uint8 {
		return signZero[v] | flagIf(v&0x0f == 0, flagH) | flagIf(v == 0x80, flagP)
	})
	decFlags = byResult(func(v uint8) uint8 {
		return signZero[v] | flagIf(v&0x0f == 0x0f, flagH) | flagIf(v == 0x7f, flagP) | flagN
	})
)

// carryFlags gives H, overflow and C from the carries into bits 0 to 8 of a sum.
var carryFlags = func() (table [512]uint8) {
	for carries := range table {
		into7, into8 := carries>>7&1, carries>>8
		table[carries] = uint8(carries)&flagH | flagIf(into7 != into8, flagP) | uint8(into8)
	}
	return table
}()

func byResult(flags func(uint8) uint8) (table [256]uint8) {
	for v := range table {
		table[v] = flags(uint8(v))
	}
	return table
}

func flagIf(condition bool, flag uint8) uint8 {
	if condition {
		return flag
	}
	return 0
}

// blockXY gives X and Y after LDI or CPI: bits 3 and 1 of an internal sum.
func blockXY(sum uint8) uint8 { return sum&flagX | sum<<4&flagY }

// blockIOFlags gives F after INI or OUTI, which add a register to the byte moved.
func blockIOFlags(b, moved, addend uint8) uint8 {
	sum := moved + addend
	return signZero[b] | moved>>6&flagN | flagIf(sum < moved, flagH|flagC) | signZeroParity[sum&7^b]&flagP
}

// repeatIOFlags corrects H and P when INIR or OTIR repeats: the extra cycles
// pass B through the ALU once more, counting it up or down if there was a carry.
func repeatIOFlags(f, b uint8) uint8 {
	counted := b
	switch f & (flagC | flagN) {
	case flagC:
		counted++
	case flagC | flagN:
		counted--
	}
	return (f&^flagH | (b^counted)&flagH) ^ ^signZeroParity[counted&7]&flagP
}
