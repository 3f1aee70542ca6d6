package tables

import (
	"context"
	"embed"
	"fmt"
	"os"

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
	taken := tablesIn(name)
	if info, err := os.Lstat(name); err == nil && !info.IsDir() {
		taken = []string{name}
	}
	if len(taken) > 0 {
		return fmt.Errorf("%s exists already; choose another name, or remove it first", taken[0])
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
