package main

import (
	"runtime/debug"
	"strings"
)

// untaggedVersion is the version of a tree that no git tag names.
const untaggedVersion = "0.1.0"

// described is what git describe says of the tree. make sets it when it links,
// and git archive fills in the placeholder (see .gitattributes).
var described = "$Format:%(describe:tags,match=v[0-9]*)$"

func version() string {
	stamped := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		stamped = info.Main.Version
	}
	return firstVersion(described, stamped)
}

// firstVersion passes over what stands in for a tag where there is none: the
// placeholder, and Go's "(devel)" and "v0.0.0-DATE-COMMIT".
func firstVersion(candidates ...string) string {
	for _, candidate := range candidates {
		if number, ok := strings.CutPrefix(candidate, "v"); ok && !strings.HasPrefix(number, "0.0.0-") {
			return number
		}
	}
	return untaggedVersion
}
