package workbench

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// typedRow is a row as the user's file had it, and as it was made in the page.
// It is kept so that a newer version of the file does not undo it in silence.
type typedRow struct {
	Before []string `json:"before,omitempty"` // none for an added row
	After  []string `json:"after,omitempty"`  // none for a removed one
	Above  []string `json:"above,omitempty"`  // the row that an added one follows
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
			var now, above []string
			if i, found := rowAt(rows, c.Row); found {
				now = textsOf(rows[i])
			} else if i > 0 {
				above = textsOf(rows[i-1])
			}
			i := slices.IndexFunc(typed, func(t typedRow) bool {
				return !t.Lost && now != nil && slices.Equal(t.After, now)
			})
			if i < 0 {
				i, typed = len(typed), append(typed, typedRow{Before: now, After: now, Above: above})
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
