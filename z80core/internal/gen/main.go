// Command gen writes z80core's opcode switches and mnemonic tables from the
// description in opcodes.txt, macros.txt and frame.txt.
package main

import (
	_ "embed"
	"fmt"
	"go/format"
	"log"
	"os"
	"strings"
)

var (
	//go:embed opcodes.txt
	opcodesText string
	//go:embed macros.txt
	macrosText string
	//go:embed frame.txt
	frameText string
)

const header = "// Code generated from internal/gen by go generate. DO NOT EDIT.\n\npackage z80core\n\n"

func main() {
	files, err := generate()
	if err != nil {
		log.Fatal(err)
	}
	for name, source := range files {
		if err := os.WriteFile(name, source, 0o666); err != nil {
			log.Fatal(err)
		}
	}
}

// generate returns the source of each generated file by name.
func generate() (map[string][]byte, error) {
	pages, err := parseOpcodes(opcodesText)
	if err != nil {
		return nil, fmt.Errorf("opcodes.txt: %w", err)
	}
	macros, err := parseMacros(macrosText)
	if err != nil {
		return nil, fmt.Errorf("macros.txt: %w", err)
	}
	e := expander{macros: macros, pages: pages}
	files := map[string][]byte{}
	for name, body := range map[string]string{
		"execute_gen.go":   e.expand(strings.Join(lines(frameText), "\n")),
		"mnemonics_gen.go": mnemonicTables(pages),
	} {
		if files[name], err = format.Source([]byte(header + body)); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return files, nil
}

func mnemonicTables(pages []*page) string {
	var out strings.Builder
	for _, p := range pages {
		fmt.Fprintf(&out, "var %sMnemonics = [256]string{\n", p.name)
		for code, op := range p.opcodes {
			if op != nil && op.mnemonic != absent {
				fmt.Fprintf(&out, "0x%02x: %q,\n", code, op.mnemonic)
			}
		}
		out.WriteString("}\n\n")
	}
	return out.String()
}

// lines returns the lines of a description file that are not blank or comments.
func lines(text string) []string {
	var kept []string
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			kept = append(kept, line)
		}
	}
	return kept
}
