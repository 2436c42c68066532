package main

import (
	"github.com/spf13/cobra"

	"se280/internal/symbols"
)

// symbolsFlag is the value of --symbols.
type symbolsFlag struct{ specs []string }

func addSymbolsFlag(cmd *cobra.Command) *symbolsFlag {
	f := &symbolsFlag{}
	cmd.Flags().StringArrayVar(&f.specs, "symbols", nil,
		"a symbol `FILE` from rasm, sjasmplus or pasmo; repeat it as rom0=FILE or divrom=FILE for other banks")
	return f
}

// load gives nil if the flag was not used.
func (f *symbolsFlag) load() (*symbols.Table, error) { return symbols.Load(f.specs) }
