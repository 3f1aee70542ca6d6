//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

// peakMiB is at least this program's own size on Linux, where a child starts
// with its parent's peak. That is why no problem is ever loaded here.
func peakMiB(state *os.ProcessState) float64 {
	peak := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		return peak / (1 << 20) // bytes
	}
	return peak / (1 << 10)
}
