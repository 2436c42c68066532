package folder

import (
	"errors"
	"fmt"

	"se280/internal/card/fat"
)

var (
	errNoClusters = errors.New("the card is full")
	errNoSlots    = errors.New("its directory on the card is full")
	errTooDeep    = fmt.Errorf("it is more than %d folders deep", fat.MaxDepth)
)

func (v *Volume) leaveOut(n *node, cause error) {
	v.options.Notify(fmt.Sprintf("%s: not shown on the card: %v", v.userPath(n.hostPath()), cause))
}

// add gives a node an entry, and clusters unless it has them.
func (s *scanner) add(n *node) error {
	_, hasEnd := s.list.End()
	switch _, depth := s.dir.top(); {
	case n.isDir() && depth >= fat.MaxDepth:
		return errTooDeep
	case !hasEnd && len(s.list.Holes) == 0:
		return errNoSlots
	case n.chain == nil:
		if !s.allocate(n) {
			return errNoClusters
		}
		if n.isDir() {
			s.startDirectory(n)
		}
	}
	if len(s.list.Holes) > 0 {
		n.slot, s.list.Holes = s.list.Holes[0], s.list.Holes[1:]
	} else {
		n.slot, _ = s.list.Append()
		if end, ok := s.list.End(); ok {
			clear(end.In(s.sector(end.Sector)))
		}
	}
	s.names[n.entry.Name] = true
	n.attach(s.dir)
	s.put(n)
	return nil
}

func (s *scanner) startDirectory(n *node) {
	n.children = map[fat.Name]*node{}
	above := s.dir.entry.Cluster
	if s.dir == s.root {
		above = 0
	}
	self, up := fat.DotEntries(n.entry, above)
	sector := s.sector(s.ClusterStart(n.entry.Cluster))
	self.Put(sector[:fat.EntrySize])
	up.Put(sector[fat.EntrySize:][:fat.EntrySize])
}

// put writes a node's entry.
func (v *Volume) put(n *node) {
	v.edit(n.slot, n.entry.Put)
	_, _ = fmt.Fprint(v.scans, n.hostName, n.stamp.modified)
}

// edit changes an entry behind the guest's back.
func (v *Volume) edit(slot fat.Slot, change func([]byte)) {
	b := slot.In(v.sector(slot.Sector))
	change(b)
	_, _ = v.scans.Write(b)
}
