package machine

import (
	"fmt"
	"slices"
	"strings"

	"se280/internal/sound"
	"se280/ula"
)

// A Model names a kind of machine.
type Model string

const (
	Chloe       Model = "chloe"
	SpectrumSE  Model = "se"
	Spectrum48  Model = "48k"
	Spectrum128 Model = "128k"
	Plus3       Model = "plus3"
	Pentagon    Model = "pentagon"
	TC2048      Model = "tc2048"
)

// Models lists every model.
func Models() []Model {
	return []Model{Chloe, SpectrumSE, Spectrum48, Spectrum128, Plus3, Pentagon, TC2048}
}

// ParseModel finds a model by its name in any letter case.
func ParseModel(name string) (Model, error) {
	model := Model(strings.ToLower(name))
	if !slices.Contains(Models(), model) {
		return "", fmt.Errorf("no machine is called %q; the machines are %v", name, Models())
	}
	return model, nil
}

// Title is the model's full name.
func (m Model) Title() string { return designs[m].title }

// A design is all that sets one model apart from another.
type design struct {
	title       string
	clockHz     int64
	timing      ula.Timing
	normalLevel uint8 // of colours that are not bright, in sevenths
	roms        int   // 16K each
	ports       []port
	sound       sound.Config

	contendedBanks uint8 // a bit for each 16K bank of RAM
	contendsDock   bool  // DOCK and EX too, at 4000-7FFF
	contendsPorts  bool  // internal and port cycles wait too, not only memory cycles
	floatingBus    bool
	ownsPort       func(port uint16) bool // the video chip answers this port, so it is contended
	idleEAR        func(portFE uint8) uint8

	// The 128K's paging latch does not look at the read line, so a read stores what is on the bus.
	latchesReads bool

	emptyDock    bool // port F4 pages in a cartridge that is not there
	timexMemory  bool // DOCK and EX, paged by port F4
	seMemory     bool // a ninth bank at 8000, and F4 reaches C000 over an odd bank
	timexINTMask bool // bit 6 of port FF turns the interrupt off
	zxuno        bool
}

var (
	timing48       = ula.Timing{LineT: 224, Lines: 312, FirstPixel: 14336, InterruptT: 32, Contention: ula.SinclairContention}
	timing128      = ula.Timing{LineT: 228, Lines: 311, FirstPixel: 14362, InterruptT: 36, Contention: ula.SinclairContention}
	timingPlus3    = ula.Timing{LineT: 228, Lines: 311, FirstPixel: 14365, InterruptT: 32, Contention: ula.AmstradContention}
	timingPentagon = ula.Timing{LineT: 224, Lines: 320, FirstPixel: 17988, InterruptT: 36, FineBorder: true}
	timingTimex    = ula.Timing{LineT: 224, Lines: 312, FirstPixel: 14321, InterruptT: 32, Contention: ula.SinclairContention}
	timingNTSC     = ula.Timing{LineT: 224, Lines: 262, FirstPixel: 10304, InterruptT: 32, Contention: ula.SinclairContention}
)

const (
	oddBanks  = 0b1010_1010
	highBanks = 0b1111_0000
	bank5     = 1 << 5
)

// designs is filled by init, because port handlers lead back to it.
var designs map[Model]design

