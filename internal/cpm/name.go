package cpm

import "strings"

const (
	stemLength   = 8
	attributeBit = 0x80 // of each character of a name
	wildcard     = '?'

	// notInNames is what CP/M's command processor or some host treats as syntax.
	notInNames = `<>.,;:=?*[]|/\"`
)

// A fileName is eight characters and three, in upper case and padded with spaces.
type fileName [stemLength + 3]byte

// parseArgument reads "D:NAME.TYP" as the command processor does: it expands *,
// and drops what does not fit. Drive 0 is the current one, and 1 is A.
func parseArgument(word string) (drive uint8, name fileName) {
	if len(word) >= 2 && word[1] == ':' && word[0] >= 'A' && word[0] <= 'Z' {
		drive, word = word[0]-'A'+1, word[2:]
	}
	if end := strings.IndexAny(word, "=:;<>,"); end >= 0 {
		word = word[:end]
	}
	stem, kind, _ := strings.Cut(word, ".")
	fillField(name[:stemLength], stem)
	fillField(name[stemLength:], kind)
	return drive, name
}

func fillField(field []byte, text string) {
	padding := " "
	if before, _, starred := strings.Cut(text, "*"); starred {
		text, padding = before, string(wildcard)
	}
	copy(field, text+strings.Repeat(padding, len(field)))
}

// nameOf returns the name under which a host file appears, if it can have one.
func nameOf(host string) (name fileName, ok bool) {
	host = upper(host)
	_, name = parseArgument(host)
	return name, name.valid() && name.String() == host
}

func (n fileName) parts() (stem, kind string) {
	return strings.TrimRight(string(n[:stemLength]), " "), strings.TrimRight(string(n[stemLength:]), " ")
}

func (n fileName) String() string {
	stem, kind := n.parts()
	if kind == "" {
		return stem
	}
	return stem + "." + kind
}

// valid reports whether n names one file, and is safe to use on the host.
func (n fileName) valid() bool {
	stem, kind := n.parts()
	return stem != "" && !strings.ContainsFunc(stem+kind, func(r rune) bool {
		return r <= ' ' || r > '~' || strings.ContainsRune(notInNames, r)
	})
}

func (n fileName) matches(pattern fileName) bool {
	for i, c := range pattern {
		if c != wildcard && c != n[i] {
			return false
		}
	}
	return true
}

// upper changes ASCII letters only, and keeps every other byte.
func upper(text string) string {
	out := []byte(text)
	for i, c := range out {
		if c >= 'a' && c <= 'z' {
			out[i] = c - 'a' + 'A'
		}
	}
	return string(out)
}
