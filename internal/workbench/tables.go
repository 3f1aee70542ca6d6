package workbench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
)

// addTable starts an empty table, with its clean columns, beside the user's sheets.
func (t *term) addTable(ctx context.Context, request struct{ Table mapping.Table }) error {
	p, err := tables.Starter(ctx)
	if err != nil {
		return err
	}
	clean, err := tables.Format(p)
	if err != nil {
		return err
	} else if !slices.Contains(cleanTableNames(), request.Table) || t.wholeProblem() != "" {
		return fmt.Errorf("a table %q cannot be added", request.Table)
	}
	empty := sheet.Table{Columns: tables.Meanings(request.Table)}
	if i := slices.IndexFunc(clean, func(c sheet.Table) bool { return c.Name == string(request.Table) }); i >= 0 {
		empty.Columns = clean[i].Columns
	}
	content, err := written(func(w io.Writer) error { return sheet.WriteCSV(w, empty) })
	if err != nil {
		return err
	}
	name := path.Join(inputFolder, string(request.Table)+".csv")
	for n := 2; len(t.filesUnder(name)) > 0; n++ {
		name = path.Join(inputFolder, string(request.Table)+" "+strconv.Itoa(n)+".csv")
	}
	return t.store.Commit("files", store.Changes{name: content})
}

// tidy replaces the input, with all that was corrected and added, by the clean tables.
func (t *term) tidy(ctx context.Context, _ nothing) error {
	r, err := t.ready(ctx)
	if err != nil {
		return err
	}
	if len(r.ruleFaults) > 0 {
		return errors.New("an added rule is not applied, and would be lost; remove it first")
	}
	changes, err := cleanTables(r.Problem)
	if err != nil {
		return err
	}
	changes = t.inPlaceOfInput(changes)
	changes[mappingFile], changes[additionsFile], changes[othersFile] = nil, nil, nil
	return t.store.Commit("tidy", changes)
}
