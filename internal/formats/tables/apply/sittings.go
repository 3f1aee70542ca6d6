package apply

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// sitting is a row of an old timetable at one time, or several that make one meeting.
type sitting struct {
	problem.Span
	row    *table.Row
	room   string
	pieces problem.Times // as typed, without the changeovers between them
}

// Sessions gives a row for each meeting of a row that has columns for several: Hari 1, Jam 1, Hari 2, Jam 2.
func Sessions(rows []*table.Row) []*table.Row {
	var sessions []*table.Row
	for _, row := range rows {
		typed := map[mapping.Meaning][]table.Cell{}
		for _, c := range row.Cells {
			if slices.Contains(col.Session(), c.Means) && !row.Clean {
				typed[c.Means] = append(typed[c.Means], c)
			}
		}
		n := max(len(typed[col.Day]), len(typed[col.Start]), len(typed[col.Time]))
		if n < 2 {
			sessions = append(sessions, row)
			continue
		}
		for i := range n {
			session, own := row.Clone(), ""
			for _, means := range col.Session() {
				if cells := typed[means]; len(cells) > 0 {
					if session.Put(cells[min(i, len(cells)-1)]); len(cells) == n && means != col.Room {
						own += cell.Key(cells[i].Text)
					}
				}
			}
			if i == 0 || strings.Trim(own, "0") != "" {
				sessions = append(sessions, session)
			}
		}
	}
	return sessions
}

func inherit(row, above *table.Row, meanings ...mapping.Meaning) {
	for _, means := range meanings {
		row.Inherit(above, means)
	}
}

func isPauseRow(row *table.Row) bool {
	return !row.Filled(col.Lecturers, col.Credits) &&
		slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return cell.IsBreak(c.Text) })
}

var number = pattern.Lazy(`\d+`)

// Slots is when a row met. A slot's end is 0 where only its start is given. Numbered
// periods are those of the week.
func Slots(row *table.Row, week problem.Week) problem.Times {
	days := daysOfRow(row)
	text := strings.Join(row.Entries(col.Time), "; ")
	if row.Filled(col.Start) {
		text = clockOf(row, col.Start) + "-" + cmp.Or(clockOf(row, col.End), text)
	}
	var named []string
	for _, day := range days {
		named = append(named, string(day))
	}
	slots := cell.Slots(strings.Join(named, ",") + " " + text)
	if date := dateOf(row); date != "" {
		for i := range slots {
			slots[i].Day = date
		}
	}
	if start, err := cell.Clock(row.ClockText(row.First(col.Start, col.Time))); slots == nil && err == nil &&
		!row.Filled(col.End) {
		if start < problem.At(6, 0) {
			start += problem.At(12, 0)
		}
		for _, day := range days {
			slots = append(slots, problem.Span{Day: day, Start: start})
		}
	}
	if text == "" {
		slots = numberedSlots(row, days, week)
	}
	return slices.DeleteFunc(slots, func(s problem.Span) bool { return s.Day == "" })
}

