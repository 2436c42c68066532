package fat

import (
	"errors"
	"io/fs"
)

var errNotEmpty = errors.New("the directory is not empty")

// Remove deletes a file or an empty directory, or with all, a directory and
// everything in it.
func (v *Volume) Remove(path string, all bool) error {
	names := split(path)
	d, err := v.parent(names)
	if err != nil {
		return describe(path, err)
	}
	i, ok := d.find(names[len(names)-1])
	if !ok {
		return describe(path, fs.ErrNotExist)
	}
	e := d.Entries[i]
	doomed := []Entry{e.Entry}
	if e.IsDir() {
		err = v.Walk(e.Entry, func(_ string, inner Listed) error {
			if doomed = append(doomed, inner.Entry); !all {
				return errNotEmpty
			}
			return nil
		})
	}
	for _, slot := range append(e.longSlots, e.Slot) {
		if err == nil {
			err = v.edit(slot, MarkDeleted)
		}
	}
	for _, e := range doomed {
		if err == nil {
			err = v.release(e)
		}
	}
	clear(v.dirs)
	return describe(path, err)
}
