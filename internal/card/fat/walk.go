package fat

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
)

// MaxDepth is how deep directories may nest. The kernel's own limit, a path of
// 127 characters, allows at most 63 levels.
const MaxDepth = 64

var errLoop = errors.New("the directories form a loop or nest too deeply; fsck.fat can repair the image")

// HostName is the name for a copy of the entry on the host: its long name if it
// has a usable one. It is empty if a damaged entry has no usable name at all.
func (e Listed) HostName() string {
	if long := e.LongName; fs.ValidPath(long) && long != "." && !strings.ContainsAny(long, `/\:`) {
		return long
	}
	// Other systems allow a space inside a name.
	if _, ok := ParseName(e.Name.String()); ok {
		return e.casedName()
	}
	return ""
}

// Walk visits everything below a directory, each directory before its contents.
// It passes visit a relative path made of [Listed.HostName]s.
func (v *Volume) Walk(dir Entry, visit func(path string, e Listed) error) error {
	seen := map[uint32]bool{}
	var walk func(string, Entry, int) error
	walk = func(prefix string, dir Entry, depth int) error {
		if seen[dir.Cluster] || depth > MaxDepth || depth > 0 && (dir.Cluster == 0 || dir.Cluster == v.RootCluster) {
			return errLoop
		}
		seen[dir.Cluster] = true
		d, err := v.open(dir)
		if err != nil {
			return err
		}
		for _, e := range d.Entries {
			if e.IsDot() {
				continue
			}
			if e.HostName() == "" {
				return fmt.Errorf("it holds the impossible name %q; fsck.fat can repair the image", e.Name)
			}
			name := path.Join(prefix, e.HostName())
			if err = visit(name, e); err == nil && e.IsDir() {
				err = walk(name, e.Entry, depth+1)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
	return walk("", dir, 0)
}
