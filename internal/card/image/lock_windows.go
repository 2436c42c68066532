package image

import (
	"errors"
	"math"
	"os"

	"golang.org/x/sys/windows"
)

// lock holds the file until it is closed or the process dies. A Windows lock
// also keeps readers out, so this one is on a byte far past the end; the flock
// package would lock the first byte of the boot sector.
func lock(f *os.File) error {
	const flags = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY
	err := windows.LockFileEx(windows.Handle(f.Fd()), flags, 0, 1, 0, &windows.Overlapped{OffsetHigh: math.MaxInt32})
	if errors.Is(err, windows.ERROR_LOCK_VIOLATION) {
		return ErrInUse
	}
	return nil
}
