package tables

import (
	"context"
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/jadual-go/jadual/problem"
)

//go:embed starter/*.csv
var starter embed.FS

// Starter is a small term that shows each table in use.
func Starter(ctx context.Context) (*problem.Problem, error) {
	in, err := ReadFS(ctx, starter, "starter", Options{})
	return in.Problem, err
}

// Create is Write for tables that are to be filled in: a folder keeps every
// column, and nothing is ever overwritten.
func Create(name string, p *problem.Problem) error {
	if err := checkDestination(name); err != nil {
		return err
	}
	if taken, found := existingTables(name); found {
		return fmt.Errorf("%s exists already; choose another name, or remove it first", taken)
	}
	if extension(name) == ".xlsx" {
		return Write(name, p)
	}
	tables, err := format(p)
	if err != nil {
		return err
	}
	return writeFolder(name, tables, nil)
}

// existingTables finds a file of that name, or a table under any of its names in that folder.
func existingTables(name string) (string, bool) {
	entries, err := os.ReadDir(name)
	if err != nil {
		_, err := os.Lstat(name)
		return name, err == nil
	}
	i := slices.IndexFunc(entries, func(e fs.DirEntry) bool {
		return isText(e.Name()) && slices.ContainsFunc(problemSchemas(), func(s *schema) bool { return s.isTitle(stem(e.Name()), false) })
	})
	if i < 0 {
		return "", false
	}
	return filepath.Join(name, entries[i].Name()), true
}
