package workbench

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/workbench/store"
)

// typedRow is a row as the user's file had it, and as it was made in the page.
// It is kept so that a newer version of the file does not undo it in silence.
type typedRow struct {
	Before []string `json:"before,omitempty"` // none for an added row
	After  []string `json:"after,omitempty"`  // none for a removed one
	Lost   bool     `json:"lost,omitempty"`   // the newer file had no sure place for it
}

func trimmed(texts []string) []string {
	for len(texts) > 0 && texts[len(texts)-1] == "" {
		texts = texts[:len(texts)-1]
	}
	return texts
}

func textsOf(row sheet.Row) []string { return trimmed(each(row.Cells, textOf)) }

func textAt(texts []string, i int) string {
	if i < len(texts) {
		return texts[i]
	}
	return ""
}

// withTyped adds edits of some rows. Those of one row, however many, make one entry.
func withTyped(typed []typedRow, rows []sheet.Row, edits []cellEdit) []typedRow {
	typed = slices.Clone(typed)
	byRow := map[int]int{}
	for _, c := range edits {
		if _, seen := byRow[c.Row]; !seen {
			var now []string
			if i, found := rowAt(rows, c.Row); found {
				now = textsOf(rows[i])
			}
			i := slices.IndexFunc(typed, func(t typedRow) bool { return !t.Lost && now != nil && slices.Equal(t.After, now) })
			if i < 0 {
				i, typed = len(typed), append(typed, typedRow{Before: now, After: now})
			}
			byRow[c.Row] = i
		}
		own := &typed[byRow[c.Row]]
		own.After = slices.Concat(own.After, make([]string, max(0, c.Column-len(own.After))))
		own.After[c.Column-1] = c.Text
		own.After = trimmed(own.After)
	}
	return slices.DeleteFunc(typed, func(t typedRow) bool { return slices.Equal(t.Before, t.After) })
}

// rowKey leaves out a running number, which changes when a row is added above.
func rowKey(texts []string) string {
	if len(texts) > 1 && strings.Trim(texts[0], "0123456789. ") == "" {
		texts = texts[1:]
	}
	return strings.Join(texts, "\x00")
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
	for i := 0; ; i++ {
		r, err := t.rawSheets(ctx)
		if err != nil || i >= len(r.sheets) {
			return err
		}
		changes := store.Changes{}
		if edits := retype(added.Typed, r.sheets, i); edits != nil {
			if changes, err = t.edited(ctx, &r.sheets[i], sheetEdit{cells: edits}); err != nil {
				return err
			}
		}
		changes[additionsFile] = asJSON(added)
		if err := t.store.Amend("files", changes); err != nil {
			return err
		}
	}
}

// retype gives one sheet's edits, and marks as found each row that they or the sheets settle.
func retype(typed []typedRow, sheets []tables.RawSheet, own int) (edits []cellEdit) {
	places := map[string][]rowRequest{}
	for i, raw := range sheets {
		for _, row := range raw.Rows {
			key := rowKey(textsOf(row))
			places[key] = append(places[key], rowRequest{i, row.Number})
		}
	}
	for i, t := range typed {
		switch old := places[rowKey(t.Before)]; {
		case !t.Lost:
		case len(old) == 0 || rowKey(t.Before) == rowKey(t.After):
			typed[i].Lost = len(t.After) > 0 && places[rowKey(t.After)] == nil
		case len(old) == 1 && old[0].Sheet == own && places[rowKey(t.After)] == nil:
			typed[i].Lost = false
			for column := range max(len(t.Before), len(t.After)) {
				if textAt(t.Before, column) != textAt(t.After, column) {
					edits = append(edits, cellEdit{old[0].Row, column + 1, textAt(t.After, column)})
				}
			}
		}
	}
	return edits
}

func (r *reading) warnOfLostTyping() {
	words := func(texts []string) string {
		return strings.Join(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" }), " | ")
	}
	for _, t := range r.additions.Typed {
		switch {
		case !t.Lost:
		case len(t.After) == 0:
			r.warn(fmt.Sprintf("the newer file still has a row that was removed here: %q", words(t.Before)))
		default:
			r.warn(fmt.Sprintf("the newer file lacks a row as it was typed here: %q", words(t.After)))
		}
	}
}
