// Package machine wires the chips into the Chloe 280SE and the Spectrum-family
// models it descends from.
//
// A Machine uses no files, no wall clock and no goroutines. The same inputs at
// the same ticks give the same run on every host, and any number of machines
// can run in one process. A single Machine is not safe for concurrent use.
//
// Time is counted in ticks, TicksPerT to each T-state of the base clock, so that
// it stays whole at each of the Chloe's four CPU speeds. The CPU runs freely up
// to the next event (an interrupt edge, a DMA transfer, the end of the frame),
// and the other chips catch up when they are touched.
//
// The CPU reaches most memory through page pointers. Only pages that are
// on screen or being watched go through the bus in this package.
package machine
