// Command bench measures se280 beside its peers and prints a table of ratios.
//
// Every contender is a process. They run in turn, round after round, so that a
// busy host slows all alike. A speed is that of the fastest round by CPU time,
// and any other figure is a median.
// Run it from the top of the checkout, after building ./se280.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"syscall"
	"text/tabwriter"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	se280 := flag.String("se280", "./se280", "the program to measure")
	rounds := flag.Int("rounds", 9, "runs of each contender")
	only := flag.String("only", "", "measure only the rows whose name contains this")
	core := flag.String("core", "", "be one contender: run the given .COM file on z80core with this `memory` (mapped, contended or bus)")
	flag.Parse()

	var err error
	if *core != "" {
		err = runCoreFile(*core, flag.Arg(0))
	} else {
		err = compare(*se280, max(*rounds, 1), *only)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func compare(se280 string, rounds int, only string) error {
	scratch, err := os.MkdirTemp("", "se280-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()

	// Fuse ignores a polite signal, so we must live long enough to end it.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	rows := selectRows(allRows(se280, scratch), only)
	contenders := contendersOf(rows)
	for round := range rounds {
		fmt.Fprintf(os.Stderr, "round %d of %d\n", round+1, rounds)
		for _, c := range contenders {
			if c.sample(ctx); ctx.Err() != nil {
				return errors.New("interrupted")
			}
		}
	}

	table := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
	fmt.Fprintln(table, "\tse280\tpeer\tratio\ttarget\t")
	for _, r := range rows {
		fmt.Fprintf(table, "%s\t%s\n", r.name, r.cells())
	}
	if err := table.Flush(); err != nil {
		return err
	}
	for _, c := range contenders {
		if c.failure != nil {
			return fmt.Errorf("%s: %w", c.name, c.failure)
		}
	}
	return nil
}
