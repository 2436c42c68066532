package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"
)

// A release is the source tree, about to be packaged.
type release struct {
	tag     string
	version string
	date    time.Time // of every file in every package
	scratch string
	// helper is se280 for this machine, with a command that writes the man pages.
	helper string
}

// A target is a system to build for, in Go's words.
type target struct{ os, arch string }

var host = target{runtime.GOOS, runtime.GOARCH}

func (t target) String() string { return t.os + "/" + t.arch }

func (t target) executable(name string) string {
	if t.os == "windows" {
		return name + ".exe"
	}
	return name
}

// goTool runs the go command that started us, for the baseline of t's processor family.
func (t target) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS="+t.os, "GOARCH="+t.arch, "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0")
	return output(cmd)
}

func output(cmd *exec.Cmd) (string, error) {
	cmd.Stderr = os.Stderr
	said, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", strings.Join(cmd.Args, " "), err)
	}
	return string(said), nil
}

func withRelease(tag string, use func(*release) error) error {
	scratch, err := os.MkdirTemp("", "se280-packaging")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	r := &release{tag: tag, scratch: scratch, helper: filepath.Join(scratch, host.executable("helper"))}
	if r.date, err = sourceDate(); err != nil {
		return err
	}
	if err := r.build(host, r.helper, "manual"); err != nil {
		return err
	}
	said, err := output(exec.Command(r.helper, "--version"))
	if err != nil {
		return err
	}
	if _, err := fmt.Sscanf(said, "se280 version %s", &r.version); err != nil {
		return fmt.Errorf("se280 --version said %q: %w", said, err)
	}
	return use(r)
}

func (r *release) build(t target, path, buildTags string) error {
	linker := "-s -w"
	if r.tag != "" {
		linker += " -X main.described=" + r.tag
	}
	_, err := t.goTool("build", "-trimpath", "-buildvcs=false", "-tags", buildTags, "-ldflags", linker, "-o", path, "./cmd/se280")
	return err
}

// sourceDate is SOURCE_DATE_EPOCH, or else the time of the last commit, which
// git archive also gives to the files of a source archive.
func sourceDate() (time.Time, error) {
	epoch := os.Getenv("SOURCE_DATE_EPOCH")
	if _, err := os.Stat(".git"); err == nil && epoch == "" {
		// Without git itself, the next way will do.
		said, _ := exec.Command("git", "log", "-1", "--no-show-signature", "--format=%ct").Output()
		epoch = strings.TrimSpace(string(said))
	}
	if epoch == "" {
		info, err := os.Stat("go.mod")
		if err != nil {
			return time.Time{}, fmt.Errorf("not at the top of the source tree: %w", err)
		}
		return info.ModTime().UTC().Truncate(time.Second), nil
	}
	seconds, err := strconv.ParseInt(epoch, 10, 64)
	if err != nil {
		return time.Time{}, fmt.Errorf("SOURCE_DATE_EPOCH is %q, not a number of seconds", epoch)
	}
	return time.Unix(seconds, 0).UTC(), nil
}
