package roms

import (
	"fmt"
	"io/fs"
)

// An Entry says what one machine runs.
type Entry struct {
	Machine string
	Name    string // such as "SE Basic IV 4.2.0"
	Source  string // where the Chloe's firmware came from
	Parts   []Part
	Err     error // why the machine cannot start
}

// A Part is one ROM or system file.
type Part struct {
	Name        string // such as "se.rom" or "ROM 0"
	Description string
	SHA256      string
	Known       bool // its hash is that of a published ROM
}

// List says what each machine runs when it is given no ROM, the Chloe first.
func (s Store) List() []Entry {
	chloe := Entry{Machine: "chloe"}
	if f, err := s.Installed(); err != nil {
		chloe.Err = err
	} else {
		chloe = f.Describe()
	}
	entries := []Entry{chloe}
	for _, m := range models {
		set, err := s.ForMachine(m.name, nil)
		entry := Entry{Machine: m.name, Name: set.Name, Err: err}
		for i, b := range set.Banks {
			entry.Parts = append(entry.Parts, describePart(fmt.Sprintf("ROM %d", i), b))
		}
		if set.TRDOS != nil {
			entry.Parts = append(entry.Parts, describePart("TR-DOS", set.TRDOS))
		}
		entries = append(entries, entry)
	}
	return entries
}

// Describe gives the firmware's version and hashes.
func (f *Firmware) Describe() Entry {
	parts := []Part{describePart(romName, f.ROM), describePart(dosName, f.DOS)}
	if f.System != nil {
		if sys, err := fs.ReadFile(f.System, sysOnCard); err == nil {
			parts = append(parts, describePart(sysName, sys))
		}
	}
	return Entry{Machine: "chloe", Name: f.Version(), Source: f.Source, Parts: parts}
}

func describePart(name string, data []byte) Part {
	description, known := identify(data)
	return Part{Name: name, Description: description, SHA256: hash(data), Known: known}
}
