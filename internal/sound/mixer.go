package sound

// Stereo is a value for each loudspeaker.
type Stereo struct {
	Left, Right int32
}

// direct is the source that the CPU drives itself: the speaker and the DAC.
// The sources below it are the chips.
const direct = maxChips

const (
	// fullScale is the sum of all sources at their highest. It leaves room for
	// the 9% by which a band-limited step overshoots.
	fullScale = 28800

	// Loudness beside one AY channel, as the ZX-Uno mixes them.
	speakerShares = 1
	dacShares     = 2

	// The mixer has a left and a right bit for each of A, B, C and direct, from
	// the top down. It starts with A left, B right and the rest in the middle.
	mixerAtReset = 0b10_01_11_11
	mixerMono    = 0b11_11_11_11
	directPlace  = 3
)

// speakerLevels is the ZX-Uno's output, out of 255, by tape input, speaker and
// MIC bit. The three share one pin in a Spectrum, and do not simply add.
var speakerLevels = [2][2][2]int32{{{0, 36}, {184, 192}}, {{64, 100}, {248, 255}}}

// level is what a source now adds to the output.
func (b *Board) level(source int) (sum Stereo) {
	if source == direct {
		level := speakerShares*speakerLevels[bit(b.Tape)][bit(b.Speaker)][bit(b.Mic)] + dacShares*int32(b.DAC)
		return b.pan(directPlace, level*b.share/0xFF)
	}
	for channel, level := range b.Chips[source].Output() {
		panned := b.pan(channel, int32(level)*b.share>>16)
		sum.Left += panned.Left
		sum.Right += panned.Right
	}
	return sum
}

func (b *Board) pan(place int, level int32) Stereo {
	mixer := int32(mixerMono)
	if b.config.Mixer {
		mixer = int32(b.Mixer)
	}
	mixer >>= 2 * (directPlace - place)
	return Stereo{level * (mixer >> 1 & 1), level * (mixer & 1)}
}

func bit(on bool) int {
	if on {
		return 1
	}
	return 0
}
