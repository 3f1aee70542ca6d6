//go:build !unix

package main

import "os"

// peakMiB is unknown where the system does not keep it for a finished process.
func peakMiB(*os.ProcessState) float64 { return unknown }
