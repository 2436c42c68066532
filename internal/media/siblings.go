package media

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// sideMark matches what tells the sides of one release apart: "Side B",
// "Disk 2 of 3", "Cara A", or a last lone letter or digit as in "game_b".
var sideMark = regexp.MustCompile(
	`(side|tape|part|dis[kc]|cara|lado)[ _-]*(\d{1,2}|[a-d])([^a-z0-9]|$)|[ _(-][ab1-4]\)?$`)

// releaseName is a file's name with the side marks blanked, if it has any.
func releaseName(name string) (string, bool) {
	name = strings.ToLower(name)
	stem, rest, _ := strings.Cut(name, firstKnownExtension(name))
	if !sideMark.MatchString(stem) {
		return "", false
	}
	return sideMark.ReplaceAllString(stem, "*") + firstKnownExtension(name) + rest, true
}

// firstKnownExtension is ".tzx" for both "a.tzx" and "a.tzx.zip". A name with
// no extension gets one that occurs in no name.
func firstKnownExtension(name string) string {
	outer := filepath.Ext(name)
	inner := filepath.Ext(strings.TrimSuffix(name, outer))
	if _, known := extensions[inner]; known {
		return inner
	}
	return cmp.Or(outer, "/")
}

// siblingsInFolder goes by names alone, as a folder may hold thousands of tapes.
func siblingsInFolder(path string) []Sibling {
	dir, own := filepath.Split(path)
	release, ok := releaseName(own)
	if !ok {
		return nil
	}
	entries, _ := os.ReadDir(cmp.Or(dir, ".")) // an unreadable folder shows no other sides
	var names []string
	for _, entry := range entries {
		other, _ := releaseName(entry.Name())
		if other == release && !entry.IsDir() && !strings.EqualFold(entry.Name(), own) {
			names = append(names, entry.Name())
		}
	}
	slices.SortFunc(names, compareNames)
	next, _ := slices.BinarySearchFunc(names, own, compareNames)
	var siblings []Sibling
	for _, name := range slices.Concat(names[next:], names[:next]) {
		siblings = append(siblings, Sibling{
			Name: dir + name,
			Open: func() (*File, error) { return Open(dir + name) },
		})
	}
	return siblings
}

var number = regexp.MustCompile(`\d+`)

// compareNames ignores case, and puts "disk 2" before "disk 10".
func compareNames(a, b string) int {
	key := func(name string) string {
		return number.ReplaceAllStringFunc(strings.ToLower(name), func(digits string) string {
			const width = 8
			return strings.Repeat("0", max(0, width-len(digits))) + digits
		})
	}
	return strings.Compare(key(a), key(b))
}
