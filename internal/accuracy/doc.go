// Package accuracy holds only tests. They check the timing, ports and pictures of
// the Spectrum-family models from outside: against Fuse, with a program of our
// own, and with the public test tapes that docs/machines.md lists.
package accuracy

//go:generate pasmo testdata/probes.asm testdata/probes.bin
