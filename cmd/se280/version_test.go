package main

import "testing"

func TestVersionComesFromATagOrIsTheDefault(t *testing.T) {
	for _, c := range []struct{ build, described, stamped, want string }{
		{"make at a tag", "v1.2.3", "(devel)", "1.2.3"},
		{"make after a tag", "v1.2.3-4-gabcdef0", "v1.2.4-0.20260102030405-abcdef012345", "1.2.3-4-gabcdef0"},
		{"go build at a tag", "$Format", "v1.2.3", "1.2.3"},
		{"go build with no tag", "$Format", "v0.0.0-20260102030405-abcdef012345+dirty", untaggedVersion},
		{"a copy with no git", "$Format", "(devel)", untaggedVersion},
		{"git archive with no tag", "", "(devel)", untaggedVersion},
	} {
		if got := firstVersion(c.described, c.stamped); got != c.want {
			t.Errorf("%s: version %q, want %q", c.build, got, c.want)
		}
	}
}
