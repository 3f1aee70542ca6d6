package workbench

import (
	"context"
	"reflect"

	"github.com/jadual-go/jadual/problem"
)

// differences are the classes in which a newer file differs from the data before it.
type differences struct {
	Added    []string `json:"added"`
	Removed  []string `json:"removed"`
	Changed  []string `json:"changed"`
	revision int      // they are shown until the next change
}

// noteDifferences records what a change of files did to the classes.
func (t *term) noteDifferences(ctx context.Context, before *reading) error {
	if before.Problem == nil {
		return nil
	}
	after, err := t.read(ctx)
	if err != nil || after.Problem == nil {
		return err
	}
	t.newer = &differences{revision: t.store.Revision()}
	name := func(class problem.Class) string { return class.Key().String() }
	for _, class := range after.Problem.Classes {
		if c, known := before.ix.ClassID(class.Key()); !known {
			t.newer.Added = append(t.newer.Added, name(class))
		} else if !reflect.DeepEqual(before.Problem.Classes[c], class) {
			t.newer.Changed = append(t.newer.Changed, name(class))
		}
	}
	for _, class := range before.Problem.Classes {
		if _, known := after.ix.ClassID(class.Key()); !known {
			t.newer.Removed = append(t.newer.Removed, name(class))
		}
	}
	return nil
}
