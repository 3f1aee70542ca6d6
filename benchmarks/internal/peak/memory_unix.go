//go:build unix

package peak

import (
	"os"
	"runtime"
	"syscall"
)

// MiB is at least this program's own size on Linux, where a child starts
// with its parent's peak.
func MiB(state *os.ProcessState) float64 {
	peak := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		return peak / (1 << 20) // bytes
	}
	return peak / (1 << 10)
}
