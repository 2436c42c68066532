package session

import (
	"fmt"
	"slices"

	"se280/disk/floppy"
	"se280/internal/media"
	"se280/machine"
)

// BlankFloppy in place of a path in FloppyOptions.Insert stands for an empty disk.
const BlankFloppy = "blank"

// FloppyOptions say what is in the drives, and what becomes of changes to a disk.
type FloppyOptions struct {
	Insert    []string // disks for the drives that are empty at the start; they are not booted
	Protect   bool     // insert disks write-protected
	RealTime  bool     // do not hurry while a drive works
	WriteBack bool     // at the end, write each changed disk to the file that it came from
	SaveAs    string   // at the end, write the disk in drive A to this file
}

// floppies are all the disks of a session. One that leaves its drive is kept,
// so no change is dropped before Close.
type floppies struct {
	all      []*Floppy
	inserted bool // FloppyOptions.Insert has been seen to
	blanks   int
	boot     floppyBoot
}

// A Floppy is a disk that has been in a drive.
type Floppy struct {
	// Name is what messages call it.
	Name string
	// Path is the file that SaveFloppy writes by default. It is empty for a disk
	// that is new or came out of an archive or a saved state.
	Path string
	// Siblings are the other sides or disks, starting with the next one.
	Siblings []media.Sibling

	file          []byte // what Path held when it was last read or written
	saved, latest *floppy.Disk
	retired       bool // another version of it has taken its place
	announced     bool // the user knows that it has changed
}

// Changed reports whether the disk has writes that are in no file.
func (f *Floppy) Changed() bool { return !f.latest.Equal(f.saved) }

// Extension is the one that suits the disk, such as ".trd".
func (f *Floppy) Extension() string {
	if f.latest.Format().TRDOS() {
		return ".trd"
	}
	return ".dsk"
}

// A Drive is one of the machine's floppy drives.
type Drive struct {
	Floppy    *Floppy // nil if it is empty
	Protected bool
}

// Drives returns the machine's floppy drives, starting with A. It may have none.
func (s *Session) Drives() (drives []Drive) {
	s.noteWrites()
	for _, drive := range s.Machine.Drives() {
		var f *Floppy
		if drive.Disk != nil {
			f = s.floppies.entry(drive.Disk)
		}
		drives = append(drives, Drive{f, drive.Protected})
	}
	return drives
}

// noteWrites brings the records up to date with the disks in the drives.
func (s *Session) noteWrites() {
	if s.Machine == nil {
		return
	}
	for _, drive := range s.Machine.Drives() {
		if drive.Disk != nil {
			s.floppies.entry(drive.Disk).latest = drive.Disk
		}
	}
}

// ejectFloppies notes the last writes of a machine that is about to be replaced.
func (s *Session) ejectFloppies() { s.noteWrites() }

// adoptFloppies takes in the disks of a saved state. Unsaved versions that they
// replace are kept.
func (s *Session) adoptFloppies() {
	for _, drive := range s.Machine.Drives() {
		if drive.Disk == nil {
			continue
		}
		if f := s.floppies.entry(drive.Disk); f.Changed() && !f.latest.Equal(drive.Disk) {
			s.floppies.retire(f)
		}
	}
	s.noteWrites()
}

// entry returns the record of a disk, which goes by name as every write makes a new Disk.
func (l *floppies) entry(disk *floppy.Disk) *Floppy {
	i := slices.IndexFunc(l.all, func(f *Floppy) bool { return !f.retired && f.Name == disk.Name() })
	if i >= 0 {
		return l.all[i]
	}
	f := &Floppy{Name: disk.Name(), saved: disk, latest: disk}
	l.all = append(l.all, f)
	return f
}

// retire keeps the present contents of a disk under another name.
func (l *floppies) retire(f *Floppy) {
	l.all = append(l.all, &Floppy{Name: f.Name + " (as it was earlier)", saved: f.saved, latest: f.latest, retired: true, announced: true})
}

