//go:build !unix

package peak

import (
	"math"
	"os"
)

// MiB is NaN where the system does not keep it for a finished process.
func MiB(*os.ProcessState) float64 { return math.NaN() }
