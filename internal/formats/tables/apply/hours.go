package apply

import (
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

func creditColumns() []mapping.Meaning {
	return []mapping.Meaning{col.Credits, col.Total, col.Theory, col.Practicum}
}

func exceedsAWeek(row *table.Row) bool {
	return slices.ContainsFunc(col.Hours(), func(means mapping.Meaning) bool {
		hours, _ := strconv.ParseFloat(row.Stored(means), 64)
		return hours > longestMeeting
	})
}

// countedPerTerm is above 0 for the headers under which most rows have more hours than a week would.
func countedPerTerm(rows []*table.Row) map[*table.Head]int {
	lead := map[*table.Head]int{}
	for _, row := range rows {
		if exceedsAWeek(row) {
			lead[row.Head]++
		} else if row.Filled(col.Hours()...) {
			lead[row.Head]--
		}
	}
	return lead
}

// hasNoHours reports whether a row has a dash or a 0 for the lecture, and for each other kind that has a column.
func hasNoHours(row *table.Row) bool {
	return row.Has(col.LectureHours) && !slices.ContainsFunc(col.Hours(), func(means mapping.Meaning) bool {
		return row.IsEmpty(means) || row.Filled(means) && row.Text(means) != "0"
	})
}

// dropUnusableHours leaves a row to its credits where its hours are blank, or a whole term's.
// Dashes are 0 where other rows have hours.
func (a *applier) dropUnusableHours(row *table.Row, perTerm map[*table.Head]int) {
	if !row.Has(col.Hours()...) || row.Filled(col.Meetings) {
		return
	}
	hasCredits := row.Filled(creditColumns()...)
	lead, counted := perTerm[row.Head]
	switch {
	case counted && hasNoHours(row):
		row.Derive(col.LectureHours, "0", col.LectureHours)
	case !row.Filled(col.Hours()...):
		if hasCredits {
			a.log.Warn(row.Place(), "it has no contact hours, so its credits give its length")
		}
	case lead <= 0 && !exceedsAWeek(row):
	case hasCredits:
		a.log.Warn(row.Place(), "the hours look like a whole term's, so the credits give one meeting's length; "+
			"for tutorials and labs, give hours a week")
		row.Drop(col.Hours()...)
	default:
		a.log.Fail(row.Place(), "the hours look like a whole term's; give hours a week, or add a column of credits")
		row.Derive(col.Meetings, "1", row.First(col.Hours()...))
	}
}

// hours counts a row's periods of each kind. Credits stand in for a kind that has no column.
func (a *applier) hours(row *table.Row) (lecture, tutorial, practical int) {
	for i, text := range cell.HoursByKind(row.Text(col.LectureHours)) {
		row.Derive(col.Hours()[i], text, col.LectureHours)
	}
	lecture, _ = a.rounded(row, col.LectureHours)
	tutorial, _ = a.rounded(row, col.TutorialHours)
	practical, _ = a.rounded(row, col.LabHours)
	if !row.Has(col.LectureHours) {
		if lecture, _ = a.rounded(row, col.Duration); row.Filled(creditColumns()...) {
			lecture, _, _ = a.credits(row)
		}
		if lecture > 0 {
			a.log.Warn(row.Place(),
				"no column gives the lecture's hours, so it is as long as its credits or its duration")
		}
	}
	if !row.Has(col.LabHours) {
		credits, _ := a.rounded(row, col.Practicum)
		practical = 2 * credits
	}
	return lecture, tutorial, practical
}

// byHours makes a part of each kind of contact hours. The first keeps the row's place, time and credits.
func (a *applier) byHours(row *table.Row) (parts []*table.Row) {
	const shortestHour, longestHour = 40, 75 // minutes
	before, from := a.log.Faults(), row.First(col.Hours()...)
	lecture, tutorial, practical := a.hours(row)
	if a.log.Faults() > before || a.log.Failed(row.Where(from)) {
		row.Derive(col.Meetings, "1", from)
		return []*table.Row{row}
	}
	a.log.Note(a.courses().Place,
		"each contact hour is a period, and tutorials and labs are parts of their own; credits are only listed")
	if minutes := a.week.minutes; minutes > 0 && minutes < shortestHour || minutes > longestHour {
		a.log.Warn(a.courses().Place, "each contact hour is taken as a period, though the week's periods last "+
			"%d minutes; to say otherwise, give lengths in a column meetings", minutes)
	}
	for i, periods := range []int{lecture, tutorial, practical} {
		if periods == 0 {
			continue
		}
		part, name := row.Clone(), []string{"", "tutorial", lab}[i]
		if parts != nil {
			part.Drop(slices.Concat(placeColumns(), creditColumns(), []mapping.Meaning{col.Fixed})...)
		}
		if name != "" && (parts != nil || !row.Filled(col.Part)) {
			part.Set(col.Part, name)
		}
		if name == lab {
			part.Set(col.Activity, lab)
		} else if practical > 0 && isPracticum(row) {
			part.Drop(col.Activity)
		}
		part.Derive(col.Meetings, a.fitting(row, periods), from)
		parts = append(parts, part)
	}
	if parts == nil {
		a.log.Warn(row.Place(), "left out, as its length is 0")
	}
	return parts
}
