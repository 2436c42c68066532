package symbols

import (
	"fmt"
	"regexp"
	"strings"

	"se280/internal/hostfile"
	"se280/machine"
)

// MaxSize is the size of the largest symbol file.
const MaxSize = 4 << 20

// Load reads files that are named as [BANK=]PATH. With none, it gives nil.
func Load(specs []string) (*Table, error) {
	if len(specs) == 0 {
		return nil, nil
	}
	var loose []entry
	var order []machine.Bank
	tied := map[machine.Bank][]entry{}
	for _, spec := range specs {
		name, path := Split(spec)
		entries, err := read(path)
		if err != nil {
			return nil, err
		}
		if name == "" {
			loose = append(loose, entries...)
			continue
		}
		bank, err := ParseBank(name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", spec, err)
		}
		if tied[bank] == nil {
			order = append(order, bank)
		}
		tied[bank] = append(tied[bank], entries...)
	}
	t := newTable(loose)
	t.banks, t.order = map[machine.Bank]*Table{}, order
	for bank, entries := range tied {
		t.banks[bank] = newTable(entries)
	}
	return t, nil
}

var bankPrefix = regexp.MustCompile(`(?s)^([A-Za-z]+[0-9]*)=(.+)$`)

// Split takes [BANK=]PATH apart.
func Split(spec string) (bank, path string) {
	if parts := bankPrefix.FindStringSubmatch(spec); parts != nil {
		return parts[1], parts[2]
	}
	return "", spec
}

// ParseBank is the inverse of machine.Bank's String.
func ParseBank(name string) (machine.Bank, error) {
	const mostOfAKind = 16
	for kind := machine.ROM; kind <= machine.TRDOS; kind++ {
		for number := range uint8(mostOfAKind) {
			if bank := (machine.Bank{Kind: kind, Number: number}); strings.EqualFold(bank.String(), name) {
				return bank, nil
			}
		}
	}
	return machine.Bank{}, fmt.Errorf("no bank is called %q; banks are named like rom0, ram7, dock, ex, divrom, divram0 and trdos", name)
}

func read(path string) ([]entry, error) {
	data, err := hostfile.Read(path, MaxSize)
	if err != nil {
		return nil, err
	}
	entries, err := parse(string(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return entries, nil
}
