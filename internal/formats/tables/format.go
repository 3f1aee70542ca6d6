package tables

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/problem"
)

// format gives the six clean tables, or everything that they cannot hold.
func format(p *problem.Problem) ([]sheet.Table, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := refusals(p); err != nil {
		return nil, err
	}
	s := newSpeller()
	s.tables(p)
	tables := s.tables(p)
	for _, t := range tables {
		if len(t.Rows) > 0 && isNumbering(slices.DeleteFunc(slices.Clone(t.Rows[0]), cell.IsBlank)) {
			t.Rows[0][0] = cell.Quote(t.Rows[0][0])
		}
	}
	return tables, nil
}

func refusals(p *problem.Problem) error {
	var errs []error
	for _, rule := range p.Rules {
		if rule.Count != nil {
			errs = append(errs, fmt.Errorf("the rule %q is a program's own function, which tables cannot hold; remove it first", rule.Kind))
		}
	}
	var given []problem.DayName
	for _, day := range p.Week {
		given = append(given, day.Name)
	}
	if !slices.EqualFunc(given, problem.NewWeek(problem.Hours{Days: given}), func(name problem.DayName, day problem.Day) bool { return name == day.Name }) {
		errs = append(errs, fmt.Errorf("the week runs %v, and tables hold weekdays only in order from Monday, Saturday or Sunday; reorder or rename the days", given))
	}
	return errors.Join(errs...)
}

func rowsOf[T any](entries []T, row func(T) []string) [][]string {
	rows := make([][]string, len(entries))
	for i, entry := range entries {
		rows[i] = row(entry)
	}
	return rows
}

const tag = field(problem.ForTag)

func (s *speller) tables(p *problem.Problem) []sheet.Table {
	catalogue := map[problem.Kind]problem.Entry{}
	for _, entry := range problem.Catalogue() {
		catalogue[entry.Kind] = entry
	}
	return []sheet.Table{
		{Name: weekTable, Columns: weekColumns(), Rows: weekRows(p.Week)},
		{Name: roomsTable, Columns: roomsColumns(), Rows: rowsOf(p.Rooms, s.room)},
		{Name: coursesTable, Columns: coursesColumns(), Rows: rowsOf(p.Classes, s.class)},
		{Name: lecturersTable, Columns: lecturersColumns(), Rows: rowsOf(p.Lecturers, s.lecturer)},
		{Name: groupsTable, Columns: groupsColumns(), Rows: rowsOf(p.Groups, s.group)},
		{Name: rulesTable, Columns: rulesColumns(), Rows: rowsOf(p.Rules, func(rule problem.Rule) []string { return s.rule(rule, catalogue[rule.Kind]) })},
	}
}

// weekRows gives successive days with the same periods one set of rows.
func weekRows(week problem.Week) [][]string {
	var rows [][]string
	for len(week) > 0 {
		n := 1
		for n < len(week) && follows(week[n-1].Name, week[n].Name) && slices.Equal(week[n].Periods, week[0].Periods) {
			n++
		}
		rows = append(rows, dayRows(dayRange(week[0].Name, week[n-1].Name), week[0].Periods)...)
		week = week[n:]
	}
	return rows
}

func dayRows(days string, periods []problem.Period) [][]string {
	var rows [][]string
	for len(periods) > 0 {
		first, n := periods[0], 1
		length := first.End - first.Start
		for n < len(periods) && periods[n] == (problem.Period{Start: periods[n-1].End, End: periods[n-1].End + length, Label: first.Label}) {
			n++
		}
		label := text(first.Label)
		if cell.IsBreak(label) {
			label = cell.Quote(label)
		}
		rows = append(rows, []string{days, first.Start.String(), periods[n-1].End.String(), number(int(length)), label})
		periods = periods[n:]
	}
	return rows
}

func (s *speller) room(r problem.Room) []string {
	return []string{
		s.name(colRoom, r.Name), number(r.Capacity), s.list(colType, r.Types), s.name(colBuilding, r.Building),
		times(r.Available), times(r.Unavailable),
	}
}

func (s *speller) class(c problem.Class) []string {
	return []string{
		s.name(colCourse, c.Course), s.name(colSection, c.Section), s.name(colPart, c.Part), text(c.Name),
		s.list(colLecturer, c.Lecturers), s.list(colGroup, c.Groups), number(c.Students), meetings(c.Meetings),
		s.list(colType, c.RoomTypes), s.list(colRoom, c.Rooms), yes(c.Roomless), s.pins(c.Fixed), s.list(tag, c.Tags),
	}
}

func (s *speller) lecturer(l problem.Lecturer) []string {
	return []string{s.name(colLecturer, l.Name), times(l.Available), times(l.Unavailable), times(l.Preferred)}
}

func (s *speller) group(g problem.Group) []string {
	return []string{s.name(colGroup, g.Name), number(g.Students), s.list(colGroup, g.PartOf), times(g.Available), times(g.Unavailable), times(g.Preferred)}
}

func (s *speller) rule(r problem.Rule, entry problem.Entry) []string {
	value, weight := "", number(int(r.Weight))
	if entry.Rooms != problem.Unused {
		value = s.list(colRoom, r.Rooms)
	} else if entry.Value != problem.Unused {
		value = strconv.Itoa(r.Value)
	}
	switch r.Weight {
	case problem.Hard:
		weight = "hard"
	case problem.Off:
		weight = "off"
	}
	return []string{string(r.Kind), s.targets(r.For), times(r.When), value, weight, number(r.Priority), text(r.Label)}
}
