// Package testenv finds the data and programs that some tests need. When one is
// missing the test is skipped, or fails if CI is set.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Missing skips the test with a reason, or fails it when CI is set.
func Missing(tb testing.TB, reason string) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatal(reason)
	}
	tb.Skip(reason)
}

// Root is the module's folder, joined with any further elements.
func Root(tb testing.TB, elements ...string) string {
	tb.Helper()
	dir, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return filepath.Join(append([]string{dir}, elements...)...)
		}
		dir = filepath.Dir(dir)
	}
	tb.Fatal("no go.mod above the working directory")
	return ""
}

// Shared is a path in the folder "shared" beside the module, which holds other
// people's data.
func Shared(tb testing.TB, elements ...string) string {
	tb.Helper()
	path := Root(tb, append([]string{"..", "shared"}, elements...)...)
	if _, err := os.Stat(path); err != nil {
		Missing(tb, "needs "+path)
	}
	return path
}

// Program is the path of the first of the named programs that is on PATH.
func Program(tb testing.TB, names ...string) string {
	tb.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(tb, "needs "+names[0]+" on PATH")
	return ""
}
