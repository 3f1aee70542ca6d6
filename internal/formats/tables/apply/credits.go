package apply

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// lab is the part, and the room type, of a practicum.
const lab = "lab"

// longestMeeting is in periods. More is a slip, or the hours of a whole term.
const longestMeeting = 12

var (
	splitCredits = pattern.Lazy(`^(\d) ?\((\d) ?[-–+/] ?(\d)\)$`) // three credits, of which one is practicum: 3 (2-1)
	addedCredits = pattern.Lazy(`^\d ?\+ ?\d$`)
	partCredits  = pattern.Lazy(`^\d\d?[.,]\d\d?$`)
)

// measure gives each class its meetings. Credits may make a row two classes, or none.
func (a *applier) measure() {
	t := a.courses()
	if len(t.Rows) > 0 && !t.Has(col.Lengths()...) {
		a.log.Fail(t.Place, `no column gives the classes' lengths, here or in the sheets that it points at; `+
			`add a column "meetings"`).
			Try(mapping.Fix{Means: col.Meetings, Default: "2"})
		t.Rows, t.Broken = nil, true
	}
	stated, perTerm := statedLengths(t.Rows), countedPerTerm(t.Rows)
	rows := make([]*table.Row, 0, len(t.Rows))
	for _, row := range t.Rows {
		if other := stated[row.Text(col.Course)]; other != nil && !row.Filled(col.Lengths()...) {
			inherit(row, other, col.Lengths()...)
			a.log.Note(row.Place(), "the blank length is taken from another row of the course")
		}
		a.dropUnusableHours(row, perTerm)
		switch means := row.First(col.Lengths()...); {
		case means == col.Meetings && (row.Clean || row.Filled(means)):
			rows = append(rows, row)
		case !row.Filled(means):
			what := "credits"
			if slices.Contains([]mapping.Meaning{col.Meetings, col.Duration, col.Minutes, col.MeetingCount}, means) {
				what = "meetings"
			}
			a.log.Fail(row.Where(means), "%q has no %s; fill them in, or delete the row", row.Text(col.Course), what).
				Try(mapping.Fix{Means: col.Credits, Default: "2"}, mapping.Fix{Means: col.Credits, Default: "0"})
			row.Derive(col.Meetings, "1", means)
			rows = append(rows, row)
		case slices.Contains(col.Hours(), means):
			rows = append(rows, a.byHours(row)...)
		case means == col.Duration || means == col.Minutes || means == col.MeetingCount:
			rows = append(rows, a.byDuration(row, means)...)
		default:
			rows = append(rows, a.byCredits(row, means)...)
		}
	}
	t.Rows = rows
	a.partElectives()
}

// statedLengths finds, for each course, a row whose lengths its blank rows may take.
func statedLengths(rows []*table.Row) map[string]*table.Row {
	stated := map[string]*table.Row{}
	for _, row := range rows {
		if !row.Clean && row.Filled(col.Lengths()...) {
			stated[row.Text(col.Course)] = row
		}
	}
	return stated
}

func (a *applier) byDuration(row *table.Row, means mapping.Meaning) []*table.Row {
	length, count := 1, 1
	if n, given := a.rounded(row, col.Duration); given {
		length = n
	} else if n, given := a.log.Number(row, col.Minutes); given {
		length = min(n, a.week.of(n))
	}
	if n, given := a.log.Number(row, col.MeetingCount); given {
		count = n
	}
	if length == 0 || count == 0 {
		a.log.Warn(row.Place(), "left out, as its length is 0")
		return nil
	}
	if row.Derive(col.Meetings, strconv.Itoa(count)+"x"+strconv.Itoa(length), means); count == 1 {
		row.Set(col.Meetings, a.fitting(row, length))
	}
	return []*table.Row{row}
}

// rounded reads a number of credits or hours, of which a part counts as a whole.
func (a *applier) rounded(row *table.Row, means mapping.Meaning) (int, bool) {
	if text := row.Stored(means); partCredits().MatchString(text) {
		if value, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); value != math.Ceil(value) {
			a.log.Warn(row.Where(means), "a part of a period is rounded up")
			return int(math.Ceil(value)), true
		}
	}
	return a.log.Number(row, means)
}

