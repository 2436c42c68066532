package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var licenceName = regexp.MustCompile(`^(LICEN[CS]E|COPYING|NOTICE|PATENTS)`)

// The Go fonts are compiled in, and have a licence apart from their module's.
const (
	fontModule  = "golang.org/x/image"
	fontLicence = "font/gofont/ttfs/README"
)

// notices gathers the licences of Go and of each module that is linked in on t.
func notices(t target) ([]byte, error) {
	goItself, err := t.goTool("list", "-f", "Go\t{{.Root}}", "runtime")
	if err != nil {
		return nil, err
	}
	modules, err := t.goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", "./cmd/se280")
	if err != nil {
		return nil, err
	}
	found := contents{}
	for line := range strings.Lines(goItself + modules) {
		title, dir, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if err := addLicences(found, title, dir); err != nil {
			return nil, err
		}
	}
	var text bytes.Buffer
	text.WriteString("se280 is linked with the following software, under these licences.\n")
	for _, name := range found.names() {
		fmt.Fprintf(&text, "\n==== %s ====\n\n%s\n", name, bytes.TrimSpace(found[name]))
	}
	return text.Bytes(), nil
}

func addLicences(found contents, title, dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && licenceName.MatchString(entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	if strings.HasPrefix(title, fontModule+" ") {
		names = append(names, fontLicence)
	}
	if len(names) == 0 && title == "Go" {
		// Distributions move Go's licence out of its tree. The x/ modules have the same text.
		found[title] = []byte("Go is under the same licence as the golang.org/x modules below.")
	} else if len(names) == 0 {
		return fmt.Errorf("%s has no licence file in %s", title, dir)
	}
	for _, name := range names {
		if found[title+": "+name], err = os.ReadFile(filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}
