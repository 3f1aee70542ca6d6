package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"github.com/jadual-go/jadual"
)

// lockRuns keeps other sweeps from the files of runs among the outputs, since
// each would replace the other's runs. The system frees a killed sweep's locks.
func lockRuns(con *console, outputs []string) (unlock func(), err error) {
	var held []*flock.Flock
	unlock = func() {
		for _, lock := range held {
			release(lock)
		}
	}
	for _, path := range outputs {
		lock := flock.New(lockFileOf(path))
		repeated := slices.ContainsFunc(held, func(other *flock.Flock) bool { return other.Path() == lock.Path() })
		if repeated || jadual.FormatOf(path) != jadual.CSV || isStream(path) {
			continue
		}
		switch locked, err := lock.TryLock(); {
		case err != nil: // some clusters' file systems have no locks
			con.notef("warning: cannot lock %s, so let no other sweep write it: %v", path, err)
		case locked && stillNamed(lock):
			held = append(held, lock)
		default:
			_ = lock.Close()
			unlock()
			return nil, fmt.Errorf("another sweep is writing %s; give each shard a file of its own, and --merge them", path)
		}
	}
	return unlock, nil
}

// lockFileOf is a file apart, since the file of runs is replaced as it is written.
func lockFileOf(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	return filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".lock")
}

// stillNamed is false of a lock file that its last holder removed just as it was opened.
func stillNamed(lock *flock.Flock) bool {
	opened, errOpened := lock.Stat()
	named, errNamed := os.Stat(lock.Path())
	return errOpened == nil && errNamed == nil && os.SameFile(opened, named)
}

// release removes the file while it is still held, but on Windows, which removes no open file.
func release(lock *flock.Flock) {
	err := os.Remove(lock.Path())
	_ = lock.Close()
	if err != nil {
		_ = os.Remove(lock.Path())
	}
}