// dateOf is the day of a row that has a date and no weekday, as an exam has.
func dateOf(row *table.Row) problem.DayName {
	text := row.Text(col.Day)
	if serial, err := strconv.Atoi(row.Cell(col.Day).Stored); err == nil && serial > 36_000 {
		text = time.Date(1899, time.December, 30+serial, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
	}
	text = text[:min(len(text), len(time.DateOnly))]
	if _, err := time.Parse(time.DateOnly, text); err != nil || len(cell.DaysWithin(row.Text(col.Day))) > 0 {
		return ""
	}
	return problem.DayName(text)
}

func daysOfRow(row *table.Row) []problem.DayName {
	days := cell.DaysWithin(strings.Join(row.Entries(col.Day), ","))
	if n, err := strconv.Atoi(row.Text(col.Day)); err == nil && 1 <= n && n <= 7 {
		days = problem.Days(problem.Mon, problem.Sun)[n-1 : n]
	}
	if len(days) == 0 && !row.Filled(col.Day) {
		days = cell.DaysWithin(row.Under.Day)
	}
	return days
}

func clockOf(row *table.Row, means mapping.Meaning) string {
	if clock, err := cell.Clock(row.ClockText(means)); err == nil {
		return clock.String()
	}
	return row.Text(means)
}

func periodNumbers(row *table.Row) []int {
	var numbers []int
	for _, digits := range number().FindAllString(strings.Join(row.Entries(col.Period), " "), -1) {
		n, _ := strconv.Atoi(digits)
		numbers = append(numbers, n)
	}
	return numbers
}

func numberedSlots(row *table.Row, days []problem.DayName, week problem.Week) problem.Times {
	numbers := periodNumbers(row)
	var slots problem.Times
	for _, day := range week {
		if numbers != nil && slices.Contains(days, day.Name) && slices.Min(numbers) > 0 &&
			slices.Max(numbers) <= len(day.Periods) {
			first, last := day.Periods[slices.Min(numbers)-1], day.Periods[slices.Max(numbers)-1]
			slots = append(slots, problem.Span{Day: day.Name, Start: first.Start, End: last.End})
		}
	}
	return slots
}

// GiveEnds ends each span that has only a start at the next start that anything has,
// or after the usual distance between starts.
func GiveEnds(spans []*problem.Span) {
	var starts []problem.Clock
	for _, span := range spans {
		starts = append(starts, span.Start)
	}
	starts = slices.Compact(slices.Sorted(slices.Values(starts)))
	var gaps []int
	for i := 1; i < len(starts); i++ {
		gaps = append(gaps, int(starts[i]-starts[i-1]))
	}
	usual := problem.Clock(min(max(cmp.Or(commonest(gaps), 60), 30), 180))
	for _, span := range spans {
		if i, _ := slices.BinarySearch(starts, span.Start); span.End == 0 {
			span.End = min(span.Start+usual, problem.At(24, 0))
			if i+1 < len(starts) && starts[i+1] >= span.Start+usual/2 {
				span.End = min(span.End, starts[i+1])
			}
		}
	}
}

// sittings reads the rows' times. Those of rows with no course are empty slots.
func (a *applier) sittings(rows []*table.Row) (held []sitting, empty problem.Times, untimed []*table.Row) {
	var found []sitting
	for _, row := range rows {
		slots := Slots(row, a.week.Week)
		for _, slot := range slots {
			if minutes := statedMinutes(row); slot.End == 0 && minutes > 0 {
				slot.End = min(slot.Start+problem.Clock(minutes), problem.At(24, 0))
			} else if slot.End == 0 && row.Filled(col.Course) {
				a.log.Note(row.Place(), "no end is given, so the meeting is taken to last until the next start")
			}
			found = append(found, sitting{Span: slot, row: row, room: roomOf(row)})
		}
		if len(slots) == 0 && row.Filled(col.Course) {
			untimed = append(untimed, row)
		} else if !row.Filled(col.Course) && row.Shape != mapping.Grid && row.Filled(col.Lecturers, col.Groups,
			col.Section) {
			a.log.Warn(row.Place(), "left out, as it names no course").HidesClashes()
		}
	}
	spans := make([]*problem.Span, len(found))
	for i := range found {
		spans[i] = &found[i].Span
	}
	GiveEnds(spans)
	for _, s := range found {
		if s.pieces = (problem.Times{s.Span}); s.row.Filled(col.Course) {
			held = append(held, s)
		} else if s.row.Shape == mapping.Grid || !s.row.Filled(col.Lecturers, col.Groups, col.Section) {
			empty = append(empty, s.Span)
		}
	}
	return held, empty, untimed
}

// roomOf is a row's room, after its building and floor where those are read.
func roomOf(row *table.Row) string {
	if room := row.Text(col.Room); room == "" && !row.Filled(col.Building) || room != "" && isNoRoom(room) {
		return room
	}
	return strings.TrimSpace(strings.Join(row.Entries(col.Building), " ") + " " + row.Text(col.Room))
}

// lastsItsCredits gives a period to each credit where no row has more than its first period's number.
func lastsItsCredits(log *table.Log, rows []*table.Row) {
	starts := map[string]bool{}
	for _, row := range rows {
		numbers := periodNumbers(row)
		if len(numbers) > 1 || len(numbers) == 1 && starts[identity(row, col.Day, col.Course, col.Groups,
			col.Section)+strconv.Itoa(numbers[0]-1)] {
			return
		} else if len(numbers) == 1 {
			starts[identity(row, col.Day, col.Course, col.Groups, col.Section)+strconv.Itoa(numbers[0])] = true
		}
	}
	for _, row := range rows {
		credits, _ := cell.Number(row.Stored(row.First(col.Duration, col.Credits, col.Total)))
		if numbers := periodNumbers(row); len(numbers) == 1 && credits > 1 {
			row.Set(col.Period, strconv.Itoa(numbers[0])+"-"+strconv.Itoa(numbers[0]+credits-1))
			log.Note(row.Place(), "only the first period is given, so the meeting lasts a period for each credit")
		}
	}
}

// creditMinutes is the usual length of a credit.
const creditMinutes = 50

func statedMinutes(row *table.Row) int {
	means := row.First(col.Minutes, col.Duration, col.Credits, col.Total)
	n, _ := cell.Number(row.Stored(means))
	return min(n, 24*60) * map[mapping.Meaning]int{col.Minutes: 1, col.Duration: 60, col.Credits: creditMinutes,
		col.Total: creditMinutes}[means]
}
