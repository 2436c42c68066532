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

	cost func(sample) float64
	unit string
}

func allRows(se280, scratch string) []row {
	zexdoc := newExercisers(scratch)
	libz80ex := zexdoc.libz80ex()
	whole := newMachines(se280, scratch)
	cold := whole.coldStart()
	return []row{
		{name: "core on zexdoc", ours: zexdoc.core("mapped"), peer: libz80ex, target: 3},
		{name: "core, no page mapped", ours: zexdoc.core("bus"), peer: libz80ex},
		{name: "core, all memory contended", ours: zexdoc.contended(), peer: libz80ex},
		{name: "Chloe on bench.bas", ours: whole.chloe(), peer: libz80ex, target: 1.7},
		{name: "Chloe with --render", ours: whole.chloe("--render"), peer: libz80ex, target: 1.3},
		{name: "48k with --render", ours: whole.spectrum(), peer: whole.fuse(), target: 1.25},
		{name: "cold PRINT 1, elapsed", ours: cold, target: 100, unit: "ms",
			cost: func(s sample) float64 { return s.wall.Seconds() * 1e3 }},
		{name: "cold PRINT 1, peak memory", ours: cold, target: 64, unit: "MB",
			cost: func(s sample) float64 { return float64(s.peakBytes) / 1e6 }},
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
		return fmt.Sprintf("%.0f %s\t\t\t< %g %s\t%s", cost, r.unit, r.target, r.unit, verdict(cost < r.target))
	}
	ours := r.ours.median(sample.megahertz)
	if err := r.peer.problem(); err != nil {
		return fmt.Sprintf("%.0f MHz\t-\t-\t\t%s not measured: %v", ours, r.peer.name, err)
	}
	peer := r.peer.median(sample.megahertz)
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
