package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/jadual-go/jadual/internal/atomicfile"
)

// checkOutputs reports, before any work is done, each output that cannot be
// written or would overwrite one of the inputs.
func checkOutputs(outputs []string, inputs ...string) error {
	var faults []error
	for _, output := range outputs {
		faults = append(faults, atomicfile.CheckWritable(output))
		for _, input := range inputs {
			if sameFile(output, input) {
				faults = append(faults, fmt.Errorf("cannot write %s: it is an input; choose another name", output))
			}
		}
	}
	return errors.Join(faults...)
}

// sameFile sees through links, and through case where the system ignores it.
func sameFile(a, b string) bool {
	one, errOne := os.Stat(filepath.Clean(a))
	other, errOther := os.Stat(filepath.Clean(b))
	return errOne == nil && errOther == nil && os.SameFile(one, other)
}
