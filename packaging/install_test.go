package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestInstallFromAClone(t *testing.T) {
	checkout, stage := clone(t, publish(t, "v9.8.7")), t.TempDir()
	run(t, checkout, "make", "install", "DESTDIR="+stage, "PREFIX=/opt/my tools")
	if changed := run(t, checkout, "git", "status", "--porcelain", "--ignored"); changed != "" {
		t.Errorf("make install, which root may run, wrote in the checkout:\n%s", changed)
	}
	prefix := filepath.Join(stage, "opt", "my tools")
	checkFiles(t, prefix, manDir+"se280.1", manDir+"se280-disk-new.1", zshFunction, docDir+"docs/install.md", noticesFile)
	if host.os == "linux" {
		entry := string(must(os.ReadFile(filepath.Join(prefix, desktopEntry))))
		checkMentions(t, "the desktop entry", entry, "\nExec=\"/opt/my tools/bin/se280\" %f\n")
	}

	away := checkout + "-moved"
	if err := os.Rename(checkout, away); err != nil {
		t.Fatal(err)
	}
	checkProgram(t, filepath.Join(prefix, "bin", "se280"), "9.8.7")

	run(t, away, "make", "uninstall", "DESTDIR="+stage, "PREFIX=/opt/my tools")
	if left := filesUnder(t, stage); left != nil {
		t.Errorf("make uninstall left %q", left)
	}
}

func TestAnUpgradeRemovesOnlyItsOwnOldFiles(t *testing.T) {
	i := installation{prefix: t.TempDir()}
	// With PREFIX=~/.local, the user's card is under the prefix too.
	const card = "share/se280/card/MINE.BAS"
	for _, err := range []error{
		i.write(card, nil),
		i.replaceWith(contents{"bin/se280": nil, manDir + "se280-old.1": nil}),
		i.replaceWith(contents{"bin/se280": nil}),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	if got, want := filesUnder(t, i.prefix), []string{"bin/se280", manifest, card}; !slices.Equal(got, want) {
		t.Errorf("files %q, want %q", got, want)
	}
}

func TestADamagedManifestRemovesNothing(t *testing.T) {
	for _, line := range []string{"../se280", "bin/other", "bin/se280/../other"} {
		i := installation{prefix: t.TempDir()}
		if err := i.replaceWith(contents{"bin/se280": {1}}); err != nil {
			t.Fatal(err)
		}
		if err := i.write(manifest, []byte("bin/se280\n"+line+"\n")); err != nil {
			t.Fatal(err)
		}
		if err := i.remove(); err == nil {
			t.Errorf("%s was accepted", line)
		}
		checkFiles(t, i.prefix, "bin/se280")
	}
}