func init() {
	designs = map[Model]design{
		Chloe: {
			title: "Chloe 280SE", clockHz: 3_500_000, timing: timing48, normalLevel: 5, roms: 2,
			sound:          sound.Config{Chips: 2, Mixer: true},
			contendedBanks: oddBanks, contendsPorts: true, floatingBus: true, ownsPort: evenPort, idleEAR: earIssue3,
			timexMemory: true, zxuno: true,
			ports: slices.Concat(
				[]port{portFE.at(0x0001, 0), port7FFD.at(0xC002, 0x4000), portF4, portFF},
				ayPorts, timexAYPorts, plusPorts, zxunoPorts, dacPorts, mousePorts,
				[]port{mixerPort, kempstonPort.at(0x00FF, 0x1F)}),
		},
		SpectrumSE: {
			title: "Spectrum SE", clockHz: 3_500_000, timing: timing48, normalLevel: 6, roms: 2,
			sound:          sound.Config{Chips: 1},
			contendedBanks: oddBanks, contendsDock: true, contendsPorts: true, ownsPort: orPlusPort(timexPort), idleEAR: earTimex,
			timexMemory: true, seMemory: true, timexINTMask: true,
			ports: slices.Concat(
				[]port{portFE, port7FFD, portF4, portFF, aySelectPort.at(0xFFFF, 0xFFFD), ayDataPort.at(0xFFFF, 0xBFFD)},
				timexAYPorts, plusPorts),
		},
		Spectrum48: {
			title: "Spectrum 48K", clockHz: 3_500_000, timing: timing48, normalLevel: 6, roms: 1,
			contendedBanks: bank5, contendsPorts: true, floatingBus: true, ownsPort: evenPort, idleEAR: earIssue3,
			ports: []port{portFE.at(0x0001, 0)},
		},
		Spectrum128: {
			title: "Spectrum 128K", clockHz: 3_546_900, timing: timing128, normalLevel: 6, roms: 2,
			sound:          sound.Config{Chips: 1},
			contendedBanks: oddBanks, contendsPorts: true, floatingBus: true, ownsPort: evenPort, idleEAR: earIssue3,
			latchesReads: true,
			ports:        slices.Concat([]port{portFE.at(0x0001, 0), loosePort7FFD}, ayPorts),
		},
		Plus3: {
			title: "Spectrum +3", clockHz: 3_546_900, timing: timingPlus3, normalLevel: 6, roms: 4,
			sound:          sound.Config{Chips: 1},
			contendedBanks: highBanks, idleEAR: earLow,
			ports: slices.Concat(
				[]port{portFE.at(0x0001, 0), port7FFD.at(0xC002, 0x4000), port1FFD, ayDataReadPort},
				ayPorts, plus3DiskPorts),
		},
		Pentagon: {
			title: "Pentagon 128", clockHz: 3_584_000, timing: timingPentagon, normalLevel: 6, roms: 2,
			sound:   sound.Config{Chips: 1},
			idleEAR: earIssue3,
			ports:   slices.Concat([]port{portFE.at(0x0001, 0), loosePort7FFD}, ayPorts),
		},
		TC2048: {
			title: "Timex TC2048", clockHz: 3_500_000, timing: timingTimex, normalLevel: 6, roms: 1,
			contendedBanks: bank5, contendsDock: true, contendsPorts: true, ownsPort: timexPort, idleEAR: earTimex,
			emptyDock: true, timexINTMask: true,
			ports: []port{portFE, portF4, portFF, kempstonPort.at(0x0020, 0)},
		},
	}
}

func evenPort(port uint16) bool { return port&1 == 0 }

func timexPort(port uint16) bool {
	low := uint8(port)
	return low == 0xF4 || low == 0xFE || low == 0xFF
}

// orPlusPort adds the ports of ULAplus, which is part of the video chip.
func orPlusPort(owns func(port uint16) bool) func(port uint16) bool {
	return func(port uint16) bool { return port == plusSelectPort || port == plusDataPort || owns(port) }
}

// These give what port FE reads with no key down and no tape playing, from what was last written to it.

func earIssue2(portFE uint8) uint8 { return earIf(portFE&(feSpeaker|feMIC) != 0) }
func earIssue3(portFE uint8) uint8 { return earIf(portFE&feSpeaker != 0) }
func earLow(uint8) uint8           { return earIf(false) }
func earTimex(uint8) uint8         { return 0x5F }

func earIf(high bool) uint8 {
	if high {
		return 0xFF
	}
	return 0xFF &^ feEAR
}
