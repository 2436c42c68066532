package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// A committer makes the host follow the tree.
type committer struct {
	*Volume
	work    []*node
	leaving []*node
	aliased []*node // given another name for now, because their own was taken
	errs    []error
	fate    string // of a change that fails
}

// commit does what absorb listed. Nodes that fail stay listed.
func (v *Volume) commit(fate string) []error {
	c := committer{Volume: v, fate: fate, leaving: slices.DeleteFunc(v.departed, func(n *node) bool { return !n.onHost() })}
	listed := map[*node]bool{}
	for _, n := range v.pending {
		if v.writesThrough() && !listed[n] && v.attached(n) && !n.staysInMemory() {
			listed[n], c.work = true, append(c.work, n)
		}
	}
	v.pending, v.departed = nil, nil
	if !v.writesThrough() {
		return nil
	}
	v.reading.close()
	for _, n := range c.leaving {
		if !n.isDir() {
			c.deleteFile(n)
		}
	}
	var unsaved []*node
	for _, n := range c.work {
		if c.check(n, c.place(n)) && n.unsaved {
			unsaved = append(unsaved, n)
		}
	}
	for _, n := range slices.Backward(c.leaving) {
		if n.isDir() {
			c.deleteDirectory(n)
		}
	}
	c.save(unsaved)
	c.dropAliases()
	return c.errs
}

// check reports whether a step went well, and otherwise lists the node for another try.
func (c *committer) check(n *node, err error) bool {
	if err != nil {
		target := n.hostPath()
		if !n.onHost() {
			target = n.path()
		}
		c.errs = append(c.errs, fmt.Errorf("%w; the guest's change %s", c.describe(target, err), c.fate))
		c.pending = append(c.pending, n)
	}
	return err == nil
}

// deleteFile moves a file to the trash, where other files can still read its clusters.
// If that fails, the next scan puts it back on the volume.
func (c *committer) deleteFile(n *node) {
	from := n.hostPath()
	to, err := c.trashPath(from)
	if err == nil {
		err = c.host.Rename(from, to)
	}
	if err == nil {
		n.hostDir, n.hostName = nil, to
		c.options.Notify("what the guest deletes is kept in " + c.userPath(trashDir))
	} else if c.exists(from) {
		c.errs = append(c.errs, fmt.Errorf("%w; the guest deleted it, but it is still there", c.describe(from, err)))
	}
}

// deleteDirectory removes a folder only if it is empty.
func (c *committer) deleteDirectory(n *node) {
	info, err := c.host.Lstat(n.hostPath())
	if err != nil || !info.IsDir() {
		return
	}
	if err := c.host.Remove(n.hostPath()); err != nil {
		c.options.Notify(fmt.Sprintf("%v; the guest deleted it, but it is kept", c.describe(n.hostPath(), err)))
	}
}

// place makes the folder of a directory, and moves a node that is on the host
// to where the guest has put it.
func (c *committer) place(n *node) error {
	if n == c.root {
		return nil
	}
	if n.onHost() && !c.exists(n.hostPath()) {
		// The host has deleted it meanwhile.
		n.hostDir, n.renamed = n.parent, false
	}
	if err := c.place(n.parent); err != nil {
		return err
	}
	if n.onHost() && (n.renamed || n.hostDir != n.parent) {
		name := n.hostName
		if n.renamed {
			name = n.entry.Name.String()
		}
		return c.moveTo(n, c.freeName(n, name))
	}
	if !n.isDir() {
		return nil
	}
	if !n.onHost() {
		name := n.entry.Name.String()
		if !c.canAdopt(n.parent, name) {
			name = c.freeName(n, name)
		}
		n.hostDir, n.hostName, n.renamed = n.parent, name, false
	}
	if err := c.host.Mkdir(n.hostPath(), 0o777); !errors.Is(err, fs.ErrExist) {
		return err
	}
	return nil
}

// canAdopt reports whether the host has a folder of that name that no node stands for.
func (c *committer) canAdopt(dir *node, name string) bool {
	if info, err := c.host.Lstat(path.Join(dir.hostPath(), name)); err != nil || !info.IsDir() {
		return false
	}
	for _, n := range slices.Concat(dir.sortedChildren(), c.work, c.leaving) {
		if n.hostDir == dir && strings.EqualFold(n.hostName, name) {
			return false
		}
	}
	return true
}

// freeName is name, or an alias if the parent's folder has something of that name.
func (c *committer) freeName(n *node, name string) string {
	free := path.Base(c.unusedPath(path.Join(n.parent.hostPath(), name), guestCopy))
	if free != name {
		c.aliased = append(c.aliased, n)
	}
	return free
}

func (c *committer) moveTo(n *node, name string) error {
	if err := c.host.Rename(n.hostPath(), path.Join(n.parent.hostPath(), name)); err != nil {
		return err
	}
	n.hostDir, n.hostName, n.renamed = n.parent, name, false
	return nil
}

// dropAliases gives nodes their own names where those have come free, as they
// do when two files swap names.
func (c *committer) dropAliases() {
	for _, n := range c.aliased {
		name := n.entry.Name.String()
		if n.onHost() && (c.exists(path.Join(n.parent.hostPath(), name)) || c.moveTo(n, name) != nil) {
			c.options.Notify(fmt.Sprintf("%s: this is the guest's %s; the host has another file of that name", c.userPath(n.hostPath()), n.path()))
		}
	}
}
