// Package folder shows a host folder, the system files, or both, as the sectors
// of a FAT32 volume, and carries what the guest writes back to the folder.
//
// A tree of nodes mirrors the volume's directories, and each node knows where
// its file is on the host. Three steps keep the three in agreement:
//
//   - scan (host to volume) runs when the guest starts to search a directory,
//     so a lookup sees the host as it is now and an idle guest costs nothing;
//   - absorb (volume to tree) reads back the directories that the guest changed,
//     trusting nothing in them;
//   - commit (tree to host) makes the host follow.
//
// A DOS caches sectors of the allocation table, so scan changes none that the
// guest may have kept. It takes clusters from unread parts of the volume's lower
// half, never frees any, and gives each directory its greatest length at once.
// The guest is steered to the upper half.
package folder

import (
	"errors"
	"hash"
	"hash/fnv"
	"io/fs"
	"maps"
	"os"
	"slices"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

const (
	volumeSectors  = fat.MaxSize / fat.SectorSize
	clusterSectors = 64

	// eagerEntries are laid out when the volume opens, so that clusters do not
	// depend on where the guest looks first. The rest wait until it looks.
	eagerEntries = 20_000
	// retryInterval is the number of Syncs between tries at what the host refused.
	retryInterval = 300
)

// Options say what a Volume shows.
type Options struct {
	Path     string // the host folder, or "" for none
	ReadOnly bool   // keep the guest's writes in memory
	System   fs.FS  // files shown where the folder has none of that name; may be nil
	Notify   func(string)
	// Writing tells whether the guest may still be writing the file of an entry.
	Writing func(fat.Slot) bool
}

// A Volume is an [se280/disk/sdcard.Medium].
type Volume struct {
	store
	options  Options
	host     *os.Root // nil if there is no folder
	root     *node
	reading  openFile
	epoch    int         // counts Syncs; a directory is scanned at most once in each
	scans    hash.Hash64 // of all that scans and offers have done to the volume
	seeding  bool
	glimpsed map[*node]bool // unseen files that the guest has read since its last lookup

	dirty  map[*node]bool     // written by the guest since absorb last ran
	held   map[fat.Slot]*node // the directory to look at again when the guest closes the file
	broken map[*node]bool     // to look at again when the table changes

	pending   []*node // to create, move or write on the host
	departed  []*node // to delete on the host
	nextRetry int
	failures  map[string]bool // already reported
}

// Open lays out a volume. File contents are read only when the guest asks.
func Open(o Options) (*Volume, error) { return open(o, volumeSectors) }

func open(o Options, sectors uint32) (*Volume, error) {
	v := &Volume{
		store: newStore(fat.PlanFAT32(sectors, clusterSectors)), options: o, scans: fnv.New64a(),
		dirty: map[*node]bool{}, held: map[fat.Slot]*node{}, broken: map[*node]bool{}, glimpsed: map[*node]bool{},
	}
	v.root = &node{entry: fat.Entry{Attr: fat.AttrDirectory}, children: map[fat.Name]*node{}}
	if o.System != nil {
		v.root.system = "."
	}
	if o.Path != "" {
		var err error
		if v.host, err = os.OpenRoot(o.Path); err != nil {
			return nil, hostfile.Describe(o.Path, err)
		}
		v.root.hostName = "."
	}
	v.allocate(v.root)
	entries := 0
	for queue := []*node{v.root}; len(queue) > 0 && entries < eagerEntries; queue = queue[1:] {
		v.scan(queue[0])
		entries += len(queue[0].children)
		for _, child := range queue[0].sortedChildren() {
			if child.isDir() {
				queue = append(queue, child)
			}
		}
	}
	// A guest restored from another process may have read the table this far.
	v.skipToNextPage()
	return v, nil
}

func (v *Volume) busy(slot fat.Slot) bool { return v.options.Writing(slot) }

func (v *Volume) writesThrough() bool { return v.host != nil && !v.options.ReadOnly }

// Sync carries the guest's finished changes to the host, and lets the next
// lookup take in the host's. The guest's DOS must be between two calls.
//
// What the host refuses stays on the volume and is tried again later; each
// different failure is returned once.
func (v *Volume) Sync() error {
	v.epoch++
	for slot, n := range v.held {
		if !v.busy(slot) {
			v.dirty[n] = true
			delete(v.held, slot)
		}
	}
	if len(v.dirty) > 0 {
		v.absorb(false)
	} else if len(v.pending) == 0 || v.epoch < v.nextRetry {
		return nil
	}
	v.nextRetry = v.epoch + retryInterval
	var fresh []error
	failures := map[string]bool{}
	for _, err := range v.commit("is only in memory") {
		if !v.failures[err.Error()] && !failures[err.Error()] {
			fresh = append(fresh, err)
		}
		failures[err.Error()] = true
	}
	v.failures = failures
	return errors.Join(fresh...)
}

// Close syncs for the last time. A file that the guest has not finished
// writing keeps its old contents. The error names all that could not be saved.
func (v *Volume) Close() error {
	for _, n := range v.held {
		v.dirty[n] = true
	}
	v.absorb(true)
	errs := v.commit("is lost")
	v.reading.close()
	if v.host != nil {
		errs = append(errs, v.host.Close())
	}
	return errors.Join(errs...)
}

// Waiting reports whether a change waits for the guest to close a file.
func (v *Volume) Waiting() bool { return len(v.held) > 0 }

// Abandon puts back the files that the guest had not finished writing,
// because that guest is gone.
func (v *Volume) Abandon() {
	for slot, dir := range v.held {
		name := v.entryAt(slot).Name
		if n := dir.children[name]; n == nil {
			v.edit(slot, fat.MarkDeleted)
		} else if n.onHost() && !n.unsaved {
			v.edit(slot, n.entry.Put)
			n.slot, n.stale = slot, true
		} else {
			continue // there is no other copy
		}
		delete(v.held, slot)
	}
}

// Seed runs write, which changes the volume as a guest would, and keeps what it
// writes out of [Volume.Written].
func (v *Volume) Seed(write func() error) error {
	before := v.Sync()
	v.seeding = true
	defer func() { v.seeding = false }()
	return errors.Join(before, write(), v.Sync())
}

// Written lists the guest's files that exist only in memory, apart from the
// ROM's temporary ones.
func (v *Volume) Written() []string {
	var paths []string
	for queue := []*node{v.root}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		if n.isDir() {
			queue = slices.AppendSeq(queue, maps.Values(n.children))
		} else if n.unsaved && !n.seeded && !n.isTemporary() {
			paths = append(paths, n.path())
		}
	}
	slices.Sort(paths)
	return paths
}

// Scans is a hash of all that has happened to the volume other than the guest's writes.
func (v *Volume) Scans() uint64 { return v.scans.Sum64() }

// StartsHostDirectory reports whether reading a sector would scan the host.
func (v *Volume) StartsHostDirectory(sector uint32) bool {
	return v.host != nil && v.directoryAt(sector) != nil
}

// HostName returns the name on the host of the file whose entry is in a slot.
func (v *Volume) HostName(e fat.Listed) string {
	if dir := v.ownerOf(e.Slot.Sector); dir != nil && dir.children[e.Name] != nil {
		return dir.children[e.Name].hostName
	}
	return ""
}
