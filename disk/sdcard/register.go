package sdcard

// A register is the 128-bit CSD or CID, most significant byte first.
type register [16]byte

// set stores value in the field whose lowest bit is numbered low.
func (r *register) set(low int, value uint32) {
	for bit := low; value != 0; bit, value = bit+1, value>>1 {
		r[len(r)-1-bit/8] |= byte(value&1) << (bit % 8)
	}
}

func (r register) sealed() register {
	r[len(r)-1] = crc7(r[:len(r)-1])<<1 | 1
	return r
}

// csd describes the card: version 2 for high capacity, otherwise version 1.
// The size is rounded up to what the register can say, because drivers refuse
// to go past it and a volume may fill the medium to its last sector.
func csd(sectors uint32, highCapacity bool) register {
	var r register
	r.set(112, 0x0E) // TAAC: 1 ms
	r.set(96, 0x32)  // TRAN_SPEED: 25 MHz
	r.set(84, 0x115) // CCC: basic, block read, block write, application
	r.set(46, 1)     // ERASE_BLK_EN
	r.set(39, 0x7F)  // SECTOR_SIZE
	r.set(26, 2)     // R2W_FACTOR
	blockShift := uint32(9)
	if highCapacity {
		r.set(126, 1)                       // CSD_STRUCTURE
		r.set(48, (max(sectors, 1)-1)/1024) // C_SIZE, in 512K
	} else {
		// The size is (C_SIZE+1) << (C_SIZE_MULT+2) blocks of 1 << READ_BL_LEN bytes.
		const maxUnits, maxMult, maxBlockShift = 4096, 7, 11
		units, mult := (max(sectors, 1)-1)/4+1, uint32(0)
		for ; units > maxUnits && blockShift < maxBlockShift; units = (units + 1) / 2 {
			if mult < maxMult {
				mult++
			} else {
				blockShift++
			}
		}
		r.set(62, min(units, maxUnits)-1)
		r.set(47, mult)
	}
	r.set(80, blockShift) // READ_BL_LEN
	r.set(22, blockShift) // WRITE_BL_LEN
	return r.sealed()
}

// cid names the card.
func cid() register {
	var r register
	copy(r[1:], "SESE280") // OID and PNM
	r.set(56, 0x10)        // PRV: 1.0
	r.set(24, 1)           // PSN
	r.set(8, 20<<4|1)      // MDT: January 2020
	return r.sealed()
}

// crc7 has the polynomial x^7 + x^3 + 1.
func crc7(data []byte) byte {
	var crc byte // kept in the top seven bits
	for _, b := range data {
		crc ^= b
		for range 8 {
			crc = crc<<1 ^ crc>>7*0x12
		}
	}
	return crc >> 1
}

// crc16 has the polynomial x^16 + x^12 + x^5 + 1, applied a byte at a time.
func crc16(data []byte) uint16 {
	var crc uint16
	for _, b := range data {
		x := crc>>8 ^ uint16(b)
		x ^= x >> 4
		crc = crc<<8 ^ x<<12 ^ x<<5 ^ x
	}
	return crc
}
