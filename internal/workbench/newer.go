package workbench

import (
	"bytes"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
)

// replaceFiles keeps the corrections, which find their sheets again by the headers.
func (t *term) replaceFiles(ctx context.Context, added files) error {
	changes, err := added.asInput()
	if err != nil {
		return err
	}
	r, err := t.read(ctx)
	if err != nil {
		return err
	}
	spared := r.besides(ctx, added)
	if len(spared) == len(t.filesUnder(inputFolder+"/")) { // the newer ones are like none, yet they replace something
		spared = nil
	}
	changes = t.inPlaceOfInput(changes)
	for _, name := range spared {
		delete(changes, path.Join(inputFolder, name))
	}
	if err := t.commitFiles(ctx, changes); err != nil {
		return err
	}
	return t.noteDifferences(ctx, r)
}

// besides lists the files whose tables are all missing from newer ones, such as a list of rooms.
func (r *reading) besides(ctx context.Context, newer files) (spared []string) {
	kind := func(s mapping.Sheet) mapping.Table {
		if s.Table == mapping.Timetable {
			return mapping.Courses
		}
		return s.Table
	}
	given := map[mapping.Table]bool{}
	for name, content := range newer {
		if isWholeProblem(name) || r.Mapping == nil {
			return nil
		}
		in, _ := tables.ReadFrom(ctx, bytes.NewReader(content), name, tables.Options{}) // alone, it may well lack much
		for _, s := range in.Mapping.Sheets {
			given[kind(s)] = s.Table != mapping.Unused
		}
	}
	for _, s := range r.Mapping.Sheets {
		if s.Table != mapping.Unused && newer[s.File] == nil && !slices.ContainsFunc(r.Mapping.Sheets,
			func(other mapping.Sheet) bool { return other.File == s.File && given[kind(other)] }) {
			spared = append(spared, s.File)
		}
	}
	return slices.Compact(spared)
}

// commitFiles takes newer files, and types in them again all that has a sure place there.
func (t *term) commitFiles(ctx context.Context, changes store.Changes) error {
	added, err := readJSON[additions](t, additionsFile)
	replaces := slices.ContainsFunc(t.filesUnder(inputFolder+"/"), func(name string) bool {
		_, changed := changes[name]
		return changed
	})
	if err != nil || len(added.Typed) == 0 || !replaces { // reading reports the fault
		return t.store.Commit("files", changes)
	}
	for i := range added.Typed {
		added.Typed[i].Lost = true // until it is made, in case the server is killed
	}
	changes[additionsFile] = asJSON(added)
	before := t.store.Revision()
	if err := t.store.Commit("files", changes); err != nil || t.store.Revision() == before {
		return err
	}
	for {
		r, err := t.rawSheets(ctx)
		if err != nil {
			return err
		}
		raw, edit := r.finder().nextEdit(added.Typed)
		changes := store.Changes{}
		if raw != nil {
			if changes, err = t.edited(ctx, raw, edit); err != nil {
				return err
			}
		}
		changes[additionsFile] = asJSON(added)
		if err := t.store.Amend("files", changes); err != nil || raw == nil {
			return err
		}
	}
}

// finder knows a row by the cells that name its class, room or lecturer, whatever else has changed in it.
type finder []namedRows

type namedRows struct {
	*tables.RawSheet
	columns []int
	byName  map[string][]int // positions in Rows
}

type foundRow struct {
	raw    *tables.RawSheet
	number int
	texts  []string
}

func (r *reading) finder() (f finder) {
	naming := []mapping.Meaning{
		col.Course, col.Name, col.CourseSection, col.Section, col.Part, col.Groups, col.Semester, col.Programme,
		col.Day, col.Room, col.Code, col.Lecturer, col.Group, col.Student, col.Rule, col.For,
	}
	for i := range r.sheets {
		own := namedRows{RawSheet: &r.sheets[i], byName: map[string][]int{}}
		for _, column := range r.guessFor(own.RawSheet)[0].Columns {
			if slices.Contains(naming, column.Means) {
				own.columns = append(own.columns, column.Number-1)
			}
		}
		for j, row := range own.Rows {
			name := own.nameOf(textsOf(row))
			own.byName[name] = append(own.byName[name], j)
		}
		f = append(f, own)
	}
	return f
}

