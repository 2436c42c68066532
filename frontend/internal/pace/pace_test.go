package pace

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"
)

const (
	chloeFrame    = 58688 * time.Second / 3_500_000
	spectrumFrame = 69888 * time.Second / 3_500_000
)

// card is a sound card on a fake clock. Like ALSA, it takes half of its buffer at a time.
type card struct {
	period   time.Duration
	nextTake time.Duration
	queued   int
	started  bool
	gaps     int
	heard    []byte
	listen   bool
}

func newCard(crystalError float64) *card {
	return &card{period: time.Duration(float64(DeviceBuffer/2) * (1 + crystalError))}
}

func (c *card) Ready() bool { return true }

func (c *card) Queued() int { return c.queued }

func (c *card) Play(pcm []byte) {
	c.queued += len(pcm)
	c.started = true
	if c.listen {
		c.heard = append(c.heard, pcm...)
	}
}

func (c *card) runUntil(now time.Duration) {
	const bite = int(DeviceBuffer/2*SampleRate/time.Second) * PairBytes
	for ; c.nextTake <= now; c.nextTake += c.period {
		if c.started && c.queued < bite {
			c.gaps++
		}
		c.queued = max(0, c.queued-bite)
	}
}

// delay is how long from now a sample queued at this moment is heard.
func (c *card) delay(now time.Duration) time.Duration {
	return c.nextTake - now + DeviceBuffer/2 + time.Duration(c.queued/PairBytes)*time.Second/SampleRate
}

// host runs frames on a fake clock as the window's loop does.
type host struct {
	pacer    Pacer
	sound    *Sound
	card     *card
	frame    time.Duration
	now      time.Duration
	frames   int
	maxDelay time.Duration
	silence  []int16
}

func newHost(frame time.Duration, crystalError float64) *host {
	c := newCard(crystalError)
	return &host{sound: NewSound(c), card: c, frame: frame, silence: make([]int16, Channels*SampleRate/40)}
}

func (h *host) wake(at time.Duration) {
	h.now = at
	h.card.runUntil(at)
	for h.pacer.Take(time.Unix(1e9, 0).Add(at), h.frame) {
		pairsBy := func(frames int) int { return int((time.Duration(frames) * h.frame).Seconds() * SampleRate) }
		h.maxDelay = max(h.maxDelay, h.card.delay(at))
		h.sound.Play(h.silence[:Channels*(pairsBy(h.frames+1)-pairsBy(h.frames))], 1, 1)
		h.frames++
	}
}

// run wakes the host only at a display's refreshes, and then up to jitter late.
// The window's own timer does better than that.
func (h *host) run(length time.Duration, hertz int, jitter time.Duration) {
	random := rand.New(rand.NewPCG(1, uint64(hertz)))
	start := h.now
	for tick := time.Duration(0); tick < length; tick += time.Second / time.Duration(hertz) {
		h.wake(max(h.now, start+tick+time.Duration(random.Int64N(int64(jitter)))))
	}
}

func TestTenJitteredMinutes(t *testing.T) {
	for _, c := range []struct {
		hertz        int
		frame        time.Duration
		crystalError float64
		jitter       time.Duration
	}{
		{60, chloeFrame, 300e-6, 5 * time.Millisecond},
		{60, spectrumFrame, -300e-6, 5 * time.Millisecond},
		{75, spectrumFrame, 1000e-6, 7 * time.Millisecond},
		{144, chloeFrame, -1000e-6, 12 * time.Millisecond},
	} {
		t.Run(fmt.Sprintf("%dHz/%v", c.hertz, c.frame), func(t *testing.T) {
			const length = 10 * time.Minute
			h := newHost(c.frame, c.crystalError)
			h.run(length, c.hertz, c.jitter)
			if want := int(length / c.frame); h.frames < want-1 || h.frames > want+1 {
				t.Errorf("ran %d frames, want %d", h.frames, want)
			}
			if h.card.gaps > 0 || h.sound.extra > 0 {
				t.Errorf("%d underruns, and the reserve grew by %v", h.card.gaps, h.sound.extra)
			}
			if h.maxDelay >= 60*time.Millisecond {
				t.Errorf("sound was delayed by up to %v", h.maxDelay)
			}
			t.Logf("longest delay %v", h.maxDelay)
		})
	}
}

func TestSpeedIsExactAfterAnInterruption(t *testing.T) {
	for _, gap := range []time.Duration{30 * time.Millisecond, time.Hour} {
		h := newHost(chloeFrame, 0)
		h.run(time.Second, 1000, 1)
		h.pacer.Restart()
		h.sound.Interrupt()
		h.now += gap
		h.card.runUntil(h.now)
		h.frames, h.card.gaps = 0, 0
		h.run(600*chloeFrame-time.Millisecond, 1000, 1)
		if h.frames != 600 || h.card.gaps > 0 || h.sound.extra > 0 {
			t.Errorf("after %v: %d frames in the time of 600, %d underruns, %v more reserve", gap, h.frames, h.card.gaps, h.sound.extra)
		}
	}
}

func TestALongStallIsNotMadeUpFor(t *testing.T) {
	h := newHost(chloeFrame, 0)
	h.wake(0)
	h.wake(5 * time.Second)
	if h.frames != 2 {
		t.Errorf("ran %d frames, want 2", h.frames)
	}
}

func TestAStrugglingHostGetsMoreReserve(t *testing.T) {
	h := newHost(chloeFrame, 0)
	h.run(20*time.Second, 60, 50*time.Millisecond)
	early := h.card.gaps
	h.run(20*time.Second, 60, 50*time.Millisecond)
	if late := h.card.gaps - early; early == 0 || late*2 > early {
		t.Errorf("%d underruns at first and %d later", early, late)
	}
}

func TestAStoppedDeviceHoldsLittle(t *testing.T) {
	c := newCard(0)
	sound := NewSound(c)
	for range 1000 {
		sound.Play(make([]int16, 1600), 1, 1)
	}
	if limit := SampleRate * PairBytes / 4; c.queued > limit {
		t.Errorf("%d bytes queued, want at most %d", c.queued, limit)
	}
}

func TestAToneKeepsItsShapeAcrossFrames(t *testing.T) {
	const hertz, amplitude, volume = 1000, 20000, 0.5
	c := newCard(0)
	c.listen = true
	sound := NewSound(c)
	for frame := range 20 {
		var samples []int16
		for i := range 805 {
			samples = append(samples, int16(amplitude*math.Sin(2*math.Pi*hertz*float64(frame*805+i)/SampleRate)), 0)
		}
		c.queued = SampleRate * PairBytes / 20
		sound.Play(samples, 1, volume)
	}
	at := func(pair, channel int) float64 {
		return float64(int16(binary.LittleEndian.Uint16(c.heard[pair*PairBytes+2*channel:])))
	}
	peak := 0.0
	for i := 10; i < len(c.heard)/PairBytes; i++ {
		// Each sample of a pure tone follows from the two before it.
		predicted := 2*math.Cos(2*math.Pi*hertz/SampleRate)*at(i-1, 0) - at(i-2, 0)
		if math.Abs(at(i, 0)-predicted) > 10 || at(i, 1) != 0 {
			t.Fatalf("pair %d is %v, %v; want %.0f, 0", i, at(i, 0), at(i, 1), predicted)
		}
		peak = max(peak, at(i, 0))
	}
	if math.Abs(peak-amplitude*volume) > 50 {
		t.Errorf("peak %v, want %v", peak, amplitude*volume)
	}
}
