// Package faculty loads the examples' embedded tables, so that the programs run
// from any folder. A program of your own would call jadual.Load with a path.
package faculty

import (
	"context"
	"io/fs"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/problem"
)

// Load reads examples/NAME/tables.
func Load(ctx context.Context, name string) (*problem.Problem, error) {
	tables, err := fs.Sub(examples.FS, name+"/tables")
	if err != nil {
		return nil, err
	}
	in, err := jadual.LoadFS(ctx, tables, jadual.LoadOptions{})
	if err != nil {
		return nil, err
	}
	return in.Problem, nil
}
