package apply

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// foldTimetable makes an old timetable's rows into classes: the rows of one class are
// its meetings, and their times give the lengths and, if nothing else does, the week.
func (a *applier) foldTimetable() {
	t := a.courses()
	if !a.fromTimetable() || t.Broken {
		return
	}
	lastsItsCredits(a.log, t.Rows)
	held, empty, untimed := a.sittings(t.Rows)
	if len(held) == 0 {
		if t.Broken, t.Rows = true, nil; a.week.count > 0 || !a.tables.Of(mapping.Timetable).Has(col.Period) {
			a.log.Fail(t.Place, "no row has a course, a day and hours that can be read, as in Mon and 08:00-09:40").
				Try(mapping.Fix{Sheet: cmp.Or(t.Place.Sheet, t.Place.File), Table: mapping.Courses})
		}
		return
	}
	a.nameRooms(held)
	a.takeWeek(held, empty)
	a.held, t.Rows = map[*table.Row][]sitting{}, nil
	for _, meetings := range byClass(a.joinShared(held)) {
		for _, class := range byDayApart(joinSuccessive(meetings)) {
			t.Rows = append(t.Rows, a.class(class))
		}
	}
	a.warnOfRounding()
	for _, row := range untimed {
		if isUnscheduled(row) {
			a.log.Warn(row.Place(), "left out, as it has no weekly meeting: its day and hours are placeholders")
			continue
		}
		if a.mapping.ExactTimes || !row.Filled(col.Day, col.Start, col.Time, col.Period) {
			a.log.Warn(row.Place(), "left out, as it has no day and hours that can be read").HidesClashes()
			continue
		}
		length := a.week.of(cmp.Or(statedMinutes(row), 2*a.week.minutes))
		row.Set(col.Meetings, strconv.Itoa(min(length, max(1, a.week.run))))
		a.log.Warn(row.Place(),
			"its day and hours cannot be read, so its length is taken from its credits, or as two periods")
		t.Rows = append(t.Rows, row)
	}
	a.loosenOverfullGroups()
	a.log.Note(t.Place, "read as an old timetable, which gives %d classes and their lengths; nothing is pinned",
		len(t.Rows))
}

func (a *applier) takeWeek(held []sitting, empty problem.Times) {
	var spans problem.Times
	for _, s := range held {
		spans = append(spans, s.Span)
	}
	switch t := a.courses(); {
	case a.mapping.ExactTimes:
		a.setWeek(exactWeek(spans))
	case !a.tables.Of(mapping.Week).Found:
		days := daysOf(spans)
		empty = slices.DeleteFunc(empty, func(s problem.Span) bool { return !slices.Contains(days, s.Day) })
		spans = append(spans, empty...)
		week := a.fitWeek(oldWeek(spans, len(empty) > 0), held, spans)
		a.weekIsGuessed = true
		a.log.Note(t.Place, "the week is taken from the days and hours seen: %q", strings.Join(week, "; "))
	}
	a.measureWeek()
}

// byClass gathers the sittings that have one course, students and lecturers, and one kind of room.
func byClass(held []sitting) [][]sitting {
	var classes [][]sitting
	index := map[string]int{}
	for _, s := range held {
		key := identity(s.row, col.Course, col.Name, col.Section, col.Part, col.Groups, col.Lecturers,
			col.LecturerChoices,
			col.Weeks) +
			strconv.FormatBool(isLab(s.room)) + strconv.FormatBool(s.room == "") +
			strconv.Itoa(strings.Count(s.room, ";"))
		if _, seen := index[key]; !seen {
			index[key], classes = len(classes), append(classes, nil)
		}
		classes[index[key]] = append(classes[index[key]], s)
	}
	return classes
}

// joinSuccessive makes one meeting of the slots that follow each other in one room.
func joinSuccessive(slots []sitting) []sitting {
	order := problem.Days(problem.Mon, problem.Sun)
	slices.SortStableFunc(slots, func(a, b sitting) int {
		return cmp.Or(slices.Index(order, a.Day)-slices.Index(order, b.Day), cmp.Compare(a.Day, b.Day),
			cmp.Compare(a.room, b.room), cmp.Compare(a.Start, b.Start))
	})
	meetings := slots[:1]
	for _, s := range slots[1:] {
		const longestJoined = 5 * 60 // beyond it they are two meetings, or two sections that nothing names
		last := &meetings[len(meetings)-1]
		credits, _ := cell.Number(last.row.Stored(last.row.First(col.Credits, col.Total)))
		whole := credits > 1 && int(last.End-last.Start) >= credits*creditMinutes &&
			s.End-s.Start >= last.End-last.Start
		if !whole && s.Day == last.Day && s.room == last.room && last.End <= s.Start &&
			s.Start <= last.End+changeover &&
			s.End-last.Start <= longestJoined {
			last.End, last.pieces = s.End, append(last.pieces, s.Span)
		} else {
			meetings = append(meetings, s)
		}
	}
	return meetings
}