func (a *applier) credits(row *table.Row) (theory, practicum int, ok bool) {
	whole, before := row.First(col.Credits, col.Total), a.log.Faults()
	var total int
	var hasTotal, hasTheory bool
	if match := splitCredits().FindStringSubmatch(row.Text(whole)); match != nil {
		total, _ = strconv.Atoi(match[1])
		theory, _ = strconv.Atoi(match[2])
		practicum, _ = strconv.Atoi(match[3])
		hasTotal, hasTheory = true, true
	} else if addedCredits().MatchString(row.Text(whole)) {
		a.log.Fail(row.Where(whole),
			"%q could be theory and practicum credits, or two meetings; write credits as 3 (2+1)", row.Text(whole)).
			Try(mapping.Fix{Table: mapping.Courses, Header: row.HeaderOf(whole), Means: col.Meetings})
	} else {
		total, hasTotal = a.rounded(row, whole)
		theory, hasTheory = a.rounded(row, col.Theory)
		practicum, _ = a.rounded(row, col.Practicum)
	}
	if hasTotal && !hasTheory {
		theory = max(0, total-practicum)
	}
	exact := !partCredits().MatchString(row.Stored(col.Theory)) && !partCredits().
		MatchString(row.Stored(col.Practicum))
	if hasTotal && exact && total != theory+practicum && a.log.Faults() == before {
		a.log.Fail(row.Where(whole), "%q is not the sum of %d theory and %d practicum credits; "+
			"correct them, or give the row's lengths in a column meetings", row.Text(whole), theory, practicum).
			Try(mapping.Fix{Table: mapping.Courses, Header: row.HeaderOf(whole), Means: mapping.Ignore})
	}
	return theory, practicum, a.log.Faults() == before && !a.log.Failed(row.Where(whole))
}

// byCredits makes the theory credits one meeting, and the practicum a part of its own
// with two periods a credit.
func (a *applier) byCredits(row *table.Row, means mapping.Meaning) []*table.Row {
	theory, practicum, ok := a.credits(row)
	if !ok {
		row.Derive(col.Meetings, "1", means)
		return []*table.Row{row}
	}
	var parts []*table.Row
	practical := row
	if theory > 0 {
		row.Derive(col.Meetings, a.fitting(row, a.periodsFor(row, theory)), means)
		parts, practical = append(parts, row), row.Clone()
		practical.Drop(col.Rooms, col.Fixed, col.RoomType, col.NoRoom) // they are the lecture's
		if practicum > 0 || !row.Filled(col.Credits, col.Total) {      // each part lists its share
			row.Derive(col.Credits, strconv.Itoa(theory), means)
		}
	}
	if practicum > 0 {
		practical.Derive(col.Credits, strconv.Itoa(practicum), means)
		if !practical.Filled(col.Part) || theory > 0 {
			practical.Set(col.Part, lab)
		}
		practical.Set(col.Activity, lab)
		practical.Derive(col.Meetings, a.fitting(row, a.periodsFor(row, 2*practicum)), means)
		parts = append(parts, practical)
		a.log.Note(a.courses().Place, "each practicum credit is two periods in a room of type lab, as the part %q",
			lab)
	}
	if len(parts) == 0 {
		a.log.Warn(row.Place(), "left out, as it has 0 credits")
	}
	return parts
}

// periodsFor counts a credit as a period, unless periods are as long as whole lectures.
func (a *applier) periodsFor(row *table.Row, credits int) int {
	const longPeriod = 90
	if a.week.minutes < longPeriod {
		return credits
	}
	a.log.Warn(mapping.Place{File: row.File, Sheet: row.Name},
		"the week's periods last %d minutes, so a credit is taken as %d minutes "+
			"and not as a period; to say otherwise, give lengths in a column meetings", a.week.minutes, creditMinutes)
	return (credits*creditMinutes + a.week.minutes - 1) / a.week.minutes
}

// fitting divides a length that is longer than any unbroken stretch of the week.
func (a *applier) fitting(row *table.Row, length int) string {
	run := a.week.run
	if run < 2 || length <= run || length > longestMeeting {
		return strconv.Itoa(length)
	}
	a.log.Warn(row.Place(), "it is longer than any unbroken stretch of the week, "+
		"so it is divided into several meetings")
	var lengths []string
	for n := (length + run - 1) / run; n > 0; n-- {
		each := (length + n - 1) / n
		lengths, length = append(lengths, strconv.Itoa(each)), length-each
	}
	return strings.Join(slices.Clip(lengths), "+")
}
