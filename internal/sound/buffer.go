package sound

import (
	"math"
	"slices"
)

const (
	// bufferLength is in samples, and holds the longest frame with some to spare.
	bufferLength = 1280

	// leakShift sets the high-pass filter that removes DC: the output loses
	// 1/512 of itself each sample, which puts the corner at 15 Hz.
	leakShift = 9
)

// Buffer collects band-limited steps and sums them into samples.
type Buffer struct {
	Start    int64  // the tick of the last drain
	Fraction uint32 // how far into sample 0 that was, in 1/TicksPerSecond of a sample

	// Changes is each sample less the one before. Left is the low half of an
	// entry and right the high half, so that one multiplication serves both.
	Changes [bufferLength + taps]int64
	Used    uint16 // Changes is zero from here on

	Sum Stereo // the last sample, times stepHeight
}

// position returns the time from the start of sample 0 to now, in the unit of Fraction.
func (b *Buffer) position(now int64) uint64 {
	return uint64(now-b.Start)*SampleRate + uint64(b.Fraction)
}

func (b *Buffer) addStep(now, ticksPerSecond int64, height Stereo) {
	at := b.position(now) * phases / uint64(ticksPerSecond)
	sample := min(at/phases, bufferLength)
	changes := (*[taps]int64)(b.Changes[sample:])
	both := int64(height.Left) + int64(height.Right)<<32
	for i, weight := range &stepKernel()[at%phases] {
		changes[i] += both * int64(weight)
	}
	b.Used = max(b.Used, uint16(sample+taps))
}

// drain appends the samples that no step at or after now can touch.
func (b *Buffer) drain(now, ticksPerSecond int64, dst []int16) []int16 {
	position := b.position(now)
	count := int(min(position/uint64(ticksPerSecond), bufferLength))
	b.Start, b.Fraction = now, uint32(position%uint64(ticksPerSecond))

	dst = slices.Grow(dst, 2*count)[:len(dst)+2*count]
	out := dst[len(dst)-2*count:]
	if b.Used == 0 && b.Sum.Left>>leakShift == 0 && b.Sum.Right>>leakShift == 0 {
		clear(out)
		return dst
	}
	left, right := b.Sum.Left, b.Sum.Right
	for i, both := range b.Changes[:count] {
		left += int32(both) - left>>leakShift
		right += int32((both-int64(int32(both)))>>32) - right>>leakShift
		out[2*i], out[2*i+1] = toSample(left), toSample(right)
	}
	b.Sum = Stereo{left, right}

	used := min(int(b.Used), len(b.Changes))
	kept := copy(b.Changes[:], b.Changes[min(count, used):used])
	clear(b.Changes[kept:used])
	b.Used = uint16(kept)
	return dst
}

func toSample(sum int32) int16 {
	return int16(min(max((sum+stepHeight/2)>>stepBits, math.MinInt16), math.MaxInt16))
}
