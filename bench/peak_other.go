//go:build !unix

package main

import "os"

// peakBytes is zero where the host does not say.
func peakBytes(*os.ProcessState) int64 { return 0 }
