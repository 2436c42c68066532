// Package techdemos holds only tests. They run the real software of the Chloe,
// source-solutions/tech-demos, on the real firmware, and check its pictures and
// its sound. They look for sebasic4 and tech-demos in SE280_SUITES.
package techdemos