// nameOf is the whole of a row that names nothing, such as a heading.
func (n namedRows) nameOf(texts []string) string {
	if naming := each(n.columns, func(i int) string { return textAt(texts, i) }); len(trimmed(naming)) > 0 {
		return strings.Join(naming, "\x00")
	}
	return "\x01" + strings.Join(texts, "\x00")
}

// like finds the rows with a name. Of several, those alike but for a running number are preferred.
func (f finder) like(texts []string) (found []foundRow) {
	if len(texts) == 0 {
		return nil
	}
	for _, n := range f {
		for _, i := range n.byName[n.nameOf(texts)] {
			found = append(found, foundRow{n.RawSheet, n.Rows[i].Number, textsOf(n.Rows[i])})
		}
	}
	differs := func(row foundRow) bool { return len(row.texts) == 0 || !slices.Equal(row.texts[1:], texts[1:]) }
	if len(found) > 1 {
		return slices.DeleteFunc(found, differs)
	}
	return found
}

// agrees reports whether a row has some texts in all the columns that were typed in.
func (t typedRow) agrees(row foundRow, texts []string) bool {
	return !slices.ContainsFunc(t.edits(0), func(c cellEdit) bool {
		return textAt(row.texts, c.Column-1) != textAt(texts, c.Column-1)
	})
}

func (t typedRow) edits(row int) (edits []cellEdit) {
	for i := range max(len(t.Before), len(t.After)) {
		if textAt(t.Before, i) != textAt(t.After, i) {
			edits = append(edits, cellEdit{row, i + 1, textAt(t.After, i)})
		}
	}
	return edits
}

// settles is true where the sheets are as they were typed, or have an added class in a form of their own.
func (f finder) settles(t typedRow) bool {
	if len(t.After) == 0 {
		return len(f.like(t.Before)) == 0
	}
	return slices.ContainsFunc(f.like(t.After), func(row foundRow) bool {
		return len(t.Before) == 0 || t.agrees(row, t.After)
	})
}

// nextEdit gives one sheet's changed cells or one added row, and marks what is no longer lost.
// A cell that the newer file has changed too is left to it.
func (f finder) nextEdit(typed []typedRow) (raw *tables.RawSheet, edit sheetEdit) {
	for i := range typed {
		t := &typed[i]
		if t.Lost = t.Lost && !f.settles(*t); !t.Lost {
			continue
		}
		old, above := f.like(t.Before), f.like(t.Above)
		switch found := len(old) == 1 && (raw == nil || raw == old[0].raw); {
		case found && len(t.After) == 0:
			raw, t.Lost = old[0].raw, false
			edit.cells = append(edit.cells, typedRow{Before: old[0].texts}.edits(old[0].number)...)
		case found && t.agrees(old[0], t.Before):
			raw, t.Lost, edit.cells = old[0].raw, false, append(edit.cells, t.edits(old[0].number)...)
		case len(above) == 1 && raw == nil:
			t.Lost = false
			return above[0].raw, sheetEdit{blankRow: above[0].number + 1, cells: t.edits(above[0].number + 1)}
		}
	}
	return raw, edit
}

// warnOfLostTyping falls silent once the row is typed again.
func (t *term) warnOfLostTyping(ctx context.Context, r *reading) {
	if !slices.ContainsFunc(r.additions.Typed, func(row typedRow) bool { return row.Lost }) {
		return
	}
	words := func(texts []string) string {
		return strings.Join(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" }), " | ")
	}
	t.openSheets(ctx, r)
	f := r.finder()
	for _, row := range r.additions.Typed {
		switch {
		case !row.Lost || f.settles(row):
		case len(row.After) == 0:
			r.warn(fmt.Sprintf("the newer file still has a row that was removed here: %q", words(row.Before)))
		default:
			r.warn(fmt.Sprintf("the newer file lacks a row as it was typed here: %q", words(row.After)))
		}
	}
}
