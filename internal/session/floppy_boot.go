package session

import (
	"fmt"
	"slices"
	"strings"

	"se280/disk/floppy"
	"se280/internal/console"
	"se280/internal/keys"
	"se280/internal/media"
	"se280/internal/screen"
	"se280/machine"
	"se280/roms"
)

// Spans of frames.
const (
	floppyLookEvery = 10   // how often the screen is searched for the DOS's prompt
	floppyPromptBy  = 1000 // when to give up on that
	floppyQuiet     = 100  // a drive that rests this long has finished loading
	floppyLoadBy    = 6000 // a program that uses the drive longer is running, not loading
	floppyPause     = 25   // the longest gap between the commands of one load
)

const trdosBootName = "boot    "

// floppyBoot follows a disk from reset to a running program, and the drive after that.
type floppyBoot struct {
	loading bool
	// waitFor is text on the screen, at which Enter is pressed. If program is
	// set, a line that runs it is put in the editor first.
	waitFor, program string

	frames  int
	used    bool // the drive has worked
	resting int  // frames since it last did
	music   int  // frames for which music may still be playing
}

func (s *Session) openFloppy(file *media.File) error {
	disk, err := s.parseFloppy(file)
	if err != nil {
		return err
	}
	r, err := s.floppyRig(disk)
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name, err)
	}
	if err := s.boot(r); err != nil {
		return err
	}
	disk = s.admit(disk, file)
	if err := s.setDrive(0, disk); err != nil {
		return err
	}
	s.floppies.boot = floppyBoot{loading: true}
	if r.config.Model == machine.Plus3 {
		s.floppies.boot.waitFor = "+3" // the menu, in any language; its first choice is the loader
		return nil
	}
	return s.startTRDOS(s.chooseProgram(disk))
}

// startTRDOS runs a program from drive A, or stops at the prompt if program is empty.
func (s *Session) startTRDOS(program string) error {
	// TR-DOS can start from reset only beside the Sinclair ROM.
	if s.Console != nil && s.Console.Dialect() == console.OpenSE {
		if s.rig.set.OpenSE {
			s.notify("many TR-DOS programs need the original ROM in place of OpenSE BASIC; " + addROMHint)
		}
		command := "CAT"
		if program != "" {
			command = `RUN "` + program + `"`
		}
		s.Console.Enter([]byte("RANDOMIZE USR 15619: REM : "+command), nil)
		return nil
	}
	if program != "" && program != trdosBootName {
		s.floppies.boot.waitFor, s.floppies.boot.program = "A>", program
	}
	return s.Machine.EnterTRDOS()
}

// floppyRig finds a machine with the DOS that a disk needs.
func (s *Session) floppyRig(disk *floppy.Disk) (rig, error) {
	preferred := machine.Plus3
	if disk.Format().TRDOS() || len(disk.Programs()) > 0 {
		preferred = machine.Pentagon
	}
	model := s.modelFor(preferred)
	suits := model == preferred || model == machine.Pentagon ||
		preferred == machine.Pentagon && model != machine.Chloe && model != machine.Plus3
	if !suits {
		return rig{}, fmt.Errorf("the %s cannot run this disk; it is for --machine %s", model.Title(), preferred)
	}
	r, err := s.rigFor(model)
	switch {
	case err != nil:
		return r, err
	case model != machine.Plus3:
		err = s.addTRDOS(&r)
	case r.set.OpenSE:
		err = roms.ErrNoPlus3DOS
	}
	return r, err
}

// addTRDOS gives a machine a Beta 128, with the installed ROM if it has none of its own.
func (s *Session) addTRDOS(r *rig) error {
	if r.config.TRDOS == nil {
		pentagon, _ := s.options.Store.ForMachine(string(machine.Pentagon), nil) // its BASIC is not needed
		r.config.TRDOS = pentagon.TRDOS
	}
	if r.config.TRDOS == nil {
		return roms.ErrNoTRDOS
	}
	return nil
}

