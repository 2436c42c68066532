package tape

import "math"

// Edges are found in whole numbers, so that every host finds the same ones.
const (
	fullScale = 1 << 15
	// fractionBits is the precision of the running averages, and of the place
	// of an edge between two samples.
	fractionBits = 8
	// quietest is the least swing from the middle that counts as signal.
	quietest = fullScale / 128
	// hysteresis is the part of the recent peak that the signal must cross the
	// middle by, so that hiss makes no edges.
	hysteresis = 4
	// The middle follows the signal in about 5 ms, and the peak fades in 20 ms.
	middleHz, peakHz = 200, 50
)

func (s *sound) level(frame, channel int) int64 {
	return int64(s.sample(frame, channel)*fullScale) << fractionBits
}

// liveliestChannel picks the channel that moves most. Mixing would lose a
// recording whose channels are out of phase.
func (s *sound) liveliestChannel() int {
	const mostChannels, probes = 8, 1 << 16
	best, most := 0, int64(-1)
	for channel := range min(s.channels, mostChannels) {
		var movement int64
		for frame := 1; frame < s.frames(); frame += 1 + s.frames()/probes {
			step := s.level(frame, channel) - s.level(frame-1, channel)
			movement += max(step, -step)
		}
		if movement > most {
			best, most = channel, movement
		}
	}
	return best
}

// pulses squares the sound up as the EAR socket does: it takes away the slow
// drift, and switches when the rest swings well past zero.
func (s *sound) pulses() (pulses []uint32, startsHigh bool, err error) {
	if s.frames() == 0 {
		return nil, false, nil
	}
	channel := s.liveliestChannel()
	clock := sampleClock{rate: uint64(s.rate) << fractionBits}
	middleSamples, peakSamples := int64(s.rate/middleHz), int64(s.rate/peakHz)
	middle := s.level(0, channel)
	var peak, previous, lastEdge int64
	var side int64 // 1 while high, -1 while low, 0 before the first swing
	for frame := range s.frames() {
		swing := s.level(frame, channel) - middle
		middle += swing / middleSamples
		peak = max(peak-peak/peakSamples, swing, -swing)
		threshold := max(peak/hysteresis, quietest<<fractionBits)
		if side == 0 && max(swing, -swing) > threshold {
			startsHigh = swing < 0
			side = int64(math.Copysign(1, float64(-swing)))
		}
		if beyond := -side*swing - threshold; side != 0 && beyond > 0 {
			if len(pulses) == maxRecorded {
				return nil, false, errTooManyRecorded
			}
			// The threshold was crossed some way between the last sample and this.
			travel := max(-side*(swing-previous), beyond)
			at := int64(frame)<<fractionBits - beyond<<fractionBits/travel
			pulses = append(pulses, clock.tstates(uint64(max(at-lastEdge, 0))))
			lastEdge, side = at, -side
		}
		previous = swing
	}
	return append(pulses, clock.tstates(uint64(int64(s.frames())<<fractionBits-lastEdge))), startsHigh, nil
}
