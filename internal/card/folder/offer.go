package folder

import (
	"io/fs"

	"se280/internal/card/fat"
)

// Offer shows a file in the root that exists only in memory, in place of an
// earlier offer of that name. The guest's DOS must be between two calls.
func (v *Volume) Offer(name fat.Name, data []byte) error {
	v.Withdraw(name)
	s := v.newScanner(v.root)
	if s.taken(name) {
		return fs.ErrExist
	}
	n := &node{entry: fat.Entry{Name: name, Size: uint32(len(data))}, data: data, offered: true}
	n.entry.SetModified(kernelDate())
	_, _ = v.scans.Write(data)
	return s.add(n)
}

// Withdraw takes an offer away, unless the guest has made the file its own.
func (v *Volume) Withdraw(name fat.Name) {
	if n := v.root.children[name]; n != nil && n.offered {
		if s := v.newScanner(v.root); s.settled(n) {
			s.remove(n)
			n.data = nil
		}
	}
}
