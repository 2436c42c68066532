package roms

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/suites"
)

func TestRealFirmware(t *testing.T) {
	s := emptyStore(t)
	done, err := s.Install(suites.Path(t, "sebasic4"))
	must(t, err)
	f, err := s.Installed()
	must(t, err)
	system := systemFiles(t, f)
	if got := (release{f.Version(), hash(f.ROM), hash(f.DOS), hash(system[sysOnCard])}); got != upstream || done.Warnings != nil {
		t.Errorf("installed %v with warnings %q", got, done.Warnings)
	}
	if system["PROGRAMS/HELP/PRG/HELP.PRG"] == nil || system["AUTOEXEC.BAS"] != nil {
		t.Error("wrong system files")
	}
}

func TestIdentifyRealFiles(t *testing.T) {
	for name, want := range map[string]string{
		"sebasic4/bin/FIRMWA~1.BIN": "SE Basic IV 4.2.0 with UnoDOS 3.12",
		"fuse/roms/48.rom":          "Sinclair 48K",
		"fuse/roms/plus3-2.rom":     "Amstrad +3 4.0 ROM 2",
		"trdos/pentagon.rom":        "Pentagon 128",
		"trdos/trdos.rom":           "TR-DOS 5.03",
	} {
		t.Run(name, func(t *testing.T) {
			data := suites.Read(t, name)
			if got, known := identify(data); got != want || !known {
				t.Errorf("got %q, %v; want %q", got, known, want)
			}
			if _, known := identify(flipped(data, 100)); known {
				t.Error("a changed copy is known")
			}
		})
	}
}

func TestRealROMSets(t *testing.T) {
	s := emptyStore(t)
	for _, dir := range []string{"fuse/roms", "trdos"} {
		done, err := s.Install(suites.Path(t, dir))
		must(t, err)
		if done.Warnings != nil {
			t.Errorf("%s: warnings %q", dir, done.Warnings)
		}
	}
	got := map[string]string{}
	for _, entry := range s.List()[1:] {
		must(t, entry.Err)
		got[entry.Machine] = entry.Name
	}
	want := map[string]string{
		"se": "SE Basic IV 4.0.7", "48k": "Sinclair 48K", "128k": "Sinclair 128K",
		"plus3": "Amstrad +3 4.0", "pentagon": "Pentagon 128", "tc2048": "Timex TC2048",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkInstalled(b *testing.B) {
	s := Store{Dir: b.TempDir()}
	_, err := s.Install(suites.Path(b, "sebasic4"))
	must(b, err)
	for b.Loop() {
		_, err := s.Installed()
		must(b, err)
	}
}
