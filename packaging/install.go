package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"

	"se280/internal/hostfile"
)

// manifest lists an installation's files, so that any later version can remove them.
const (
	manifest    = docDir + "installed-files"
	maxManifest = 1 << 20
)

// An installation is run from prefix. A packager has it written under destDir.
type installation struct{ destDir, prefix string }

// resolved has an absolute prefix. Not every shell expands the tilde of PREFIX=~/.local.
func (i installation) resolved() (_ installation, err error) {
	if i.prefix == "" {
		return i, errors.New("PREFIX is empty")
	}
	if rest, ok := strings.CutPrefix(i.prefix+"/", "~/"); ok {
		home, err := os.UserHomeDir()
		if err != nil {
			return i, err
		}
		i.prefix = filepath.Join(home, rest)
	}
	i.prefix, err = filepath.Abs(i.prefix)
	return i, err
}

func (i installation) path(name string) string { return filepath.Join(i.destDir, i.prefix, name) }

func (i installation) install(r *release) error {
	i, err := i.resolved()
	if err != nil {
		return err
	}
	c, err := r.contents(host)
	if err != nil {
		return err
	}
	if entry, ok := c[desktopEntry]; ok {
		// A desktop's PATH may lack the prefix.
		command := "Exec=" + desktopQuoted(filepath.Join(i.prefix, binDir, "se280"))
		c[desktopEntry] = bytes.Replace(entry, []byte("Exec=se280"), []byte(command), 1)
	}
	if err := i.replaceWith(c); err != nil {
		return explained(err)
	}
	i.refreshDesktop()
	fmt.Printf("Installed se280 %s as %s\n", r.version, i.path(binDir+host.executable("se280")))
	return nil
}

func (i installation) replaceWith(c contents) error {
	if err := i.remove(); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	// The list goes first, so that an installation cut short can be removed too.
	if err := i.write(manifest, []byte(strings.Join(c.names(), "\n")+"\n")); err != nil {
		return err
	}
	for _, name := range c.names() {
		if err := i.write(name, c[name]); err != nil {
			return err
		}
	}
	return nil
}

// write gives the same permissions whatever the umask, and can replace a program that is running.
func (i installation) write(name string, data []byte) error {
	if err := makeFolder(filepath.Dir(i.path(name))); err != nil {
		return err
	}
	_ = os.Remove(i.path(name)) // a link is to be replaced, not followed
	if err := hostfile.Write(i.path(name), data); err != nil {
		return err
	}
	return os.Chmod(i.path(name), permissions(name))
}

func makeFolder(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := makeFolder(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o755); err != nil {
		return err
	}
	return os.Chmod(dir, 0o755)
}

func (i installation) uninstall() error {
	i, err := i.resolved()
	if err != nil {
		return err
	}
	if err := i.remove(); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("se280 is not installed in %s: give the PREFIX that make install had", i.path(""))
	} else if err != nil {
		return explained(err)
	}
	i.refreshDesktop()
	fmt.Println("Removed se280 from", i.path(""))
	return nil
}

// remove deletes what the manifest lists. It leaves the folders that other programs share.
func (i installation) remove() error {
	list, err := hostfile.Read(i.path(manifest), maxManifest)
	if err != nil {
		return err
	}
	names := append(strings.FieldsFunc(string(list), func(r rune) bool { return r == '\n' }), manifest)
	for _, name := range names {
		if !filepath.IsLocal(name) || !strings.Contains(path.Clean(name), "se280") {
			return fmt.Errorf("%s: %q is not a file of se280", i.path(manifest), name)
		}
	}
	for _, name := range names {
		if err := os.Remove(i.path(name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		for dir := path.Dir(name); strings.HasPrefix(dir+"/", docDir); dir = path.Dir(dir) {
			_ = os.Remove(i.path(dir)) // fails while the folder holds anything
		}
	}
	return nil
}

// refreshDesktop updates the desktop's indexes, where it has the tools. se280 runs without them.
func (i installation) refreshDesktop() {
	if i.destDir == "" && host.os == "linux" {
		_ = exec.Command("update-desktop-database", i.path("share/applications")).Run()
		_ = exec.Command("update-mime-database", i.path("share/mime")).Run()
	}
}

// desktopQuoted makes a path one word of an Exec line, where backslashes are undone twice.
func desktopQuoted(path string) string {
	path = strings.ReplaceAll(path, "%", "%%")
	if !strings.ContainsAny(path, " \"'\\><~|&;$*?#()`") {
		return path
	}
	return `"` + strings.NewReplacer(`\`, `\\\\`, `"`, `\\"`, "`", "\\\\`", `$`, `\\$`).Replace(path) + `"`
}

func explained(err error) error {
	if errors.Is(err, fs.ErrPermission) {
		return fmt.Errorf("%w\nUse sudo, or a folder of your own: PREFIX=~/.local", err)
	}
	return err
}
