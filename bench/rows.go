package main

import (
	"fmt"
	"slices"
	"strings"
)

// A row is one line of the table: a speed beside a peer's, or a cost with a ceiling.
type row struct {
	name       string
	ours, peer *contender
	target     float64 // the least ratio, or with no peer the highest cost; 0 for none
	// growth compares the CPU time of a large input, ours, with that of a small one. The target is then a ceiling.
	growth bool

	cost func(sample) float64
	unit string
}

func allRows(se280, scratch string) []row {
	zexdoc := newExercisers(scratch)
	libz80ex := zexdoc.libz80ex()
	whole := newMachines(se280, scratch)
	cold := whole.coldStart()
	folder := growthRow("10,000 files on a card against 1,000", 1000, whole.fullFolder)
	return []row{
		{name: "core on zexdoc", ours: zexdoc.core("mapped"), peer: libz80ex, target: 3},
		{name: "core, no page mapped", ours: zexdoc.core("bus"), peer: libz80ex},
		{name: "core, all memory contended", ours: zexdoc.contended(), peer: libz80ex},
		{name: "Chloe on bench.bas", ours: whole.chloe(), peer: libz80ex, target: 1.7},
		{name: "Chloe with --render", ours: whole.chloe("--render"), peer: libz80ex, target: 1.3},
		{name: "48k with --render", ours: whole.spectrum(), peer: whole.fuse(), target: 1.25},
		{name: "cold PRINT 1, elapsed", ours: cold, target: 100, unit: "ms", cost: sample.wallMilliseconds},
		{name: "cold PRINT 1, peak memory", ours: cold, target: 64, unit: "MB", cost: sample.peakMegabytes},
		{name: "idle prompt with --render", ours: whole.idlePrompt(), target: 5, unit: "% of a core",
			cost: func(s sample) float64 { return 100 * s.cpu.Seconds() / (float64(s.tstates) / chloeHz) }},
		{name: "boot from 1 GB folder, elapsed", ours: folder.ours, target: 1000, unit: "ms", cost: sample.wallMilliseconds},
		{name: "boot from 1 GB folder, peak memory", ours: folder.ours, target: 100, unit: "MB", cost: sample.peakMegabytes},
		folder,
		growthRow("1,000 files on tape against 100", 100, whole.longTape),
		growthRow("400 tests against 40", 40, whole.manyTests),
	}
}

func selectRows(rows []row, only string) []row {
	return slices.DeleteFunc(rows, func(r row) bool { return !strings.Contains(r.name, only) })
}

func contendersOf(rows []row) (contenders []*contender) {
	for _, r := range rows {
		for _, c := range []*contender{r.ours, r.peer} {
			if c != nil && !slices.Contains(contenders, c) {
				contenders = append(contenders, c)
			}
		}
	}
	return contenders
}

// cells returns the row's figures and verdict, separated by tabs.
func (r row) cells() string {
	if err := r.ours.problem(); err != nil {
		return fmt.Sprintf("-\t-\t-\t\tnot measured: %v", err)
	}
	if r.peer == nil {
		cost := r.ours.median(r.cost)
		if cost == 0 {
			return "-\t-\t-\t\tnot measured on this system"
		}
		return fmt.Sprintf("%.1f %s\t\t\t< %g %s\t%s", cost, r.unit, r.target, r.unit, verdict(cost < r.target))
	}
	if r.growth && r.peer.problem() == nil {
		large, small := r.ours.median(sample.cpuMilliseconds), r.peer.median(sample.cpuMilliseconds)
		return fmt.Sprintf("%.0f ms\t%.0f ms\t%.2f\t<= %g\t%s", large, small, large/small, r.target, verdict(large/small <= r.target))
	}
	ours := r.ours.bestMegahertz()
	if err := r.peer.problem(); err != nil {
		return fmt.Sprintf("%.0f MHz\t-\t-\t\t%s not measured: %v", ours, r.peer.name, err)
	}
	peer := r.peer.bestMegahertz()
	figures := fmt.Sprintf("%.0f MHz\t%s %.0f MHz\t%.2f\t", ours, r.peer.name, peer, ours/peer)
	if r.target == 0 {
		return figures + "\t"
	}
	return fmt.Sprintf("%s%g\t%s", figures, r.target, verdict(ours/peer >= r.target))
}

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}
