// Package tune reads the search's constants from the environment, for experiments.
package tune

import (
	"fmt"
	"os"
	"strconv"
)

// F is the named constant.
func F(name string, otherwise float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv("J_"+name), 64); err == nil {
		return v
	}
	return otherwise
}

// Log traces an experiment.
func Log(args ...any) {
	if os.Getenv("J_LOG") != "" {
		fmt.Fprintln(os.Stderr, args...)
	}
}
