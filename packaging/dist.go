package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"se280/internal/hostfile"
)

var allTargets = []target{
	{"linux", "amd64"}, {"linux", "arm64"},
	{"darwin", "amd64"}, {"darwin", "arm64"},
	{"windows", "amd64"}, {"windows", "arm64"},
}

func parseTargets(names []string) ([]target, error) {
	if len(names) == 0 {
		return allTargets, nil
	}
	var targets []target
	for _, name := range names {
		i := slices.IndexFunc(allTargets, func(t target) bool { return t.String() == name })
		if i < 0 {
			return nil, fmt.Errorf("%s is not one of the targets %v", name, allTargets)
		}
		targets = append(targets, allTargets[i])
	}
	return targets, nil
}

// dist writes the packages for each target to dir, and then their checksums.
func (r *release) dist(dir string, targets []target) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	var sums []byte
	for _, t := range targets {
		packages, err := r.packages(t)
		if err != nil {
			return fmt.Errorf("%v: %w", t, err)
		}
		for _, name := range packages.names() {
			if err := hostfile.Write(filepath.Join(dir, name), packages[name]); err != nil {
				return err
			}
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(packages[name]), name)
			fmt.Println(filepath.Join(dir, name))
		}
	}
	return hostfile.Write(filepath.Join(dir, "SHA256SUMS"), sums)
}

func (r *release) packages(t target) (contents, error) {
	installed, err := r.contents(t)
	if err != nil {
		return nil, err
	}
	// Whoever opens an archive should see the program and the README at once.
	top := fmt.Sprintf("se280-%s-%s-%s", r.version, strings.Replace(t.os, "darwin", "macos", 1), t.arch)
	archived := installed.renamed(func(name string) string {
		return top + "/" + strings.TrimPrefix(strings.TrimPrefix(name, binDir), docDir)
	})
	packages := contents{}
	if t.os == "windows" {
		packages[top+".zip"], err = archived.zip(r.date)
	} else {
		packages[top+".tar.gz"], err = archived.tarGz(r.date)
	}
	if err == nil && t.os == "linux" {
		packages[fmt.Sprintf("se280_%s_%s.deb", debianVersion(r.version), t.arch)], err = r.deb(installed, t.arch)
	}
	return packages, err
}
