package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"debug/buildinfo"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"se280/internal/suites"
)

// This builds from a source archive, which has no git to ask for the version or the date.
func TestPackagesForThisSystem(t *testing.T) {
	if host.os != "linux" {
		t.Skip("the .deb is for Linux")
	}
	source := t.TempDir()
	run(t, publish(t, "v9.8.7-rc1"), "git", "archive", "-o", filepath.Join(source, "source.tar"), "HEAD")
	run(t, source, "tar", "-xf", "source.tar")
	run(t, source, "make", "dist", "TARGETS="+host.String())
	dist := filepath.Join(source, "dist")
	checkSums(t, dist, 2)

	t.Run("archive", func(t *testing.T) {
		dir, top := t.TempDir(), "se280-9.8.7-rc1-linux-"+host.arch
		run(t, dir, "tar", "-xzf", filepath.Join(dist, top+".tar.gz"))
		checkArchive(t, filepath.Join(dir, top), host)
		checkProgram(t, filepath.Join(dir, top, "se280"), "9.8.7-rc1")
	})
	t.Run("deb", func(t *testing.T) {
		root, deb := t.TempDir(), filepath.Join(dist, "se280_9.8.7~rc1_"+host.arch+".deb")
		checkMentions(t, "the control file", run(t, root, "dpkg-deb", "--field", deb), "\nRecommends: opense-basic", " libx11-6, ", " libgl1, ")
		run(t, root, "dpkg-deb", "--raw-extract", deb, ".")
		run(t, root, "md5sum", "--check", "DEBIAN/md5sums")
		usr := filepath.Join(root, "usr")
		checkFiles(t, usr, manDir+"se280.1.gz", docDir+"copyright", "share/icons/hicolor/48x48/apps/se280.png", "share/mime/packages/se280.xml",
			"share/bash-completion/completions/se280", "share/zsh/vendor-completions/_se280", "share/fish/vendor_completions.d/se280.fish")
		checkProgram(t, filepath.Join(usr, "bin", "se280"), "9.8.7-rc1")
		if got := run(t, usr, "find", ".", "-type", "f", "-perm", "-100"); got != "./bin/se280" {
			t.Errorf("the executable files are %q", got)
		}
		if complaints := run(t, usr, "desktop-file-validate", desktopEntry); complaints != "" {
			t.Error(complaints)
		}
	})
}

func TestAllPackagesAreReproducible(t *testing.T) {
	suites.Long(t)
	repository := publish(t, "v9.8.7")
	first, second := clone(t, repository), clone(t, repository)
	run(t, first, "make", "dist")
	run(t, second, "sh", "-c", "umask 077; TZ=Asia/Tokyo make dist")
	dist := filepath.Join(first, "dist")
	if a, b := checkSums(t, dist, 8), checkSums(t, filepath.Join(second, "dist"), 8); a != b {
		t.Errorf("two builds differ:\n%s\n%s", a, b)
	}
	for _, system := range allTargets {
		dir, top := t.TempDir(), fmt.Sprintf("se280-9.8.7-%s-%s", strings.Replace(system.os, "darwin", "macos", 1), system.arch)
		if system.os == "windows" {
			if err := os.CopyFS(dir, unzip(must(os.ReadFile(filepath.Join(dist, top+".zip"))))); err != nil {
				t.Fatal(err)
			}
		} else {
			run(t, dir, "tar", "-xzf", filepath.Join(dist, top+".tar.gz"))
		}
		checkArchive(t, filepath.Join(dir, top), system)
	}
}

func unzip(data []byte) fs.FS { return must(zip.NewReader(bytes.NewReader(data), int64(len(data)))) }

func checkSums(t *testing.T, dist string, count int) string {
	t.Helper()
	sums := string(must(os.ReadFile(filepath.Join(dist, "SHA256SUMS"))))
	packages := must(filepath.Glob(filepath.Join(dist, "se280*")))
	if len(packages) != count {
		t.Errorf("packages %q, want %d", packages, count)
	}
	for _, path := range packages {
		checkMentions(t, "SHA256SUMS", sums, fmt.Sprintf("%x  %s\n", sha256.Sum256(must(os.ReadFile(path))), filepath.Base(path)))
	}
	return sums
}

// checkArchive asks the program itself what it was built for, and with which modules.
func checkArchive(t *testing.T, dir string, system target) {
	t.Helper()
	checkFiles(t, dir, "LICENSE", "docs/install.md", "docs/images/menu.png")
	info := must(buildinfo.ReadFile(filepath.Join(dir, system.executable("se280"))))
	checkMentions(t, "the program's build record", info.String(), "GOOS="+system.os, "GOARCH="+system.arch)
	if strings.Contains(info.String(), "-tags=manual") {
		t.Error("the man page generator was shipped")
	}
	licences := string(must(os.ReadFile(filepath.Join(dir, filepath.Base(noticesFile)))))
	checkMentions(t, "the list of licences", licences, "==== Go", "Bigelow & Holmes")
	for _, module := range info.Deps {
		checkMentions(t, "the list of licences", licences, "==== "+module.Path+" "+module.Version+": LICENSE")
	}
}

func TestZipKeepsTheDataAndTheGivenDate(t *testing.T) {
	date := time.Date(2026, 1, 2, 3, 4, 6, 0, time.UTC)
	files := unzip(must(contents{"top/docs/a.md": []byte("text")}.zip(date)))
	data, info := must(fs.ReadFile(files, "top/docs/a.md")), must(fs.Stat(files, "top/docs/a.md"))
	if string(data) != "text" || !info.ModTime().Equal(date) {
		t.Errorf("the file holds %q and is dated %v", data, info.ModTime())
	}
}

func TestDebianVersionsKeepTheirOrder(t *testing.T) {
	rising := []string{"1.0.0-rc1", "1.0.0-rc1-2-gabcdef0", "1.0.0", "1.0.0-9-gfffffff", "1.0.0-10-g0000000", "1.0.0-10-g0000000-dirty", "1.0.1"}
	for i := range len(rising) - 1 {
		run(t, ".", "dpkg", "--compare-versions", debianVersion(rising[i]), "lt", debianVersion(rising[i+1]))
	}
}
