package session

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"se280/disk/floppy"
	"se280/internal/hostfile"
)

// UnsavedFloppies returns the disks, in a drive or not, whose changes Close would drop.
func (s *Session) UnsavedFloppies() []*Floppy {
	s.noteWrites()
	return slices.DeleteFunc(slices.Clone(s.floppies.all), func(f *Floppy) bool { return !f.Changed() })
}

// SaveFloppy writes a disk to path, in the format that its extension names. An
// empty path means the file that the disk came from, which a copy does not replace.
func (s *Session) SaveFloppy(f *Floppy, path string) error {
	s.noteWrites()
	format, known := floppy.FormatOf(path)
	switch {
	case path == "":
		if err := f.checkOriginal(); err != nil {
			return err
		}
		original, _, err := floppy.Parse(f.Path, f.file)
		if err != nil {
			return err
		}
		path, format = f.Path, original.Format()
	case !known:
		return fmt.Errorf("%s: a disk's file must end in .trd, .scl or .dsk", path)
	}
	data, err := f.latest.Encode(format)
	if err != nil && format == floppy.DSK {
		data, err = f.latest.Encode(floppy.ExtendedDSK)
	}
	if err != nil {
		return fmt.Errorf("%s: %w; a .dsk file can", path, err)
	}
	isCopy := f.Path != "" && !sameFile(f.Path, path)
	if err := hostfile.Write(path, data); err != nil {
		return err
	}
	if f.saved, f.announced = f.latest, false; !isCopy {
		f.Path, f.file = path, data
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return a == b || errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// checkOriginal keeps a save from undoing what another program has done to the file.
func (f *Floppy) checkOriginal() error {
	if f.Path == "" {
		return fmt.Errorf("%s: this disk has no file of its own to go back to; save it under a new name", f.Name)
	}
	data, err := hostfile.Read(f.Path, floppy.MaxSize)
	if err == nil && !slices.Equal(data, f.file) {
		return fmt.Errorf("%s: the file has changed since it was read; save the disk under a new name", f.Path)
	}
	return err
}

// announceWrites tells the user, once for each disk, that its changes are only in memory.
func (s *Session) announceWrites() {
	if o := s.options.Floppy; o.WriteBack || o.SaveAs != "" {
		return
	}
	for _, f := range s.UnsavedFloppies() {
		if !f.announced {
			f.announced = true
			s.notify(f.Name + ": the disk was written to; the changes are only in memory until you save it")
		}
	}
}

func (s *Session) closeFloppies() error {
	o := s.options.Floppy
	var errs []error
	if o.WriteBack {
		for _, f := range s.UnsavedFloppies() {
			errs = append(errs, s.saveOrRescue(f, ""))
		}
	}
	if o.SaveAs != "" && s.Machine != nil {
		if drives := s.Drives(); len(drives) > 0 && drives[0].Floppy != nil {
			errs = append(errs, s.saveOrRescue(drives[0].Floppy, o.SaveAs))
		} else {
			errs = append(errs, fmt.Errorf("%s: there is no disk in drive A to save", o.SaveAs))
		}
	}
	for _, f := range s.UnsavedFloppies() {
		s.notify(f.Name + ": the changes to the disk were not saved; --write-back or --save-floppy FILE would keep them")
	}
	return errors.Join(errs...)
}

// saveOrRescue is SaveFloppy for when there is no second chance: a disk that
// cannot go where it was meant to goes to a new file beside the firmware folder.
func (s *Session) saveOrRescue(f *Floppy, path string) error {
	err := s.SaveFloppy(f, path)
	if err == nil || !f.Changed() {
		return err
	}
	dir := filepath.Dir(s.options.Store.Dir)
	if rescueErr := os.MkdirAll(dir, 0o777); rescueErr != nil {
		return errors.Join(err, rescueErr)
	}
	rescue, rescueErr := os.CreateTemp(dir, "rescued-*.dsk")
	if rescueErr == nil {
		rescueErr = errors.Join(rescue.Close(), s.SaveFloppy(f, rescue.Name()))
	}
	if rescueErr != nil {
		return errors.Join(err, rescueErr)
	}
	return fmt.Errorf("%w\nthe disk is kept in %s", err, rescue.Name())
}