// admit records a disk that was read from a file, and returns the version to
// insert: the one with this session's changes, unless the file is now different.
func (s *Session) admit(disk *floppy.Disk, file *media.File) *floppy.Disk {
	s.noteWrites()
	f := s.floppies.entry(disk)
	if !f.saved.Equal(disk) {
		if f.Changed() {
			s.floppies.retire(f)
		}
		f.saved, f.latest = disk, disk
	} else if f.Changed() {
		s.notify(f.Name + ": the disk still has the changes that were not saved")
	}
	f.Path, f.file, f.Siblings = file.Path, file.Data, file.Siblings
	return f.latest
}

func (s *Session) parseFloppy(file *media.File) (*floppy.Disk, error) {
	if file.Kind != media.TRDOSDisk && file.Kind != media.Plus3Disk {
		return nil, fmt.Errorf("%s: this is a %s, not a floppy disk", file.Name, file.Kind)
	}
	disk, warnings, err := floppy.Parse(file.Name, file.Data)
	s.warn(warnings)
	return disk, err
}

// InsertFloppy puts a disk in a drive of the running machine, where 0 is A.
func (s *Session) InsertFloppy(drive int, file *media.File) error {
	disk, err := s.parseFloppy(file)
	if err != nil {
		return err
	}
	if s.Machine.Model() == machine.Plus3 && disk.Format().TRDOS() {
		return fmt.Errorf("%s: the +3 cannot read a TR-DOS disk", file.Name)
	}
	for other, d := range s.Drives() {
		if other != drive && d.Floppy != nil && d.Floppy.Name == file.Name {
			return fmt.Errorf("%s: this disk is already in drive %c", file.Name, 'A'+other)
		}
	}
	return s.setDrive(drive, s.admit(disk, file))
}

// InsertBlankFloppy puts a newly formatted disk in a drive.
func (s *Session) InsertBlankFloppy(drive int) error {
	format := floppy.TRD
	if s.Machine.Model() == machine.Plus3 {
		format = floppy.ExtendedDSK
	}
	s.noteWrites()
	for {
		s.floppies.blanks++
		name := fmt.Sprint("new disk ", s.floppies.blanks)
		// A saved state may have brought a disk of that name.
		if !slices.ContainsFunc(s.floppies.all, func(f *Floppy) bool { return f.Name == name }) {
			return s.setDrive(drive, floppy.Blank(name, format))
		}
	}
}

// EjectFloppy empties a drive. The disk's changes are kept, to be saved or to go back in.
func (s *Session) EjectFloppy(drive int) error {
	s.noteWrites()
	return s.setDrive(drive, nil)
}

// ProtectFloppy sets or clears the write protection of the disk in a drive.
func (s *Session) ProtectFloppy(drive int, on bool) error {
	var disk *floppy.Disk
	if drives := s.Machine.Drives(); drive >= 0 && drive < len(drives) {
		disk = drives[drive].Disk
	}
	return s.Machine.SetDrive(drive, floppy.Drive{Disk: disk, Protected: on && disk != nil})
}

func (s *Session) setDrive(drive int, disk *floppy.Disk) error {
	if disk != nil {
		s.floppies.entry(disk)
	}
	return s.Machine.SetDrive(drive, floppy.Drive{Disk: disk, Protected: disk != nil && s.options.Floppy.Protect})
}

// insertFromOptions fills empty drives with the disks that the options name.
func (s *Session) insertFromOptions() error {
	for _, path := range s.options.Floppy.Insert {
		drives := s.Drives()
		drive := slices.IndexFunc(drives, func(d Drive) bool { return d.Floppy == nil })
		if len(drives) == 0 {
			return fmt.Errorf("%s: this %s has no floppy drive; the pentagon with TR-DOS and the plus3 do", path, s.Machine.Model().Title())
		} else if drive < 0 {
			return fmt.Errorf("%s: all %d drives are full", path, len(drives))
		}
		if err := s.insertPath(drive, path); err != nil {
			return err
		}
	}
	return nil
}

func (s *Session) insertPath(drive int, path string) error {
	if path == BlankFloppy {
		return s.InsertBlankFloppy(drive)
	}
	file, err := media.Open(path)
	if err != nil {
		return err
	}
	return s.InsertFloppy(drive, file)
}
