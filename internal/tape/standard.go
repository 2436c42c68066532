package tape

// The signal that the ROM saves.
const (
	pilotPulse        = 2168
	headerPilotPulses = 8063
	dataPilotPulses   = 3223
	firstSyncPulse    = 667
	secondSyncPulse   = 735
	zeroPulse         = 855
	onePulse          = 1710
	standardPause     = 1000 // milliseconds

	pulsesPerByte = 16
	firstDataFlag = 0x80 // lower flags get the long pilot tone
)

func standardBlock(offset int, data []byte, pauseMilliseconds uint32) Block {
	pilot := uint32(headerPilotPulses)
	if len(data) > 0 && data[0] >= firstDataFlag {
		pilot = dataPilotPulses
	}
	b := Block{Offset: offset, Kind: "Standard", Description: describeData(data)}
	if len(data) > 0 {
		b.Data, b.leader = data, pilot+2
	}
	b.runs = []run{
		tone(pilotPulse, pilot),
		sequence(firstSyncPulse, secondSyncPulse),
		bitRun(squareWave(zeroPulse), squareWave(onePulse), data, 8*uint32(len(data))),
		pause(pauseMilliseconds),
	}
	return b
}

// parity is zero for a block with a good checksum.
func parity(data []byte) (sum byte) {
	for _, b := range data {
		sum ^= b
	}
	return sum
}

// A span is a range of lengths in T-states.
type span struct{ least, most uint64 }

func (s span) has(length uint64) bool { return s.least <= length && length <= s.most }

// What the ROM's loader is sure to accept. It times whole waves of two pulses,
// except for the first sync pulse. These lie well inside its real thresholds,
// so anything doubtful is left for the loader itself to judge.
var (
	pilotHalf = span{1700, 2700}
	pilotWave = span{3800, 5000}
	syncHalf  = span{300, 950}
	syncWave  = span{900, 1900}
	zeroWave  = span{1300, 2100}
	oneWave   = span{2850, 4000}
)

const (
	// The ROM waits a second after the first edge, then wants 256 waves.
	leastPilotPulses = 2300
	// mostStrayPulses may come before or after a block that still counts as standard.
	mostStrayPulses = 64
	// mostTrailing allows for a tail pulse and a pause after the last bit.
	mostTrailing = 2
)

// A reading is what the ROM's loader would make of some pulses.
type reading struct {
	data   []byte
	leader uint32 // pulses before the first bit
}

// pulses is how many were used.
func (r reading) pulses() uint64 { return uint64(r.leader) + pulsesPerByte*uint64(len(r.data)) }

// readAsROM decodes a pilot tone, sync and whole bytes from next, which
// returns 0 when it has no more pulses.
func readAsROM(next func() uint64) (r reading) {
	var pilot uint32
	var previous, pulse uint64
	for {
		previous, pulse = pulse, next()
		r.leader++
		if pilotHalf.has(pulse) && (pilot == 0 || pilotWave.has(previous+pulse)) {
			pilot++
		} else if pilot >= leastPilotPulses {
			break
		} else if pilot = 0; r.leader > mostStrayPulses {
			return reading{}
		}
	}
	if !syncHalf.has(pulse) || !syncWave.has(pulse+next()) {
		return reading{}
	}
	r.leader++
	for {
		var value byte
		for range 8 {
			first, second := next(), next()
			switch wave := first + second; {
			case min(first, second) < wave/4:
				return r
			case zeroWave.has(wave):
				value <<= 1
			case oneWave.has(wave):
				value = value<<1 | 1
			default:
				return r
			}
		}
		r.data = append(r.data, value)
	}
}

// findData sets Data if the block, however the file spells it, is no more than
// a standard one.
func (b *Block) findData() {
	var c Cursor
	r := readAsROM(func() uint64 {
		wasHigh, begun := c.High, c.Played > 0
		pulse, _ := b.next(&c)
		if begun && pulse.High == wasHigh {
			return 0
		}
		return uint64(pulse.Length)
	})
	if len(r.data) == 0 {
		return
	}
	var pulses uint64
	for i := range b.runs {
		n, _ := b.runs[i].measure()
		pulses += n
	}
	if pulses <= r.pulses()+mostTrailing {
		b.Data, b.leader, b.Description = r.data, r.leader, describeData(r.data)
	}
}
