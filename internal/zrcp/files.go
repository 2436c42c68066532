package zrcp

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"se280/internal/hostfile"
	"se280/internal/media"
)

// stateExtension is what DeZog gives the states that it has saved. They hold se280's own format.
const stateExtension = ".zsf"

// A folder is the real path of the only place whose files a client can name. If it is empty, there is none.
type folder string

func openFolder(path string) (folder, error) {
	if path == "" {
		return "", nil
	}
	resolved, err := realPath(path)
	if err != nil {
		return "", hostfile.Describe(path, err)
	}
	if info, err := os.Stat(resolved); err != nil || !info.IsDir() {
		return "", fmt.Errorf("%s: this is not a folder", path)
	}
	return folder(resolved), nil
}

func realPath(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// resolve returns the real path of a plain file in the folder, which need not exist yet. It
// gives one error for all else, so that a client learns nothing about the rest of the host.
func (f folder) resolve(name string) (string, error) {
	if f == "" {
		return "", errors.New("se280 lets clients use no files, unless it is given --zrcp-root")
	}
	refusal := fmt.Errorf("%s: this is not a plain file that se280 can find in its working directory or --zrcp-root, or it is hidden", name)
	path := name
	if !filepath.IsAbs(path) {
		path = filepath.Join(string(f), path)
	}
	// Merely looking at a network path would make Windows log in to that server.
	if !strings.EqualFold(filepath.VolumeName(path), filepath.VolumeName(string(f))) {
		return "", refusal
	}
	dir, err := realPath(filepath.Dir(path))
	if err != nil {
		return "", refusal
	}
	path = filepath.Join(dir, filepath.Base(path))
	if target, err := realPath(path); err == nil {
		path = target
	}
	inside, err := filepath.Rel(string(f), path)
	if err != nil || !filepath.IsLocal(inside) {
		return "", refusal
	}
	// DeZog keeps its states in .tmp.
	hidden := slices.ContainsFunc(strings.Split(inside, string(filepath.Separator)), func(part string) bool { return part[0] == '.' })
	if hidden && filepath.Ext(path) != stateExtension {
		return "", refusal
	}
	if info, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) && (err != nil || !info.Mode().IsRegular()) {
		return "", refusal
	}
	return path, nil
}

func (f folder) read(name string, limit int64) ([]byte, error) {
	path, err := f.resolve(name)
	if err != nil {
		return nil, err
	}
	return hostfile.Read(path, limit)
}

// fileName takes a name in quotes from the start of args. With no quotes, it is all of args.
func fileName(args string) (name, rest string) {
	if quoted, ok := strings.CutPrefix(args, `"`); ok {
		name, rest, _ = strings.Cut(quoted, `"`)
		return name, rest
	}
	return args, ""
}

// smartLoad opens a copy in memory, so that nothing that the guest writes can reach the file.
func (c *client) smartLoad(args string) (string, error) {
	name, _ := fileName(args)
	data, err := c.files.read(name, media.MaxSize)
	if err != nil {
		return "", err
	}
	file, err := media.FromBytes(name, data)
	if err != nil {
		return "", err
	}
	if file.Kind == media.CardImage {
		return "", fmt.Errorf("%s: a client cannot change the card", name)
	}
	c.d.ReturnToPresent()
	return "", c.d.Session().Open(file)
}

// loadBinary takes a file, an address, and a length or 0 for all of it.
func (c *client) loadBinary(args string) (string, error) {
	name, rest := firstWord(args)
	if strings.HasPrefix(args, `"`) {
		name, rest = fileName(args)
	}
	values, err := c.numbers(rest, 2, math.MaxUint16, addressSpace)
	if err != nil {
		return "", err
	}
	data, err := c.files.read(name, addressSpace)
	if err != nil {
		return "", err
	}
	if length := values[1]; length > 0 {
		data = data[:min(length, len(data))]
	}
	lost, err := c.d.Poke(uint16(values[0]), data)
	if lost > 0 {
		return "", fmt.Errorf("%s: %d of its bytes fell on ROM; give se280 a new ROM with --firmware or --rom", name, lost)
	}
	return "", err
}

func (c *client) saveSnapshot(args string) (string, error) {
	name, _ := fileName(args)
	path, err := c.files.resolve(name)
	if err != nil {
		return "", err
	}
	if filepath.Ext(path) != stateExtension {
		return "", fmt.Errorf("%s: the name of a state must end in %s", name, stateExtension)
	}
	if _, err := c.d.Present(); err != nil {
		return "", err
	}
	return "", c.d.Session().SaveState(path)
}
