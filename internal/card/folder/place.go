package folder

import (
	"maps"
	"slices"

	"se280/internal/card/fat"
)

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
		n.risky = n.risky || n.onHost() && !a.wroteAll(n, e.chain, e.Size)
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
