package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/tables"
)

// checkpointer keeps a run's state in a file, as often as autosaver saves.
type checkpointer struct {
	path  string // empty for none
	notef func(format string, args ...any)
	next  time.Time
}

// observe only warns of a failure: the search goes on, and the next may work.
func (c *checkpointer) observe(p ga.Progress) {
	began := time.Now()
	if c.path == "" || began.Before(c.next) && p.Done < 1 {
		return
	}
	state := p.Checkpoint()
	if state == nil {
		return
	}
	err := atomicfile.Write(c.path, func(w io.Writer) error {
		_, err := w.Write(state)
		return err
	})
	if err != nil {
		c.notef("warning: %v", err)
	}
	c.next = time.Now().Add(max(autosaveEvery, autosaveRest*time.Since(began)))
}

// claimCheckpoint refuses a path that holds anything else, and reads the checkpoint
// to resume from. There may be none yet, so that one command both starts a run and
// goes on with it.
func (c *solveCmd) claimCheckpoint(con *console, in *jadual.Input) (ga.Checkpoint, error) {
	if isStream(c.Checkpoint) || slices.ContainsFunc(c.Output, func(path string) bool {
		return filepath.Clean(path) == filepath.Clean(c.Checkpoint)
	}) {
		return nil, fmt.Errorf("the checkpoint needs a file of its own, not %s", c.Checkpoint)
	}
	if err := cmp.Or(atomicfile.CheckWritable(c.Checkpoint, in.Files...),
		tables.CheckNoTable(c.Checkpoint, c.Input)); err != nil {
		return nil, err
	}
	state, err := os.ReadFile(c.Checkpoint)
	switch {
	case errors.Is(err, fs.ErrNotExist) || err == nil && len(state) == 0:
		return nil, nil
	case err != nil:
		return nil, err
	case !bytes.HasPrefix(state, []byte("jadual checkpoint")):
		return nil, fmt.Errorf("%s is not a checkpoint; give --checkpoint a file of its own", c.Checkpoint)
	case !c.Resume:
		con.notef("replacing the checkpoint in %s; --resume would go on from it", c.Checkpoint)
		return nil, nil
	}
	con.notef("resuming from %s", c.Checkpoint)
	return state, nil
}
