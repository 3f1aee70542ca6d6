package guess

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/mapping"
)

// panels cuts a header where another table starts beside it: its first headers come
// again, or a column that is empty throughout stands before further headers.
func (f finder) panels(whole start) []start {
	header := &f.rows[whole.at]
	key := func(i int) string { return cell.Key(header.At(i).Text) }
	first := slices.IndexFunc(header.Cells, func(c sheet.Cell) bool { return cell.Key(c.Text) != "" })
	var starts []start
	panel := whole
	for i := first + 2; first >= 0 && i < len(header.Cells)-1; i++ {
		again := key(i) == key(first) && key(i+1) == key(first+1)
		afterGap := key(i) != "" && key(i-1) == "" && f.isEmptyColumn(whole.at, i-1) &&
			f.startsTable(header, panel.left, i)
		if again || afterGap {
			panel.right = i
			starts = append(starts, panel)
			panel.left = i
		}
	}
	if starts != nil {
		panel.right = len(header.Cells)
	}
	return append(starts, panel)
}

func (f finder) isEmptyColumn(from, column int) bool {
	return !slices.ContainsFunc(f.rows[from:min(len(f.rows), from+deepestHeader)], func(row sheet.Row) bool {
		return cell.Tidy(row.At(column).Text) != ""
	})
}

// startsTable reports whether the headers from a column on number their own rows, or
// speak again of what those on their left do.
func (f finder) startsTable(header *sheet.Row, left, column int) bool {
	before, after := sheet.Row{Cells: header.Cells[left:column]}, sheet.Row{Cells: header.Cells[column:]}
	texts := layout.OwnTexts(&after)
	again := slices.ContainsFunc([]string{"lecturer", "course", "code", "room", "credits"}, func(topic string) bool {
		mentions := func(text string) bool { return cell.Mentions(text, topic) }
		return slices.ContainsFunc(layout.OwnTexts(&before), mentions) && slices.ContainsFunc(texts, mentions)
	})
	return len(texts) > 1 && f.count(layout.OwnTexts(&before)) > 2 && (again || cell.Is(texts[0], "id"))
}

// statedStarts is the headers that the user's entries give, if they all give one.
func (f finder) statedStarts() []start {
	var starts []start
	for i, entry := range f.own {
		if entry.Header == 0 {
			return nil
		}
		st := start{}
		if entry.Header != mapping.NoHeader {
			st.at = slices.IndexFunc(f.rows, func(row sheet.Row) bool { return row.Number >= entry.Header })
			if st.at < 0 || i > 0 && st.at < starts[i-1].at {
				return nil
			}
			st.height, st.across = min(max(1, entry.HeaderRows), len(f.rows)-st.at), runsAcross(&f.rows[st.at])
		} else if i > 0 {
			return nil
		}
		beside := func(j int) bool { return 0 <= j && j < len(f.own) && f.own[j].Header == entry.Header }
		if n := len(entry.Columns); n > 0 && (beside(i-1) || beside(i+1)) {
			st.left, st.right = max(0, entry.Columns[0].Number-1), max(1, entry.Columns[n-1].Number)
		}
		starts = append(starts, st)
	}
	return starts
}

// prefersStated is false where the guess agrees, and where the stated header has only
// moved, as when next term's sheet has another line of titles.
func (f finder) prefersStated(stated, guessed []start) bool {
	want, found := stated[0], guessed[0]
	if want.at == found.at && want.height == found.height {
		return len(stated) > len(guessed)
	}
	if want.height == 0 || found.height == 0 || want.at == found.at {
		return true
	}
	texts := layout.OwnTexts(&f.rows[want.at])
	moved := byHeaders(f.own[:1], f.headers(f.rows[found.at:found.at+found.height], found.across)).Columns != nil
	return !moved || 2*len(texts) > len(f.own[0].Columns) && !hasNumber(texts) &&
		f.rows[want.at].Number == f.own[0].Header
}
