package folder

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"
	"time"

	"se280/internal/card/fat"
)

// A large directory rests after a scan, for some times as long as the scan took.
// A burst of lookups, as at boot, then costs one scan and not one for each.
const (
	largeDirectory = 1000
	restFactor     = 3
)

// A scanner brings one directory of the volume up to date.
type scanner struct {
	*Volume
	dir   *node
	list  *fat.Directory
	names map[fat.Name]bool // in the directory now; the guest may be ahead of the tree
}

func (v *Volume) newScanner(dir *node) *scanner {
	s := &scanner{Volume: v, dir: dir, list: v.directory(dir.chain), names: map[fat.Name]bool{}}
	for _, e := range s.list.Entries {
		s.names[e.Name] = true
	}
	s.list.Holes = slices.DeleteFunc(s.list.Holes, v.busy)
	return s
}

// scan takes in what the host has added to, changed in and deleted from a directory.
func (v *Volume) scan(dir *node) {
	first := !dir.scanned
	dir.scanned, dir.scanTime = true, v.epoch
	v.reading.close()
	if first && dir.system != "" {
		v.newScanner(dir).addSystemFiles()
	}
	start := time.Now()
	if !dir.onHost() || start.Before(dir.restUntil) {
		return
	}
	v.newScanner(dir).followHost(first)
	if len(dir.children) >= largeDirectory {
		dir.restUntil = time.Now().Add(restFactor * time.Since(start))
	}
}

func (s *scanner) followHost(first bool) {
	dir := s.dir
	files, err := s.listHost(dir)
	if err != nil {
		s.options.Notify(err.Error())
		return
	}
	for _, child := range dir.sortedChildren() {
		if child.hostDir == dir {
			info := files[child.hostName]
			if s.update(child, info) {
				delete(files, child.hostName)
			}
		}
	}
	for _, info := range inNamingOrder(files) {
		if !dir.hidden[info.Name()] {
			s.addHostFile(info, first)
		}
	}
}

// inNamingOrder puts first the files with the best claim to their 8.3 names.
func inNamingOrder(files map[string]fs.FileInfo) []fs.FileInfo {
	var ranks [3][]fs.FileInfo
	for name, info := range files {
		rank := 2
		if natural, ok := fat.NaturalName(name); ok && natural.String() == name {
			rank = 0
		} else if ok {
			rank = 1
		}
		ranks[rank] = append(ranks[rank], info)
	}
	for _, rank := range ranks {
		slices.SortFunc(rank, func(a, b fs.FileInfo) int { return cmp.Compare(a.Name(), b.Name()) })
	}
	return slices.Concat(ranks[:]...)
}

// settled reports whether the guest has no change to n under way.
func (s *scanner) settled(n *node) bool {
	return same(s.entryAt(n.slot), n.entry) && !n.renamed && (n.isDir() || !n.unsaved && (n.stale || !n.written))
}

// update follows the host file of a node, whose info is nil if it is gone, and
// reports whether the node still stands for it.
func (s *scanner) update(n *node, info fs.FileInfo) bool {
	switch {
	case !s.settled(n):
	case info == nil || info.IsDir() != n.isDir():
		if info == nil && n.isDir() && n.system != "" || s.busy(n.slot) {
			break
		}
		s.remove(n)
		return false
	case !n.isDir() && (n.stale || n.stamp != stampOf(info)):
		n.unseen = n.unseen || n.stamp != stampOf(info)
		s.refill(n, info)
	}
	return true
}

// refill gives a file new clusters for the version that info describes.
func (s *scanner) refill(n *node, info fs.FileInfo) {
	n.describeBy(info)
	n.stale, n.written = false, false
	if !s.allocate(n) {
		s.leaveOut(n, errNoClusters)
		s.remove(n)
		return
	}
	s.put(n)
}

func (n *node) describeBy(info fs.FileInfo) {
	n.entry.SetModified(info.ModTime())
	if info.IsDir() {
		n.entry.Attr = fat.AttrDirectory
		return
	}
	n.stamp, n.entry.Size, n.entry.Attr = stampOf(info), uint32(info.Size()), 0
	if info.Mode().Perm()&0o222 == 0 {
		n.entry.Attr = fat.AttrReadOnly
	}
}

func (s *scanner) remove(n *node) {
	s.edit(n.slot, fat.MarkDeleted)
	s.list.Holes = append(s.list.Holes, n.slot)
	delete(s.names, n.entry.Name)
	n.detach()
	if !n.isDir() {
		s.own(n, nil)
		return
	}
	if s.dir.vanished == nil {
		s.dir.vanished = map[fat.Name]*node{}
	}
	s.dir.vanished[n.entry.Name] = n
}

func (s *scanner) taken(name fat.Name) bool {
	return s.names[name] || s.dir.children[name] != nil || s.dir == s.root && name == fat.FirmwareUpdate()
}

func (s *scanner) addHostFile(info fs.FileInfo, first bool) {
	natural, isNatural := fat.NaturalName(info.Name())
	if under := s.dir.children[natural]; isNatural && under != nil && !under.onHost() && !under.offered && s.settled(under) {
		if under.isDir() && info.IsDir() {
			under.hostDir, under.hostName = s.dir, info.Name()
			under.scanTime = -1
			return
		}
		if under.system != "" {
			s.remove(under)
		}
	}
	name := fat.ShortName(info.Name(), s.taken)
	n := s.dir.vanished[name]
	delete(s.dir.vanished, name)
	if n == nil || !info.IsDir() {
		n = &node{entry: fat.Entry{Name: name}, unseen: !first}
		n.describeBy(info)
	}
	n.hostDir, n.hostName = s.dir, info.Name()
	if err := s.add(n); err != nil {
		s.leaveOut(n, err)
	} else if isNatural && s.dir == s.root && natural == fat.FirmwareUpdate() {
		s.options.Notify(fat.FirmwareNotice(s.userPath(n.hostPath()), name))
	}
}

func (s *scanner) addSystemFiles() {
	entries, err := fs.ReadDir(s.options.System, s.dir.system)
	for _, entry := range entries {
		name, ok := fat.ParseName(entry.Name())
		info, infoErr := entry.Info()
		if err = errors.Join(err, infoErr); !ok || infoErr != nil || s.taken(name) || info.Size() > fat.MaxFileSize {
			continue
		}
		n := &node{entry: fat.Entry{Name: name, Attr: fat.AttrDirectory}, system: path.Join(s.dir.system, entry.Name())}
		if !info.IsDir() {
			n.entry.Attr, n.entry.Size = 0, uint32(info.Size())
		}
		n.entry.SetModified(kernelDate())
		err = errors.Join(err, s.add(n))
	}
	if err != nil {
		s.options.Notify("some system files are not on the card: " + err.Error())
	}
}

// kernelDate is the date that UnoDOS, which has no clock, gives its own files.
func kernelDate() time.Time { return time.Date(2000, time.June, 2, 12, 0, 0, 0, time.UTC) }
