package sound

import (
	"math"
	"sync"
)

const (
	taps   = 24  // the samples over which a step is spread
	phases = 512 // the places within a sample at which it can fall

	stepBits   = 15
	stepHeight = 1 << stepBits

	// With this many taps the filter is flat to 15.5 kHz, and 74 dB down from
	// 26.5 kHz on: nothing folds back to below 21.5 kHz.
	cutoffHz = 21000
)

// stepKernel holds, for each phase, the changes from sample to sample that make
// up a band-limited step. Each row sums to exactly stepHeight, so steps leave no
// drift. It is worked out in fixed point because floating point differs by host.
var stepKernel = sync.OnceValue(func() *[phases][taps]int16 {
	const length = taps * phases
	rise := make([]int64, length+1)
	for i := range int64(length) {
		rise[i+1] = rise[i] + windowedSinc(2*i+1-length, 2*length)
	}
	var kernel [phases][taps]int16
	for phase := range kernel {
		var reached int64
		for tap := range taps - 1 {
			next := rise[(tap+1)*phases-phase] * stepHeight / rise[length]
			kernel[phase][tap], reached = int16(next-reached), next
		}
		kernel[phase][taps-1] = int16(stepHeight - reached)
	}
	return &kernel
})

// one is 1 in fixed point, and a full turn when it is an angle.
const one = 1 << 30

// windowedSinc is the filter's impulse response, to some scale, at x from the
// middle of a Blackman window that is width wide.
func windowedSinc(x, width int64) int64 {
	angle := x * one / width
	window := (42*one + 50*sine(angle+one/4) + 8*sine(2*angle+one/4)) / 100
	return sine(angle*taps*cutoffHz/SampleRate) * window / one * width / x / taps
}

// sine sums the Taylor series, after folding the angle into a quarter turn.
func sine(angle int64) int64 {
	angle &= one - 1
	if angle >= one/2 {
		return -sine(angle - one/2)
	}
	radians := min(angle, one/2-angle) * int64(math.Round(2*math.Pi*one)) / one
	var sum int64
	for term, n := radians, int64(2); term != 0; n += 2 {
		sum += term
		term = -term * radians / one * radians / one / (n * (n + 1))
	}
	return sum
}
