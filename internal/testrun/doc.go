// Package testrun runs tests on a firmware build: BASIC programs with the
// output that they should give, and scripts that drive the machine.
//
// A Bench boots the build once, and gives each test a machine of its own in that
// state, with a scratch card. Limits are in the machine's time, so a result never
// depends on the host. Since every run can be repeated exactly, nothing is traced
// while a test goes well: one that crashes is run again, traced near its end.
//
// Find lists the tests in a folder. Bench.Run says what a program does, and
// Bench.Check whether a test passes. Both are safe for concurrent use; see Each.
package testrun
