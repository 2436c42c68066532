package disktool

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

// A putter is one run of Put.
type putter struct {
	*Disk
	sources map[fat.Slot]string // the host file that each entry was given
}

// Put copies host files and folders to the image, as cp -R would. They go into
// dest if it is a directory, ends in a slash, or has to take more than one.
// A file that fails does not stop the rest, unless the card is full.
func (d *Disk) Put(hosts []string, dest string) error {
	for _, host := range hosts {
		if _, err := os.Stat(host); err != nil {
			return hostfile.Describe(host, err)
		}
	}
	dest = strings.ReplaceAll(dest, `\`, "/")
	e, err := d.volume.Stat(dest)
	into := err == nil && e.IsDir() || len(hosts) > 1 || strings.HasSuffix(dest, "/")
	p := putter{d, map[fat.Slot]string{}}
	var failures []error
	for _, host := range hosts {
		target := dest
		if base := filepath.Base(host); into && base != ".." {
			target = path.Join(dest, base)
		}
		if err := d.Mkdir(path.Dir(path.Clean("/" + target))); err != nil {
			return errors.Join(append(failures, err)...)
		}
		err := p.put(host, path.Clean("/"+target))
		if failures = append(failures, err); errors.Is(err, fat.ErrFull) {
			break
		}
	}
	return errors.Join(failures...)
}

func (p putter) put(host, target string) error {
	info, err := os.Stat(host)
	switch {
	case err != nil:
		return hostfile.Describe(host, err)
	case os.SameFile(info, p.info):
		p.notify(host + ": skipped: it is the image itself")
		return nil
	case info.IsDir():
		err = p.putFolder(host, target, info)
	case info.Mode().IsRegular():
		err = p.putFile(host, target, info)
	default:
		err = fmt.Errorf("%s: not a plain file or a folder", host)
	}
	if err == nil && target != "/" {
		err = p.explainName(host, target)
	}
	return err
}

func (p putter) putFolder(host, target string, info fs.FileInfo) error {
	if strings.Count(target, "/") > fat.MaxDepth {
		return fmt.Errorf("%s: more than %d folders deep", host, fat.MaxDepth)
	}
	if err := p.volume.MkdirAll(target, info.ModTime()); err != nil {
		return p.describe(err)
	}
	entries, err := os.ReadDir(host)
	if err != nil {
		return hostfile.Describe(host, err)
	}
	var failures []error
	for _, entry := range entries {
		inner := filepath.Join(host, entry.Name())
		if strings.HasPrefix(entry.Name(), ".") {
			p.notify(inner + ": skipped: it is hidden")
		} else if linked, err := os.Stat(inner); entry.Type() == fs.ModeSymlink && (err != nil || linked.IsDir()) {
			p.notify(inner + ": skipped: it is a symbolic link, and not to a file")
		} else if err := p.put(inner, path.Join(target, entry.Name())); err != nil {
			if failures = append(failures, err); errors.Is(err, fat.ErrFull) {
				break
			}
		}
	}
	return errors.Join(failures...)
}

func (p putter) putFile(host, target string, info fs.FileInfo) error {
	if old, err := p.volume.Stat(target); err == nil && p.sources[old.Slot] != "" && p.sources[old.Slot] != host {
		return fmt.Errorf("%s: would replace %s, which has the same name on a card", host, p.sources[old.Slot])
	}
	f, err := os.Open(host)
	if err != nil {
		return hostfile.Describe(host, err)
	}
	err = p.volume.WriteFile(target, f, info.Size(), info.ModTime())
	return errors.Join(p.describe(err), f.Close())
}

// explainName tells the user what to type, if that is not the name they gave.
func (p putter) explainName(host, target string) error {
	e, err := p.volume.Stat(target)
	if err != nil {
		return p.describe(err)
	}
	p.sources[e.Slot] = host
	if natural, ok := fat.NaturalName(path.Base(target)); !ok || natural != e.Name {
		p.notify(fmt.Sprintf("%s: its 8.3 name is %s", host, e.Name))
	} else if e.Name == fat.FirmwareUpdate() && path.Dir(target) == "/" {
		p.notify(fmt.Sprintf("%s: a real Chloe flashes /%s at its next start; se280 shows it to the guest under another name", host, e.Name))
	}
	return nil
}
