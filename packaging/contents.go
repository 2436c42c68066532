package main

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// Places under the prefix.
const (
	binDir       = "bin/"
	docDir       = "share/doc/se280/"
	manDir       = "share/man/man1/"
	desktopEntry = "share/applications/se280.desktop"
	zshFunction  = "share/zsh/site-functions/_se280"
	noticesFile  = docDir + "THIRD-PARTY-LICENSES.txt"
)

// contents holds files by their slash-separated names.
type contents map[string][]byte

func (c contents) names() []string { return slices.Sorted(maps.Keys(c)) }

func (c contents) move(from, to string) {
	c[to] = c[from]
	delete(c, from)
}

// renamed returns a copy in which each file has the name that rename gives it.
func (c contents) renamed(rename func(string) string) contents {
	result := contents{}
	for name, data := range c {
		result[rename(name)] = data
	}
	return result
}

// read adds each file of dir that matches pattern, under the name that place gives it.
func (c contents) read(dir, pattern string, place func(string) string) error {
	names, err := fs.Glob(os.DirFS(dir), pattern)
	if err != nil {
		return err
	}
	for _, name := range names {
		if c[place(name)], err = os.ReadFile(filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}

func under(dir string) func(string) string { return func(name string) string { return dir + name } }

func permissions(name string) fs.FileMode {
	// Some files under share/ are also named after the program.
	isProgram := strings.TrimSuffix(path.Base(name), ".exe") == "se280" && !strings.Contains(name, "share/")
	if isProgram || strings.HasSuffix(name, "/") {
		return 0o755
	}
	return 0o644
}

// contents builds all that an installation on t has under its prefix.
func (r *release) contents(t target) (contents, error) {
	c, program := contents{}, t.executable("se280")
	if err := r.build(t, filepath.Join(r.scratch, program), ""); err != nil {
		return nil, err
	}
	err := errors.Join(c.read(r.scratch, program, under(binDir)), addDocuments(c, t))
	if t.os != "windows" {
		err = errors.Join(err, r.addShellSupport(c))
	}
	if t.os == "linux" {
		err = errors.Join(err, r.addDesktopSupport(c))
	}
	return c, err
}

func addDocuments(c contents, t target) (err error) {
	for _, pattern := range []string{"README.md", "LICENSE", "docs/*.md", "docs/images/*"} {
		if err := c.read(".", pattern, under(docDir)); err != nil {
			return err
		}
	}
	c[noticesFile], err = notices(t)
	return err
}

func (r *release) addShellSupport(c contents) error {
	for shell, name := range map[string]string{
		"bash": "share/bash-completion/completions/se280",
		"fish": "share/fish/vendor_completions.d/se280.fish",
		"zsh":  zshFunction,
	} {
		script, err := output(exec.Command(r.helper, "completion", shell))
		if err != nil {
			return err
		}
		c[name] = []byte(script)
	}
	if _, err := output(exec.Command(r.helper, "manual", r.scratch, r.date.Format(time.DateOnly))); err != nil {
		return err
	}
	return c.read(r.scratch, "*.1", under(manDir))
}

func (r *release) addDesktopSupport(c contents) error {
	if _, err := host.goTool("run", "./frontend/internal/icons", r.scratch); err != nil {
		return err
	}
	return errors.Join(
		c.read("packaging/desktop", "se280.desktop", under("share/applications/")),
		c.read("packaging/desktop", "se280.xml", under("share/mime/packages/")),
		c.read(r.scratch, "*.png", func(name string) string {
			return fmt.Sprintf("share/icons/hicolor/%sx%[1]s/apps/se280.png", strings.TrimSuffix(name, ".png"))
		}),
	)
}
