package machine

import (
	"fmt"
	"image"
	"slices"

	"se280/disk/divmmc"
	"se280/disk/sdcard"
	"se280/internal/sound"
	"se280/ula"
	"se280/z80core"
)

// SampleRate is the number of stereo samples in a second of Sound.
const SampleRate = sound.SampleRate

const (
	pageSize = len(z80core.Page{})
	bankSize = 2 * pageSize
)

// Config describes a machine to build.
type Config struct {
	Model Model
	// ROM holds the model's 16K ROMs, one after another.
	ROM []byte
	// DivMMC is the 8K ROM of a divMMC. The Chloe needs one; it adds the interface to other models.
	DivMMC []byte
	// TRDOS is the 16K ROM of a Beta 128. It adds the interface to any model but the Chloe and the +3.
	TRDOS []byte
	Options
}

// Options are the choices of hardware that need no ROM.
type Options struct {
	ULAplus  bool // add it to a model that lacks it
	Issue2   bool // port FE reads as on an early 48K board
	Joystick JoystickInterface
}

// board holds the latches and counters that belong to no chip.
type board struct {
	Clock    clock
	Paging   paging
	PortFE   uint8
	Controls Controls
	DivMMC   divmmc.State
	ZXUno    zxuno
	DMA      dma
}

// A Machine is one emulated computer.
type Machine struct {
	board  board
	cpu    *z80core.CPU
	video  *ula.ULA
	sound  *sound.Board
	card   sdcard.Card
	deck   deck
	drives drives

	config   Config
	identity Identity
	design   design
	timing   ula.Timing
	ports    [256][]port // by low byte
	memory   memory
	probes   probes

	drawing, listening bool
	samples            []int16
}

// New builds a machine and turns it on.
func New(config Config) (*Machine, error) {
	if err := config.check(); err != nil {
		return nil, err
	}
	config.ROM, config.DivMMC, config.TRDOS = slices.Clone(config.ROM), slices.Clone(config.DivMMC), slices.Clone(config.TRDOS)
	m := &Machine{config: config, identity: config.Identity(), design: designs[config.Model]}
	m.design.sound.TicksPerSecond = m.TicksPerSecond()
	m.cpu = z80core.New((*bus)(m))
	m.video = ula.New(m.design.timing, m.design.normalLevel)
	m.sound = sound.New(m.design.sound)
	m.timing = m.design.timing
	m.board.Clock.Shift = baseShift
	m.buildMemory()
	m.buildPorts()
	m.reset()
	m.buildDeck()
	return m, nil
}

func (c Config) check() error {
	if _, err := ParseModel(string(c.Model)); err != nil {
		return err
	}
	d, known := designs[c.Model]
	switch {
	case !known:
		return fmt.Errorf("model %q must be in lower case", c.Model)
	case len(c.ROM) != d.roms*bankSize:
		return fmt.Errorf("the %s needs %d bytes of ROM, not %d", d.title, d.roms*bankSize, len(c.ROM))
	case len(c.DivMMC) != pageSize && (d.zxuno || c.DivMMC != nil):
		return fmt.Errorf("a divMMC ROM has %d bytes, not %d", pageSize, len(c.DivMMC))
	case c.TRDOS != nil && len(c.TRDOS) != bankSize:
		return fmt.Errorf("a TR-DOS ROM has %d bytes, not %d", bankSize, len(c.TRDOS))
	case c.TRDOS != nil && (d.zxuno || c.Model == Plus3):
		return fmt.Errorf("the %s cannot take a Beta 128", d.title)
	}
	return nil
}

// Config returns what the machine was built from. Its ROMs must not be changed.
func (m *Machine) Config() Config { return m.config }

// Model returns the machine's model.
func (m *Machine) Model() Model { return m.config.Model }

func (m *Machine) powerOn() {
	clear(m.memory.ram[:])
	m.board.DivMMC, m.board.ZXUno, m.board.DMA = divmmc.State{}, zxuno{}, dma{}
	m.card.State = sdcard.State{}
	m.reset()
}

func (m *Machine) reset() {
	now := m.Now()
	m.cpu.Reset()
	m.cpu.ForgetTrap()
	m.video.Reset(m.beamT(now))
	m.sound.Reset(now)
	m.board.Paging = paging{}
	m.board.DivMMC.Reset()
	m.card.Select(false)
	m.resetZXUno()
	m.resetDeck()
	m.resetDrives()
	m.showScreen(now)
	m.refreshMemory()
}

// InsertCard puts a card in the SD slot, or empties it if medium is nil.
// A DOS that has mounted the old card needs a PowerCycle.
func (m *Machine) InsertCard(medium sdcard.Medium) { m.card.Medium = medium }

// SetDrawing turns the picture on or off. It starts off, and changes no timing.
func (m *Machine) SetDrawing(on bool) {
	m.drawing = on
	m.video.SetDrawing(m.beamT(m.Now()), on)
	m.refreshMemory()
}

// Picture returns what the beam has drawn: after RunFrame, one whole frame of
// ula.Width by ula.Height pixels. The next call reuses the image.
func (m *Machine) Picture() *image.RGBA {
	m.video.CatchUp(m.beamT(m.Now()))
	return m.video.Picture()
}

// SetListening turns the making of sound on or off. It starts off, and changes no timing.
func (m *Machine) SetListening(on bool) {
	m.listening = on
	m.sound.SetListening(m.Now(), on)
}

// Sound returns the left and right samples of the last whole frame. The next frame reuses them.
func (m *Machine) Sound() []int16 { return m.samples }

// OnMIDI calls receive for each byte sent from the AY's MIDI port, with its time in ticks.
func (m *Machine) OnMIDI(receive func(now int64, b byte)) { m.sound.OnMIDI = receive }
