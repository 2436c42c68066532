package sound

import (
	"math"
	"math/cmplx"
	"testing"

	"se280/ay"
)

const fftLength = 1 << 15

func fft(x []complex128) []complex128 {
	half := len(x) / 2
	if half == 0 {
		return x
	}
	even, odd := make([]complex128, half), make([]complex128, half)
	for i := range half {
		even[i], odd[i] = x[2*i], x[2*i+1]
	}
	even, odd = fft(even), fft(odd)
	for i := range half {
		turned := odd[i] * cmplx.Rect(1, -math.Pi*float64(i)/float64(half))
		x[i], x[i+half] = even[i]+turned, even[i]-turned
	}
	return x
}

// worstAlias returns the strongest part of the spectrum that is no harmonic of
// hz, in dB beside the fundamental.
func worstAlias(samples []int16, hz float64) float64 {
	left, _ := split(samples)
	x := make([]complex128, fftLength)
	for i, v := range left[len(left)-fftLength:] {
		x[i] = complex(v*math.Pow(math.Sin(math.Pi*float64(i)/fftLength), 4), 0)
	}
	var fundamental, alias float64
	for bin, v := range fft(x)[:fftLength/2] {
		at := float64(bin) * SampleRate / fftLength
		switch harmonic := math.Round(at / hz); {
		case harmonic == 0 || math.Abs(at-harmonic*hz) > 12:
			alias = max(alias, cmplx.Abs(v))
		case harmonic == 1:
			fundamental = max(fundamental, cmplx.Abs(v))
		}
	}
	return 20 * math.Log10(alias/fundamental)
}

func TestTonesHaveNoAliases(t *testing.T) {
	for _, period := range []byte{9, 7, 11, 31, 251} { // 9 is the nearest to 12 kHz
		b := listening(chloe)
		write(b, 0, ay.RegEnable, 0x3E, ay.RegTone, period, ay.RegVolume, 15)
		hz := 1_750_000 / 16 / float64(period)
		alias := worstAlias(b.Flush(second, nil), hz)
		t.Logf("%.0f Hz: %.1f dB", hz, alias)
		if !(alias < -50) {
			t.Errorf("a %.0f Hz tone has an alias at %.1f dB", hz, alias)
		}
	}
}

func TestSpeakerHasNoAliases(t *testing.T) {
	const halfPeriod = 146 * 8
	b := listening(Config{TicksPerSecond: second})
	for edge := range int64(second / halfPeriod) {
		b.SetSpeaker(edge*halfPeriod, edge%2 == 0, false)
	}
	if alias := worstAlias(b.Flush(second, nil), second/2.0/halfPeriod); !(alias < -50) {
		t.Errorf("a 12 kHz tone has an alias at %.1f dB", alias)
	}
}