// chooseProgram returns the name of the boot program, or else of the first, if there is any.
func (s *Session) chooseProgram(disk *floppy.Disk) string {
	programs := disk.Programs()
	switch {
	case slices.Contains(programs, trdosBootName):
		return trdosBootName
	case len(programs) == 0:
		s.notify(disk.Name() + ": the disk has no BASIC program to start")
		return ""
	case len(programs) > 1:
		quoted := make([]string, len(programs))
		for i, name := range programs {
			quoted[i] = fmt.Sprintf("%+q", strings.TrimRight(name, " "))
		}
		s.notify(fmt.Sprintf("%s: starting %s; the disk also has %s", disk.Name(), quoted[0], strings.Join(quoted[1:], ", ")))
	}
	return programs[0]
}

func (s *Session) tendFloppies() {
	if !s.floppies.inserted {
		s.floppies.inserted = true
		s.fail(s.insertFromOptions())
	}
	b := &s.floppies.boot
	b.frames++
	b.resting, b.music = b.resting+1, max(b.music-1, 0)
	if s.Machine.DiskBusy() {
		b.resting, b.used = 0, true
		if b.loading && b.waitFor == "" && s.Console != nil && s.Console.Status() == console.Starting {
			s.Console.Forget() // BASIC is up without having shown a prompt, so what it prints is output
		}
	}
	if cpu := s.Machine.Registers(); cpu.IM == 2 && cpu.IFF1 {
		b.music = floppyPause
	}
	switch {
	case b.used && b.resting == floppyPause:
		s.announceWrites()
	case b.resting >= floppyQuiet && b.used && b.waitFor == "", b.frames >= floppyLoadBy:
		b.loading = false
	}
	if b.waitFor != "" && b.frames%floppyLookEvery == 0 {
		s.answerDOS()
	}
}

// answerDOS starts the disk's program if the DOS has come to its prompt.
func (s *Session) answerDOS() {
	b := &s.floppies.boot
	if b.frames >= floppyPromptBy {
		b.waitFor, b.loading = "", false
		return
	}
	if s.Booting() || s.Machine.DiskBusy() || !strings.Contains(screen.Text(s.Machine), b.waitFor) {
		return
	}
	if b.program != "" {
		const tokenRUN = "\xF7"
		setEditLine(s.Machine, tokenRUN+`"`+b.program+`"`)
	}
	b.waitFor, b.resting, b.used = "", 0, true
	s.fail(s.Typist.Press(keys.Char('\n')))
}

// setEditLine fills the empty line that the Sinclair editor is waiting on.
// Unlike typing, this can give a name any bytes.
func setEditLine(m *machine.Machine, line string) {
	const eLine, kCur, workSP, stkBot, stkEnd = 0x5C59, 0x5C5B, 0x5C61, 0x5C63, 0x5C65
	const ending = "\r\x80"
	start := m.PeekWord(eLine)
	for i, b := range []byte(line + ending) {
		m.Poke(start+uint16(i), b)
	}
	point := func(variable uint16, offset int) {
		addr := start + uint16(offset)
		m.Poke(variable, byte(addr))
		m.Poke(variable+1, byte(addr>>8))
	}
	point(kCur, len(line))
	for _, variable := range []uint16{workSP, stkBot, stkEnd} {
		point(variable, len(line+ending))
	}
}

func (s *Session) abandonFloppyBoot() { s.floppies.boot = floppyBoot{} }

func (s *Session) floppyLoading() bool { return s.floppies.boot.loading }

// floppyHurrying spares the user the wait for a drive, except under a program
// that runs on its own interrupt meanwhile, as loaders with music do.
func (s *Session) floppyHurrying() bool {
	b := &s.floppies.boot
	working := b.used && b.resting < floppyPause || b.loading && (!b.used || b.waitFor != "")
	return working && b.music == 0 && !s.options.Floppy.RealTime
}
