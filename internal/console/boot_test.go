package console_test

import (
	"slices"
	"testing"

	"se280/internal/console"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/machine"
)

func TestOnlyASecondInterpreterGetsTimeForASplash(t *testing.T) {
	basic := sessiontest.OpenSE(t, machine.Spectrum48, session.Options{}).Machine.Config().ROM
	bootFrames := func(rom0 []byte) int64 {
		m, err := machine.New(machine.Config{Model: machine.SpectrumSE, ROM: slices.Concat(rom0, basic)})
		if err != nil {
			t.Fatal(err)
		}
		c, err := console.Attach(m, nil)
		if err != nil {
			t.Fatal(err)
		}
		return c.BootFrames()
	}
	second := slices.Clone(basic)
	second[0]++
	const splash = 202 // SE Basic IV 4.1.0 takes this long
	if menu, same, other := bootFrames(make([]byte, len(basic))), bootFrames(basic), bootFrames(second); menu >= splash || same != menu || other <= splash {
		t.Errorf("got %d, %d and %d frames", menu, same, other)
	}
}
