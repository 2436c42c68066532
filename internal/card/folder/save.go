package folder

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"

	"se280/internal/card/fat"
)

// save writes all the new contents before it replaces any file, because one
// file's clusters may still be read from another.
func (c *committer) save(files []*node) {
	temps := map[*node]string{}
	for _, n := range files {
		if temp, err := c.stage(n); c.check(n, err) {
			temps[n] = temp
		}
	}
	c.reading.close()
	for _, n := range files {
		if temp, ok := temps[n]; ok && !c.check(n, c.install(n, temp)) {
			_ = c.host.Remove(temp)
		}
	}
}

// stage writes a file's contents to a temporary file beside it.
func (c *committer) stage(n *node) (string, error) {
	if _, ok := c.fileChain(n.entry); !ok || n.written || !same(c.entryAt(n.slot), n.entry) {
		return "", errors.New("the guest has begun to change it again")
	}
	temp := path.Join(n.parent.hostPath(), temporaryName())
	f, err := c.host.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	w := bufio.NewWriter(f)
	err = c.CopyChain(w, n.chain, int64(n.entry.Size), c.salvage)
	if err == nil {
		err = w.Flush()
	}
	if old, statErr := c.host.Stat(n.hostPath()); n.onHost() && statErr == nil && old.Mode().IsRegular() {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no permissions
		if old.Mode().Perm()&0o222 == 0 {
			err = fs.ErrPermission
		}
	}
	for _, next := range []error{f.Sync(), f.Close()} {
		if err == nil {
			err = next
		}
	}
	if err != nil {
		_ = c.host.Remove(temp)
	}
	return temp, err
}

// salvage reads a sector of a file being saved. If the host has deleted the part
// that the guest did not write, the part that it did write is still worth having.
func (c *committer) salvage(n uint32, dst *fat.Sector) error {
	err := c.read(n, dst)
	if errors.Is(err, fs.ErrNotExist) {
		c.options.Notify(fmt.Sprintf("%v; the parts that the guest had not written are saved as zeros", err))
		return nil
	}
	return err
}

// install puts a staged file in place, and from then on reads its clusters from there.
func (c *committer) install(n *node, temp string) error {
	info, err := c.host.Stat(temp)
	if err != nil {
		return err
	}
	name := n.hostName
	if !n.onHost() {
		name = c.freeName(n, n.entry.Name.String())
	} else if err := c.preserve(n); err != nil {
		return err
	}
	if err := c.host.Rename(temp, path.Join(n.parent.hostPath(), name)); err != nil {
		return err
	}
	n.hostDir, n.hostName, n.stamp = n.parent, name, stampOf(info)
	n.system, n.data = "", nil
	n.unsaved, n.renamed, n.unseen, n.risky = false, false, false, false
	whole := n.entry.Size / fat.SectorSize // the guest may be appending to the sector after these
	for i, number := range n.chain {
		cluster := c.cluster(number)
		cluster.source, cluster.index = n, uint32(i)
		c.forget(number, min(whole-uint32(i)*clusterSectors, clusterSectors))
	}
	return nil
}

// preserve keeps the host's version of a file that is about to be replaced, if
// the guest never saw it or may not have meant to replace it.
func (c *committer) preserve(n *node) error {
	from := n.hostPath()
	old, err := c.host.Stat(from)
	switch {
	case err != nil && !c.exists(from):
		return nil
	case err != nil || n.unseen || n.stamp != stampOf(old):
		to := c.unusedPath(from, hostCopy)
		if err := c.duplicate(from, to); err != nil {
			return err
		}
		c.options.Notify(fmt.Sprintf("%s: changed on both sides; it is now the guest's version, and the host's is %s", c.userPath(from), path.Base(to)))
	case n.risky && !n.backedUp && old.Size() > 0:
		to, err := c.trashPath(from)
		if err == nil {
			err = c.duplicate(from, to)
		}
		n.backedUp = err == nil
		return err
	}
	return nil
}
