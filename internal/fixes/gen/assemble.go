package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// assemble gives every piece its code, and every replacement its bounds. The two
// address spaces overlap, so pasmo runs once for each, with that space written last.
func (p *project) assemble() error {
	dir, err := os.MkdirTemp("", "se280-fixes")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	for _, wanted := range []space{interpreter, bootROM} {
		memory, symbols, err := pasmo(dir, p.files(wanted))
		if err != nil {
			return err
		}
		for i, piece := range p.pieces() {
			if piece.space != wanted {
				continue
			}
			start, end := symbols[fmt.Sprint("PieceStart", i)], symbols[fmt.Sprint("PieceEnd", i)]
			piece.addr, piece.limit = start, end
			if !piece.floats() {
				piece.limit = symbols[fmt.Sprint("PieceLimit", i)]
			}
			piece.code = memory[start:end:end]
		}
	}
	return nil
}

const mainFile = "main.asm"

// files lays the sources out for pasmo. Each piece is a file that keeps its line numbers.
func (p *project) files(last space) map[string]string {
	files := map[string]string{}
	var heads, early, late strings.Builder
	for _, s := range p.sources() {
		files[s.file] = s.head
		fmt.Fprintf(&heads, " include %q\n", s.file)
	}
	for i, piece := range p.pieces() {
		name := strings.ReplaceAll(piece.where, ":", "@")
		files[name] = strings.Repeat("\n", piece.line) + piece.text
		out := &early
		if piece.space == last {
			out = &late
		}
		if piece.floats() {
			fmt.Fprintf(out, " org %d\n", piece.addr)
		} else {
			fmt.Fprintf(out, " org %s\nPieceLimit%d equ %s\n", piece.from, i, piece.to)
		}
		fmt.Fprintf(out, "PieceStart%d:\n include %q\nPieceEnd%d:\n", i, name, i)
	}
	// A byte at each end makes the output the whole of memory.
	files[mainFile] = " org 0\n nop\n org 0FFFFh\n nop\n" + heads.String() + early.String() + late.String()
	return files
}

var symbolLine = regexp.MustCompile(`(?m)^(\w+)\s+EQU\s+([0-9A-F]+)H`)

func pasmo(dir string, files map[string]string) (memory []byte, symbols map[string]int, err error) {
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			return nil, nil, err
		}
	}
	cmd := exec.Command("pasmo", "--alocal", "--bin", mainFile, "out.bin", "out.sym")
	cmd.Dir = dir
	if output, err := cmd.CombinedOutput(); err != nil {
		return nil, nil, fmt.Errorf("pasmo: %w\n%s", err, output)
	}
	if memory, err = os.ReadFile(filepath.Join(dir, "out.bin")); err != nil {
		return nil, nil, err
	}
	table, err := os.ReadFile(filepath.Join(dir, "out.sym"))
	if err != nil {
		return nil, nil, err
	}
	symbols = map[string]int{}
	for _, match := range symbolLine.FindAllStringSubmatch(string(table), -1) {
		value, err := strconv.ParseUint(match[2], 16, 16)
		if err != nil {
			return nil, nil, fmt.Errorf("pasmo's symbol %s: %w", match[1], err)
		}
		symbols[match[1]] = int(value)
	}
	return memory, symbols, nil
}
