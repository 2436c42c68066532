package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// A project is every source file.
type project struct {
	definitions *source // addresses and macros
	gate        *source
	patches     []*source
}

type source struct {
	file    string
	name    string // the file's, less its number and extension
	summary string // its first line
	head    string // the text before the first piece
	pieces  []*piece
}

// A piece is a run of code with one address.
type piece struct {
	where    string // file and line
	line     int
	text     string
	space    space
	from, to string // a replacement's bounds, as expressions; empty if gen chooses the place
	yields   bool   // what its code leaves of its place is room for others

	addr, limit int
	code        []byte
}

func (p *piece) floats() bool { return p.from == "" }

var (
	patchFile = regexp.MustCompile(`^\d+-(.+)\.asm$`)
	directive = regexp.MustCompile(`^\s+(?:(replace|rewrite|replaceFar)\s+([^,;]+),([^,;]+)|(spare|far)\s*)(?:;.*)?$`)
)

func readProject(dir string) (p *project, err error) {
	p = new(project)
	if p.definitions, err = readSource(filepath.Join(dir, "rom.inc")); err != nil {
		return nil, err
	}
	if p.gate, err = readSource(filepath.Join(dir, "gate.inc")); err != nil {
		return nil, err
	}
	files, err := filepath.Glob(filepath.Join(dir, "*.asm"))
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		patch, err := readSource(file)
		if err != nil {
			return nil, err
		}
		match := patchFile.FindStringSubmatch(patch.file)
		if match == nil || patch.summary == "" {
			return nil, fmt.Errorf("%s: a patch is named NN-name.asm and starts with a comment that says what it does", file)
		}
		patch.name = match[1]
		p.patches = append(p.patches, patch)
	}
	return p, nil
}

func readSource(path string) (*source, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	s := &source{file: filepath.Base(path)}
	lines := strings.Split(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n")
	if summary, ok := strings.CutPrefix(lines[0], "; "); ok {
		s.summary = summary
	}
	into := &s.head
	for i, line := range lines {
		match := directive.FindStringSubmatch(line)
		if match == nil {
			*into += line + "\n"
			continue
		}
		p := &piece{where: fmt.Sprintf("%s:%d", s.file, i+1), line: i + 1, from: match[2], to: match[3], yields: match[1] == "rewrite"}
		if match[1] == "replaceFar" || match[4] == "far" {
			p.space = bootROM
		}
		s.pieces = append(s.pieces, p)
		into = &p.text
	}
	return s, nil
}

func (p *project) sources() []*source {
	return append([]*source{p.definitions, p.gate}, p.patches...)
}

func (p *project) pieces() []*piece {
	var all []*piece
	for _, s := range p.sources() {
		all = append(all, s.pieces...)
	}
	return all
}
