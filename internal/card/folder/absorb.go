package folder

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"se280/internal/card/fat"
)

// An absorber works out what the guest did from how its directories differ
// from the tree. A node whose entry is gone has left; an entry with no node has
// arrived. An arrival in the clusters of a leaver is a move, and one with its
// name is a new version.
type absorber struct {
	*Volume
	final bool // there will be no later look

	left      []*node
	byCluster map[uint32]*node
	byName    map[place]*node
	dirs      []arrival
	files     []arrival
	touched   []*node // files with the same entry as before, but written to
}

type place struct {
	dir  *node
	name fat.Name
}

type arrival struct {
	fat.Listed
	dir   *node
	chain []uint32
}

// absorb brings the tree into line with the volume, and lists what the host must do.
func (v *Volume) absorb(final bool) {
	a := absorber{Volume: v, final: final, byCluster: map[uint32]*node{}, byName: map[place]*node{}}
	for _, dir := range a.dirtyDirectories() {
		a.examine(dir)
	}
	a.placeDirectories()
	a.placeFiles()
	for _, n := range a.touched {
		a.reviseInPlace(n)
	}
	for _, n := range a.left {
		if n.parent == nil {
			a.discard(n)
		}
	}
	clear(v.dirty)
}

// dirtyDirectories lists parents before their children.
func (a *absorber) dirtyDirectories() []*node {
	depths := map[*node]int{}
	for _, n := range slices.SortedFunc(maps.Keys(a.dirty), bySlot) {
		if !n.isDir() {
			n = n.parent
		}
		if n != nil && a.revive(n) {
			_, depths[n] = n.top()
		}
	}
	return slices.SortedFunc(maps.Keys(depths), func(x, y *node) int { return cmp.Or(depths[x]-depths[y], bySlot(x, y)) })
}

// revive puts back a directory that the host deleted while the guest was in it,
// and reports whether it is on the volume.
func (a *absorber) revive(dir *node) bool {
	top, _ := dir.top()
	if top == a.root {
		return true
	}
	parent := top.hostDir
	if parent == nil || parent.vanished[top.entry.Name] != top || !a.revive(parent) {
		return false
	}
	delete(parent.vanished, top.entry.Name)
	s := a.newScanner(parent)
	top.entry.Name = fat.ShortName(top.hostName, s.taken)
	return s.add(top) == nil
}

// examine sorts the entries of a directory, and its children, into those that
// stayed, left and arrived.
func (a *absorber) examine(dir *node) {
	var entries []fat.Listed
	if chain, ok := a.directoryChain(dir, dir.entry.Cluster); ok {
		a.own(dir, chain)
		entries = a.directory(chain).Entries
	} else if a.attached(dir) {
		a.broken[dir] = true
		return
	}
	stayed := map[fat.Name]bool{}
	met := map[fat.Name]bool{}
	for _, e := range entries {
		switch {
		case met[e.Name], e.IsDot(): // a lookup finds only the first of two alike
		case !e.Name.Valid():
			a.ignore(dir, e, "its name is not a possible one")
		default:
			met[e.Name], stayed[e.Name] = true, a.examineEntry(dir, e)
		}
	}
	var leavers []*node
	for name, n := range dir.children {
		if !stayed[name] {
			leavers = append(leavers, n)
		}
	}
	slices.SortFunc(leavers, bySlot)
	for _, n := range leavers {
		n.detach()
		a.left = append(a.left, n)
		a.byCluster[n.entry.Cluster], a.byName[place{dir, n.entry.Name}] = n, n
	}
}

// examineEntry reports whether the node of that name, if there is one, stays as it is.
func (a *absorber) examineEntry(dir *node, e fat.Listed) bool {
	n := dir.children[e.Name]
	unchanged := n != nil && same(n.entry, e.Entry)
	if unchanged {
		if n.slot = e.Slot; n.isDir() || !a.dirty[n] && !n.written {
			return true
		}
	}
	if a.unfinished(e) {
		a.held[e.Slot] = dir
		if a.final {
			a.ignore(dir, e, "it was never closed")
		}
		return true
	}
	if unchanged {
		a.touched = append(a.touched, n)
		return true
	}
	queue := &a.files
	chain, ok := a.fileChain(e.Entry)
	if e.IsDir() {
		queue = &a.dirs
		chain, ok = a.directoryChain(nil, e.Cluster)
	}
	if ok {
		*queue = append(*queue, arrival{e, dir, chain})
		return false
	}
	a.broken[dir] = true
	if a.final {
		a.ignore(dir, e, "its chain of clusters is damaged")
	}
	return true
}

// unfinished reports whether the guest is in the middle of writing a file.
// Being open is not enough, because the ROM leaves a file open after a Break.
// A DOS writes the entry last, when it closes the file; until then a new or
// truncated file is empty.
func (a *absorber) unfinished(e fat.Listed) bool {
	if e.IsDir() || !a.busy(e.Slot) {
		return false
	}
	chain, _ := a.fileChain(e.Entry)
	return e.Size == 0 || slices.ContainsFunc(chain, func(number uint32) bool { return a.peek(number).time > a.times[e.Slot.Sector] })
}

func (a *absorber) ignore(dir *node, e fat.Listed, cause string) {
	if a.writesThrough() {
		a.options.Notify(fmt.Sprintf("%s: the guest's %q in %s was not saved: %s", a.options.Path, e.Name, dir.path(), cause))
	}
}
