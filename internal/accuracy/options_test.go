package accuracy

import (
	"slices"
	"testing"

	"se280/internal/suites"
	"se280/machine"
)

func TestEsxDOSListsACard(t *testing.T) {
	const release = extras + "esxdos_handler/0.8.5"
	for _, model := range []machine.Model{machine.Spectrum48, machine.Spectrum128, machine.Plus3} {
		t.Run(string(model), func(t *testing.T) {
			options := optionsFor(t, model, slices.Concat(originalROMs[model], []string{release + "/ESXMMC.BIN"})...)
			options.Card, options.ReadOnly = suites.Path(t, release), true
			r := start(t, options, "")
			r.settle()
			r.press(`.ls\n{wait 200}`)
			expectLines(t, r.printed.String(), "ESXMMC.BIN 8192", "SYS <DIR>")
		})
	}
}

func TestSpectrumSERunsEarlierSEBasic(t *testing.T) {
	// 4.1.0 shows a splash screen first. Fuse comes to the editor in the same frames.
	for version, frames := range map[string]int64{"4.0.7": 57, "4.1.0": 202} {
		t.Run(version, func(t *testing.T) {
			const editorLoop = 0x0F38
			bin := "sebasic4-v" + version + "/bin/"
			r := start(t, optionsFor(t, machine.SpectrumSE, bin+"se-0.rom", bin+"se-1.rom"), "")
			runTo(t, r.Machine, editorLoop, 300)
			if got := r.Machine.Frames(); got != frames {
				t.Errorf("the editor starts in frame %d, want %d", got, frames)
			}
			r.press(`PRINT 6*7\n`)
			r.untilPrinted("42")
		})
	}
}

// readPort runs IN A,(C) on a new machine.
func readPort(t *testing.T, s subject, controls machine.Controls, port uint16) byte {
	t.Helper()
	m := s.build(t)
	m.SetControls(controls)
	poke(m, probesStart, 0xED, 0x78)
	r := m.Registers()
	r.PC, r.BC = probesStart, port
	m.SetRegisters(r)
	m.Step()
	return m.Registers().A
}

func TestJoysticks(t *testing.T) {
	moves := [5]machine.Joystick{machine.JoyLeft, machine.JoyRight, machine.JoyDown, machine.JoyUp, machine.JoyFire}
	for _, c := range []struct {
		subject string
		plugged machine.JoystickInterface
		port    uint16
		want    [5]byte
	}{
		{"48k", machine.Kempston, 0x001F, [5]byte{0x02, 0x01, 0x04, 0x08, 0x10}},
		{"48k", machine.NoJoystick, 0x001F, [5]byte{0xFF, 0xFF, 0xFF, 0xFF, 0xFF}},
		{"pentagon", machine.Kempston, 0x001F, [5]byte{0x02, 0x01, 0x04, 0x08, 0x10}},
		{"tc2048", machine.NoJoystick, 0x00DF, [5]byte{0x02, 0x01, 0x04, 0x08, 0x10}},
		{"128k", machine.Sinclair1, 0xEFFE, [5]byte{0xAF, 0xB7, 0xBB, 0xBD, 0xBE}}, // 6 7 8 9 0
		{"128k", machine.Sinclair2, 0xF7FE, [5]byte{0xBE, 0xBD, 0xBB, 0xB7, 0xAF}}, // 1 2 3 4 5
		{"128k", machine.Sinclair2, 0xEFFE, [5]byte{0xBF, 0xBF, 0xBF, 0xBF, 0xBF}},
	} {
		s := subjects[c.subject]
		s.options.Joystick = c.plugged
		var got [5]byte
		for i, move := range moves {
			got[i] = readPort(t, s, machine.Controls{Joystick: move}, c.port)
		}
		if got != c.want {
			t.Errorf("%s with joystick %q: port %04X reads % X, want % X", c.subject, c.plugged, c.port, got, c.want)
		}
	}
}

// Fuse has no ULAplus to compare with.
func TestULAplusPortsWaitAsPortFEDoes(t *testing.T) {
	inAFrame := func(s subject, port uint16) uint16 {
		m := s.build(t)
		poke(m, probesStart, 0xED, 0x78, 0x13, 0x18, 0xFB) // IN A,(C); INC DE; JR back
		r := m.Registers()
		r.PC, r.BC, r.DE = probesStart, port, 0
		m.SetRegisters(r)
		m.RunFrame()
		return m.Registers().DE
	}
	plain, plus := subjects["48k"], subjects["48k"]
	plus.options.ULAplus = true
	held := inAFrame(plain, 0xFFFE)
	for _, port := range []uint16{0xBF3B, 0xFF3B} {
		if without, with, se := inAFrame(plain, port), inAFrame(plus, port), inAFrame(subjects["se"], port); without <= held || with != held || se != held {
			t.Errorf("reads of %04X in a frame: %d without ULAplus, %d with, %d on an SE; port FE has %d", port, without, with, se, held)
		}
	}
}
