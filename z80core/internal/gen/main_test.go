package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generate()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		if got, err := os.ReadFile(filepath.Join("..", "..", name)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is out of date (%v): run go generate ./z80core", name, err)
		}
	}
}

func TestBadDescriptionsAreRefused(t *testing.T) {
	for _, text := range []string{
		"00000000 NOP |",                            // outside any page
		"page p\n0000000 NOP |",                     // seven bits
		"page p\n00000zzz NOP |",                    // an unknown field
		"page p\n0000000. NOP |\n00000001 HIDDEN |", // never reached
	} {
		if _, err := parseOpcodes(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