// byDayApart gives a second meeting on one day a class of its own, as a class meets once a day.
func byDayApart(meetings []sitting) [][]sitting {
	var classes [][]sitting
	onDay := map[problem.DayName]int{}
	for _, m := range meetings {
		if onDay[m.Day] == len(classes) {
			classes = append(classes, nil)
		}
		classes[onDay[m.Day]] = append(classes[onDay[m.Day]], m)
		onDay[m.Day]++
	}
	return classes
}

func (a *applier) class(meetings []sitting) *table.Row {
	row := meetings[0].row.Clone()
	var lengths []string
	for _, m := range meetings {
		lengths = append(lengths, strconv.Itoa(a.length(m)))
	}
	row.Derive(col.Meetings, strings.Join(lengths, "+"), row.First(col.Time, col.Start, col.Period))
	if n := len(cell.List(meetings[0].room, ";")); n > 1 &&
		!strict.RoomNames(a.tables.Of(mapping.Rooms).Rows).Knows(meetings[0].room) {
		row.Derive(col.RoomCount, strconv.Itoa(n), col.Room)
	}
	if room := meetings[0].room; room == "" {
		row.Set(col.NoRoom, "yes")
	} else if isLab(room) && !a.mapping.ExactTimes {
		row.Set(col.Activity, lab)
	} else {
		row.Drop(col.Activity)
	}
	a.held[row] = meetings
	return row
}

// length counts a meeting's periods: those that it covers exactly, or else by its minutes.
func (a *applier) length(m sitting) int {
	covered := a.periodsWithin(m.Span)
	if n := len(covered); a.mapping.ExactTimes || n > 0 && covered[0].Start == m.Start && covered[n-1].End == m.End {
		return max(1, min(n, a.week.run))
	}
	minutes := 0
	for _, piece := range m.pieces {
		minutes += int(piece.End - piece.Start)
	}
	if a.week.minutes <= 2*changeover { // such periods have no changeover of their own
		minutes = max(minutes, int(m.End-m.Start))
	}
	return min(a.week.of(minutes), max(1, a.week.run))
}

func (a *applier) periodsOn(name problem.DayName) []problem.Period {
	if i := slices.IndexFunc(a.week.Week, func(day problem.Day) bool { return day.Name == name }); i >= 0 {
		return a.week.Week[i].Periods
	}
	return nil
}

func (a *applier) periodsWithin(span problem.Span) []problem.Period {
	return slices.DeleteFunc(slices.Clone(a.periodsOn(span.Day)), func(p problem.Period) bool {
		return p.End <= span.Start || p.End > span.End
	})
}

func (a *applier) oldTimetable() []Held {
	var held []Held
	for i, row := range a.courses().Rows {
		for _, m := range a.held[row] {
			held = append(held, Held{i, a.rounding(m), m.room})
		}
	}
	return held
}

func weeksOf(s sitting) problem.Weeks {
	weeks, _ := cell.Weeks(s.row.Text(col.Weeks)) // a fault is reported when the class is read
	return weeks
}

// loosenOverfullGroups takes a group whose classes nearly fill the week, and often
// overlapped before, for more than one set of students. Those classes may overlap again.
func (a *applier) loosenOverfullGroups() {
	byGroup, load := map[string][]sitting{}, map[string]int{}
	var names []string
	for _, row := range a.courses().Rows {
		for _, group := range row.Entries(col.Groups) {
			if byGroup[group] == nil && a.held[row] != nil {
				names = append(names, group)
			}
			for _, m := range a.held[row] {
				m.row = row
				byGroup[group], load[group] = append(byGroup[group], m), load[group]+a.length(m)
			}
		}
	}
	for _, group := range names {
		meetings := byGroup[group]
		slices.SortFunc(meetings, func(a, b sitting) int {
			return cmp.Or(cmp.Compare(a.Day, b.Day), cmp.Compare(a.Start, b.Start))
		})
		var overlapped []*table.Row
		for i, last := 1, 0; i < len(meetings); i++ {
			if overlap(meetings[last].Span, meetings[i].Span) && weeksOf(meetings[last]).Shares(weeksOf(meetings[i])) {
				overlapped = append(overlapped, meetings[last].row, meetings[i].row)
			}
			if meetings[i].Day != meetings[last].Day || meetings[i].End > meetings[last].End {
				last = i
			}
		}
		if a.mapping.ExactTimes || len(overlapped) == 0 || a.week.count == 0 || 3*load[group] <= 2*a.week.count {
			continue
		}
		for _, row := range overlapped {
			row.Set(col.Elective, "elective")
		}
		a.log.Warn(overlapped[0].Place(),
			"the group %s has %d of the week's %d periods, so it is not one set of students: "+
				"its classes that overlapped another may overlap each other again", group, load[group], a.week.count).
			HidesClashes()
	}
}
