package apply

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// WithoutCancelled drops the rows of cancelled classes, once the rows below have taken what they leave blank.
func WithoutCancelled(log *table.Log, rows []*table.Row) []*table.Row {
	return slices.DeleteFunc(rows, func(row *table.Row) bool {
		for _, means := range []mapping.Meaning{col.Status, col.Elective, col.Activity, col.RoomType} {
			if row.Filled(means) && cell.Is(row.Text(means), "cancelled") && (means == col.Status || !row.Clean) {
				log.Warn(row.Place(), "left out, as the column %q says that it is cancelled", row.HeaderOf(means)).
					Try(mapping.Fix{Table: row.Table, Header: row.HeaderOf(means), Means: mapping.Ignore})
				return true
			}
		}
		return false
	})
}

// midnights is what a system that must give hours gives for none.
var midnights = pattern.Lazy(`(?i)^(?:(?:12(?:[:.]00){0,2} ?a\.?m\.?|0[0:.]*(?: ?am)?)[ –-]*)+$`)

// isUnscheduled reports whether a row's day and hours are all blanks and placeholders, such as TBA.
func isUnscheduled(row *table.Row) bool {
	when := []mapping.Meaning{col.Day, col.Start, col.End, col.Time, col.Period}
	return row.Filled(when...) && !slices.ContainsFunc(when, func(means mapping.Meaning) bool {
		text := row.Text(means)
		return text != "" && !cell.IsNobody(text) && !cell.Is(text, "arranged", "cancelled") &&
			!midnights().MatchString(text)
	})
}
