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

// placeDirectories handles the directories that arrived, and what is in them.
// One that arrived in a directory that has left waits for that one to be placed.
func (a *absorber) placeDirectories() {
	for progress := true; progress; {
		waiting := a.dirs
		a.dirs, progress = nil, false
		for _, e := range waiting {
			if top, depth := e.dir.top(); top != a.root {
				a.dirs = append(a.dirs, e)
			} else if depth < fat.MaxDepth {
				a.placeDirectory(e)
				progress = true
			}
		}
	}
}

func (a *absorber) placeDirectory(e arrival) {
	if len(a.rivals(nil, e.chain)) > 0 {
		a.ignore(e.dir, e.Listed, "its clusters belong to another directory")
		return
	}
	if n := a.byCluster[e.Cluster]; n != nil && n.parent == nil && n.isDir() {
		a.move(n, e)
		return
	}
	n := &node{children: map[fat.Name]*node{}, scanned: true}
	a.settle(n, e)
	a.examine(n)
}

func (a *absorber) placeFiles() {
	var changed []arrival
	for _, e := range a.files {
		n := a.byCluster[e.Cluster]
		switch {
		case !a.attached(e.dir):
		case n != nil && n.parent == nil && !n.isDir() && !n.written && !n.stale &&
			e.Size > 0 && e.Size == n.entry.Size && slices.Equal(e.chain, n.chain):
			a.move(n, e)
		default:
			changed = append(changed, e)
		}
	}
	for _, e := range changed {
		n := a.byName[place{e.dir, e.Name}]
		if n == nil || n.parent != nil || n.isDir() {
			n = &node{}
		}
		if !a.evict(n, e.chain) {
			a.ignore(e.dir, e.Listed, "its clusters belong to another file")
			if n.entry.Name == e.Name {
				n.attach(e.dir)
			}
			continue
		}
		n.risky = n.risky || n.onHost() && !a.wroteAll(e.chain, e.Size)
		a.settle(n, e)
		a.revise(n)
	}
}

// reviseInPlace handles a file whose contents changed under the same entry. A
// wild program does that, and so does the ROM when it saves over a longer file,
// whose end it leaves in place.
func (a *absorber) reviseInPlace(n *node) {
	chain, ok := a.fileChain(n.entry)
	switch {
	case n.stale || !a.attached(n):
	case !ok || len(a.rivals(n, chain)) > 0:
		n.stale = true
	case n.written || !slices.Equal(chain, n.chain):
		n.risky = true
		a.own(n, chain)
		a.revise(n)
	}
}

// settle makes n the node of an arrival.
func (a *absorber) settle(n *node, e arrival) {
	n.entry, n.slot = e.Entry, e.Slot
	n.attach(e.dir)
	a.own(n, e.chain)
	a.pending = append(a.pending, n)
}

func (a *absorber) move(n *node, e arrival) {
	a.hide(n)
	n.renamed = n.renamed || n.entry.Name != e.Name
	a.settle(n, e)
	if !n.isDir() && !n.onHost() {
		a.revise(n)
	}
}

func (a *absorber) revise(n *node) {
	n.unsaved, n.seeded = true, a.seeding
	n.written, n.stale, n.offered = false, false, false
	a.pending = append(a.pending, n)
}

// discard handles a node that left and did not come back. What was still in a
// directory is not deleted from the host, because the guest did not delete it.
func (a *absorber) discard(n *node) {
	a.hide(n)
	a.departed = append(a.departed, n)
	for queue := []*node{n}; len(queue) > 0; queue = queue[1:] {
		a.own(queue[0], nil)
		queue = slices.AppendSeq(queue, maps.Values(queue[0].children))
	}
}

// hide keeps a scan from bringing back what the guest took out of a read-only folder.
func (a *absorber) hide(n *node) {
	if dir := n.hostDir; dir != nil && !a.writesThrough() {
		if dir.hidden == nil {
			dir.hidden = map[string]bool{}
		}
		dir.hidden[n.hostName] = true
	}
}
