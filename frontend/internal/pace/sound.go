package pace

import (
	"encoding/binary"
	"math"
	"time"
)

// The format that a Device plays: signed 16-bit little-endian stereo.
const (
	SampleRate = 48000
	Channels   = 2
	PairBytes  = 2 * Channels
)

const (
	// DeviceBuffer is how much sound the driver is asked to hold.
	DeviceBuffer = 20 * time.Millisecond

	reserve = 26 * time.Millisecond // left when a frame arrives: how late a frame may be

	// A host that runs dry all the same gets more in hand, and loses it again slowly.
	extraStep  = 10 * time.Millisecond
	maxExtra   = 80 * time.Millisecond
	extraDecay = 2 * time.Microsecond // for each frame

	maxSurplus = 150 * time.Millisecond // past this the device has stopped, and frames are dropped
	maxStretch = 0.005                  // a twelfth of a semitone
	gain       = 0.5                    // stretch for each second of error
	smoothing  = 1.0 / 64               // of the error, so that jitter does not bend the pitch
)

// A Device plays sound in the order it is given.
type Device interface {
	// Ready reports whether there is anything to play on.
	Ready() bool
	// Queued is the number of bytes not yet handed to the driver.
	Queued() int
	// Play queues a copy of pcm without blocking.
	Play(pcm []byte)
}

// A Sound feeds a Device from frames that arrive unevenly.
type Sound struct {
	device  Device
	flowing bool
	extra   time.Duration
	surplus float64 // smoothed, in seconds

	recent   [Channels][4]float64 // the samples being interpolated, oldest first
	position float64              // of the next output, past recent[1]
	pcm      []byte
}

// NewSound returns a Sound that plays on device.
func NewSound(device Device) *Sound { return &Sound{device: device} }

// Interrupt says that the next gap is meant: a pause, a rewind or a fast-forward.
func (s *Sound) Interrupt() { s.flowing = false }

// Play queues one frame of stereo samples, at a speed where 1 is normal and a volume from 0 to 1.
func (s *Sound) Play(samples []int16, speed, volume float64) {
	if !s.device.Ready() {
		return
	}
	queued := time.Duration(s.device.Queued()/PairBytes) * time.Second / SampleRate
	if s.flowing && queued == 0 {
		s.extra = min(s.extra+extraStep, maxExtra)
		s.flowing = false
	}
	s.extra = max(0, s.extra-extraDecay)
	surplus := queued - reserve - s.extra
	if surplus > maxSurplus {
		return
	}
	s.pcm = s.pcm[:0]
	if !s.flowing {
		silence := int(max(0, -surplus) * SampleRate / time.Second)
		s.pcm = append(s.pcm, make([]byte, silence*PairBytes)...)
		s.flowing, s.surplus, surplus = true, 0, 0
	}
	s.surplus += smoothing * (surplus.Seconds() - s.surplus)
	stretch := min(max(gain*s.surplus, -maxStretch), maxStretch)
	s.resample(samples, speed*(1+stretch), volume)
	s.device.Play(s.pcm)
}

// resample appends one output pair for every step input pairs.
func (s *Sound) resample(samples []int16, step, volume float64) {
	for ; len(samples) >= Channels; samples = samples[Channels:] {
		for channel := range s.recent {
			r := &s.recent[channel]
			*r = [4]float64{r[1], r[2], r[3], float64(samples[channel])}
		}
		for ; s.position < 1; s.position += step {
			for channel := range s.recent {
				level := volume * catmullRom(&s.recent[channel], s.position)
				s.pcm = binary.LittleEndian.AppendUint16(s.pcm, uint16(int16(min(max(level, math.MinInt16), math.MaxInt16))))
			}
		}
		s.position--
	}
}

// catmullRom is the value at t, from 0 to 1, of a curve from p[1] to p[2].
func catmullRom(p *[4]float64, t float64) float64 {
	return p[1] + t/2*(p[2]-p[0]+t*(2*p[0]-5*p[1]+4*p[2]-p[3]+t*(3*(p[1]-p[2])+p[3]-p[0])))
}
