// Command gen assembles the patches with pasmo and writes them as Go.
//
// A patch is a file of pasmo source in which five directives, which gen
// handles itself, each start a piece of code:
//
//	replace FROM, TO      overwrite the interpreter from FROM up to TO; the rest becomes NOPs
//	rewrite FROM, TO      the same for code that is then dead; the rest becomes unused room
//	spare                 go anywhere in the interpreter's unused room
//	replaceFar FROM, TO   overwrite ROM 0
//	far                   go anywhere in ROM 0's unused room
//
// It needs no ROM, and refuses pieces that overlap, do not fit, or touch an
// address that the hardware or the emulator watches.
package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	dir := flag.String("patches", "patches", "the `folder` of sources")
	out := flag.String("o", "patches_gen.go", "the `file` to write")
	flag.Parse()
	code, err := generate(*dir)
	if err == nil {
		err = os.WriteFile(*out, code, 0o644)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "gen:", err)
		os.Exit(1)
	}
}

func generate(dir string) ([]byte, error) {
	p, err := readProject(dir)
	if err != nil {
		return nil, err
	}
	// The first assembly only measures the pieces.
	if err := p.assemble(); err != nil {
		return nil, err
	}
	left, err := place(p.pieces())
	if err != nil {
		return nil, err
	}
	if err := p.assemble(); err != nil {
		return nil, err
	}
	if err := check(p.pieces()); err != nil {
		return nil, err
	}
	return p.goSource(left)
}
