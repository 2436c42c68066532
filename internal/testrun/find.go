package testrun

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"se280/internal/hostfile"
)

// MaxFile is the size of the largest file of a test.
const MaxFile = 16 << 20

// What the files of a test end in.
const (
	programExt = ".bas"
	scriptExt  = ".script"
	inputExt   = ".in"
	outputExt  = ".txt"
	reportExt  = ".err"
	pictureExt = ".png"
	cardExt    = ".card" // a folder
)

// A Case is one test.
type Case struct {
	// Name is the path of its program or script, with slashes and no extension.
	Name string

	folder *folder
	stem   string
}

// A folder is one directory of tests.
type folder struct {
	files fs.FS
	path  string // as the user knows it
	// names gives each entry's name by its stem and its extension in lower case.
	names map[string]string
}

// Find lists the tests in a file system and its folders, in the order of their
// paths. root is what to call it. It passes over names that start with "." or "_".
func Find(fsys fs.FS, root string) ([]Case, error) { return find(fsys, root, true) }

func find(fsys fs.FS, root string, deep bool) (cases []Case, err error) {
	entries, err := fs.ReadDir(fsys, ".")
	if err != nil {
		return nil, hostfile.Describe(root, err)
	}
	f := &folder{files: fsys, path: root, names: map[string]string{}}
	for _, entry := range entries {
		stem, ext := split(entry.Name())
		f.names[stem+ext] = entry.Name()
	}
	for _, entry := range entries {
		name := entry.Name()
		stem, ext := split(name)
		c := Case{Name: path.Join(root, stem), folder: f, stem: stem}
		switch {
		case hidden(name) || name[0] == '_' && deep || ext == cardExt:
		case entry.IsDir() && deep:
			inner, err := fs.Sub(fsys, name)
			if err != nil {
				return nil, err
			}
			more, err := find(inner, path.Join(root, name), deep)
			if err != nil {
				return nil, err
			}
			cases = append(cases, more...)
		case entry.IsDir():
		case name == c.file(scriptExt) || name == c.file(programExt) && !c.IsScript():
			cases = append(cases, c)
		}
	}
	return cases, nil
}

func split(name string) (stem, ext string) {
	return strings.TrimSuffix(name, path.Ext(name)), strings.ToLower(path.Ext(name))
}

func hidden(name string) bool { return strings.HasPrefix(name, ".") }

// FindAll is Find for the host's folders, or single programs and scripts.
// Each path must hold a test.
func FindAll(paths []string) (all []Case, err error) {
	seen := map[string]bool{}
	for _, p := range paths {
		cases, err := findOnHost(p)
		if err != nil {
			return nil, err
		}
		if len(cases) == 0 {
			return nil, fmt.Errorf("%s: no tests here; a test is a file named NAME%s or NAME%s", p, programExt, scriptExt)
		}
		for _, c := range cases {
			if !seen[c.Name] {
				seen[c.Name], all = true, append(all, c)
			}
		}
	}
	return all, nil
}

func findOnHost(p string) ([]Case, error) {
	info, err := os.Stat(p)
	if err != nil {
		return nil, hostfile.Describe(p, err)
	}
	if info.IsDir() {
		return Find(os.DirFS(p), filepath.ToSlash(p))
	}
	cases, err := find(os.DirFS(filepath.Dir(p)), filepath.ToSlash(filepath.Dir(p)), false)
	stem, _ := split(filepath.Base(p))
	return slices.DeleteFunc(cases, func(c Case) bool { return c.stem != stem }), err
}

// IsScript tells a script from a program. A program with a script's name belongs to that script.
func (c Case) IsScript() bool { return c.has(scriptExt) }

// file names one of the test's files in its folder. Those from a card may be in capitals.
func (c Case) file(ext string) string { return cmp.Or(c.folder.names[c.stem+ext], c.stem+ext) }

func (c Case) has(ext string) bool { return c.folder.names[c.stem+ext] != "" }

func (c Case) path(ext string) string { return c.folder.pathOf(c.file(ext)) }

// read gives nil for a file that the test does not have.
func (c Case) read(ext string) ([]byte, error) {
	if !c.has(ext) {
		return nil, nil
	}
	return c.folder.read(c.file(ext))
}

func (c Case) card() (fs.FS, error) {
	if !c.has(cardExt) {
		return nil, nil
	}
	return fs.Sub(c.folder.files, c.file(cardExt))
}

// Program reads a test that is no script.
func (c Case) Program() (Program, error) {
	source, sourceErr := c.read(programExt)
	input, inputErr := c.read(inputExt)
	files, cardErr := c.card()
	return Program{Name: c.path(programExt), Source: source, Input: input, Card: files}, errors.Join(sourceErr, inputErr, cardErr)
}

// Expected reads what a program should print and report, in the form of an Outcome's.
func (c Case) Expected() (output, report string, err error) {
	outputFile, outputErr := c.read(outputExt)
	reportFile, reportErr := c.read(reportExt)
	if report = strings.TrimSpace(asText(reportFile)); report == okReport {
		report = ""
	}
	return asText(outputFile), report, errors.Join(outputErr, reportErr)
}

// asText undoes what Windows editors and checkouts do to a file.
func asText(data []byte) string {
	return strings.ReplaceAll(strings.TrimPrefix(string(data), "\ufeff"), "\r\n", "\n")
}

func (f *folder) pathOf(name string) string { return path.Join(f.path, name) }

func (f *folder) read(name string) ([]byte, error) { return readFile(f.files, name, f.pathOf(name)) }

func readFile(fsys fs.FS, name, label string) ([]byte, error) {
	if !utf8.ValidString(name) {
		return nil, fmt.Errorf("%s: the name must be UTF-8", label)
	}
	// Opening a pipe would wait for ever.
	if info, err := fs.Stat(fsys, name); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: not a regular file", label)
	}
	file, err := fsys.Open(name)
	if err != nil {
		return nil, hostfile.Describe(label, err)
	}
	defer func() { _ = file.Close() }()
	return hostfile.ReadAll(label, file, MaxFile)
}
