package main

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/md5"
	"embed"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"text/template"
	"time"
)

// The field must hold an address, and the project has none. MAINTAINER gives a real one.
const defaultMaintainer = "The se280 authors <nobody@se280.invalid>"

var (
	//go:embed debian
	debianFiles embed.FS
	//go:embed libraries.txt
	libraries string
)

// debianFields are what the templates in debian/ can use.
type debianFields struct {
	Version, Arch, Maintainer, Date, Libraries string
	KiB                                        int
}

func (f debianFields) fill(name string) ([]byte, error) {
	form, err := template.ParseFS(debianFiles, "debian/"+name)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = form.Execute(&text, f)
	return text.Bytes(), err
}

var afterTag = regexp.MustCompile(`(-\d+-g[0-9a-f]+)?(-dirty)?$`)

// debianVersion keeps git's order under dpkg's rules: 1.0-rc1 comes before 1.0,
// and 1.0-3-gabcdef0, three commits on, after it.
func debianVersion(version string) string {
	tagEnd := afterTag.FindStringIndex(version)[0]
	return strings.ReplaceAll(version[:tagEnd], "-", "~") + strings.ReplaceAll(version[tagEnd:], "-", "+")
}

func windowLibraries() string {
	var packages []string
	for line := range strings.Lines(libraries) {
		if !strings.HasPrefix(line, "#") {
			packages = append(packages, strings.ReplaceAll(strings.TrimSpace(line), "|", " | "))
		}
	}
	return strings.Join(packages, ", ")
}

// deb makes a Debian package. It needs no scripts: the triggers of other
// packages index the man pages, icons and file types.
func (r *release) deb(installed contents, arch string) ([]byte, error) {
	fields := debianFields{
		Version: debianVersion(r.version), Arch: arch, Date: r.date.Format(time.RFC1123Z),
		Maintainer: cmp.Or(os.Getenv("MAINTAINER"), defaultMaintainer), Libraries: windowLibraries(),
	}
	data, err := debianLayout(installed, fields)
	if err != nil {
		return nil, err
	}
	control := contents{}
	for _, name := range data.names() {
		control["md5sums"] = fmt.Appendf(control["md5sums"], "%x  %s\n", md5.Sum(data[name]), name)
		fields.KiB += (len(data[name]) + 1023) / 1024
	}
	if control["control"], err = fields.fill("control"); err != nil {
		return nil, err
	}
	archive := r.appendMember([]byte("!<arch>\n"), "debian-binary", []byte("2.0\n"))
	if archive, err = r.appendTar(archive, "control.tar.gz", control); err != nil {
		return nil, err
	}
	return r.appendTar(archive, "data.tar.gz", data)
}

// debianLayout moves and compresses files as Debian's policy has them.
func debianLayout(installed contents, fields debianFields) (contents, error) {
	c := maps.Clone(installed)
	c.move(zshFunction, "share/zsh/vendor-completions/_se280")
	var err error
	for form, name := range map[string]string{
		"changelog": docDir + "changelog", "copyright": docDir + "copyright", "lintian-overrides": "share/lintian/overrides/se280",
	} {
		if c[name], err = fields.fill(form); err != nil {
			return nil, err
		}
	}
	c[docDir+"copyright"] = slices.Concat(c[docDir+"LICENSE"], c[docDir+"copyright"])
	delete(c, docDir+"LICENSE")
	for _, name := range c.names() {
		if strings.HasPrefix(name, manDir) || name == docDir+"changelog" {
			if c[name], err = compress(c[name], gzip.BestCompression); err != nil {
				return nil, err
			}
			c.move(name, name+".gz")
		}
	}
	return c.renamed(under("usr/")), nil
}

func (r *release) appendTar(archive []byte, name string, c contents) ([]byte, error) {
	data, err := c.renamed(under("./")).tarGz(r.date)
	if err != nil {
		return nil, err
	}
	return r.appendMember(archive, name, data), nil
}

// appendMember adds a file to an ar archive: its name, time, owner, group, mode
// and size in columns, and then its data, padded to an even length.
func (r *release) appendMember(archive []byte, name string, data []byte) []byte {
	archive = fmt.Appendf(archive, "%-16s%-12d%-6d%-6d%-8s%-10d`\n", name, r.date.Unix(), 0, 0, "100644", len(data))
	archive = append(archive, data...)
	if len(data)%2 != 0 {
		archive = append(archive, '\n')
	}
	return archive
}
