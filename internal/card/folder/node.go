package folder

import (
	"cmp"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"se280/internal/card/fat"
)

// Where the ROM keeps the program that NEW erased, and its other scraps.
const (
	systemDir    = "/SYSTEM"
	temporaryDir = systemDir + "/TEMPORAR.Y"
)

// A node is a file or a directory.
type node struct {
	// On the volume, as of the last scan or absorb. A node that has left it has no parent.
	parent   *node
	entry    fat.Entry
	slot     fat.Slot
	chain    []uint32
	children map[fat.Name]*node

	// On the host. hostDir is the parent, unless a move is still to be made.
	hostDir  *node
	hostName string // "" if it is not there
	stamp    stamp

	// Off the host.
	system string // its path among the system files
	data   []byte // of an offer, or of a system file once it has been read

	scanned   bool
	scanTime  int // the epoch of the last scan
	restUntil time.Time
	hidden    map[string]bool    // host names that the guest took out of a read-only folder
	vanished  map[fat.Name]*node // directories gone from the host, which the guest may still be in

	offered  bool
	seeded   bool // last written by Seed
	written  bool // the guest has written to its clusters since it was absorbed
	unsaved  bool // the host does not have its contents
	renamed  bool // the host does not have its name
	unseen   bool // the host changed it, and the guest has not read it since
	stale    bool // its clusters cannot be trusted, and the next scan replaces them
	risky    bool // the guest may not have meant to change it, so the old version is kept
	backedUp bool
}

// A stamp tells one version of a host file from another.
type stamp struct{ size, modified int64 }

func stampOf(info fs.FileInfo) stamp { return stamp{info.Size(), info.ModTime().UnixNano()} }

func (n *node) isDir() bool  { return n.entry.IsDir() }
func (n *node) onHost() bool { return n.hostName != "" }

// path is where the guest finds the node.
func (n *node) path() string {
	if n.parent == nil {
		return "/"
	}
	return path.Join(n.parent.path(), n.entry.Name.String())
}

// hostPath is relative to the folder, with slashes.
func (n *node) hostPath() string {
	if n.hostDir == nil {
		return n.hostName
	}
	return path.Join(n.hostDir.hostPath(), n.hostName)
}

func (n *node) isTemporary() bool { return strings.HasPrefix(n.path()+"/", temporaryDir+"/") }

// staysInMemory reports whether the node is one that NEW would otherwise leave
// in every folder used as a card.
func (n *node) staysInMemory() bool {
	if n.onHost() {
		return false
	}
	if n.isDir() && (n.path() == systemDir || n.path() == temporaryDir) {
		return true
	}
	return n.isTemporary() && !n.parent.onHost()
}

// top is the highest node above n, and depth how far up that is.
func (n *node) top() (top *node, depth int) {
	for ; n.parent != nil; n = n.parent {
		depth++
	}
	return n, depth
}

func (v *Volume) attached(n *node) bool {
	top, _ := n.top()
	return top == v.root
}

func (n *node) attach(dir *node) {
	n.parent, dir.children[n.entry.Name] = dir, n
}

func (n *node) detach() {
	delete(n.parent.children, n.entry.Name)
	n.parent = nil
}

func bySlot(a, b *node) int {
	return cmp.Or(cmp.Compare(a.slot.Sector, b.slot.Sector), cmp.Compare(a.slot.Offset, b.slot.Offset))
}

func (n *node) sortedChildren() []*node { return slices.SortedFunc(maps.Values(n.children), bySlot) }

// same reports whether two entries describe one version of one file.
func same(a, b fat.Entry) bool {
	return a.Name == b.Name && a.IsDir() == b.IsDir() && a.Cluster == b.Cluster && (a.IsDir() || a.Size == b.Size)
}
