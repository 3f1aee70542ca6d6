package tables

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/layout"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// Format gives the clean tables, or everything that they cannot hold.
func Format(p *problem.Problem) ([]sheet.Table, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := refusals(p); err != nil {
		return nil, err
	}
	s := newSpeller()
	s.roomsIn = p.RoomsIn
	s.tables(p)
	tables := s.tables(p)
	for _, t := range tables {
		if len(t.Rows) > 0 && layout.IsNumbering(slices.DeleteFunc(slices.Clone(t.Rows[0]), cell.IsBlank)) {
			t.Rows[0][0] = cell.Quote(t.Rows[0][0])
		}
	}
	return tables, nil
}

func refusals(p *problem.Problem) error {
	var errs []error
	named := map[problem.Kind]bool{}
	for _, rule := range p.Rules {
		if rule.Own() && !named[rule.Kind] {
			named[rule.Kind] = true
			name := strconv.Quote(string(rule.Kind))
			if rule.Label != "" {
				name += " (" + rule.Label + ")"
			}
			errs = append(errs, fmt.Errorf("the rule %s is a program's own function, which tables cannot hold; "+
				"remove it first", name))
		}
	}
	var given []problem.DayName
	for _, day := range p.Week {
		given = append(given, day.Name)
	}
	if !slices.EqualFunc(given, problem.NewWeek(problem.Hours{Days: given}),
		func(name problem.DayName, day problem.Day) bool { return name == day.Name }) {
		errs = append(errs, fmt.Errorf("the week runs %v, and tables hold weekdays only in order from Monday, "+
			"Saturday or Sunday; reorder or rename the days", given))
	}
	return errors.Join(errs...)
}

// line is one row to write. A column that it leaves out is blank.
type line map[mapping.Meaning]string

func tableOf[T any](name mapping.Table, entries []T, spell func(T) line) sheet.Table {
	t, columns := sheet.Table{Name: string(name)}, schema.Of(name).CleanColumns()
	for _, c := range columns {
		t.Columns = append(t.Columns, c.Column)
	}
	for _, entry := range entries {
		texts, row := spell(entry), make([]string, len(columns))
		for i, c := range columns {
			row[i] = texts[c.Means]
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

const tag = mapping.Meaning(problem.ForTag)

func (s *speller) tables(p *problem.Problem) []sheet.Table {
	catalogue := map[problem.Kind]problem.Entry{}
	for _, entry := range problem.Catalogue() {
		catalogue[entry.Kind] = entry
	}
	tables := []sheet.Table{
		tableOf(mapping.Week, weekRows(p.Week), func(row line) line { return row }),
		tableOf(mapping.Rooms, p.Rooms, s.room),
		tableOf(mapping.Courses, p.Classes, s.class),
		tableOf(mapping.Lecturers, p.Lecturers, s.lecturer),
		tableOf(mapping.Groups, p.Groups, s.group),
		tableOf(mapping.Rules, p.Rules, func(rule problem.Rule) line { return s.rule(rule, catalogue[rule.Kind]) }),
	}
	if len(p.Enrolments) > 0 {
		tables = append(tables, tableOf(mapping.Enrolments, p.Enrolments, s.enrolment))
	}
	return tables
}

// weekRows gives successive days with the same periods one set of rows.
func weekRows(week problem.Week) []line {
	var rows []line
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

func dayRows(days string, periods []problem.Period) []line {
	var rows []line
	for len(periods) > 0 {
		first, n := periods[0], 1
		length := first.End - first.Start
		for n < len(periods) && !first.RunsOn &&
			periods[n] == (problem.Period{Start: periods[n-1].End, End: periods[n-1].End + length,
				Label: first.Label}) {
			n++
		}
		label := text(first.Label)
		if cell.IsBreak(label) {
			label = cell.Quote(label)
		}
		rows = append(rows, line{
			col.Day: days, col.Start: first.Start.String(), col.End: periods[n-1].End.String(),
			col.Minutes: number(int(length)), col.Label: label, col.RunsOn: yes(first.RunsOn),
		})
		periods = periods[n:]
	}
	return rows
}

func (s *speller) room(r problem.Room) line {
	return line{
		col.Room:        s.name(col.Room, r.Name),
		col.Capacity:    number(r.Capacity),
		col.Type:        s.list(col.Type, r.Types),
		col.Building:    s.name(col.Building, r.Building),
		col.Available:   times(r.Available),
		col.Unavailable: times(r.Unavailable),
		col.PartOf:      s.list(col.Room, r.PartOf),
		col.ExtraRooms:  s.needs(r.ExtraRooms),
	}
}

func (s *speller) class(c problem.Class) line {
	return line{
		col.Course:    s.name(col.Course, c.Course),
		col.Section:   s.name(col.Section, c.Section),
		col.Part:      s.name(col.Part, c.Part),
		col.Name:      text(c.Name),
		col.Lecturers: s.list(col.Lecturer, c.Lecturers),
		col.Groups:    s.list(col.Group, c.Groups),
		col.Students:  number(c.Students),
		col.Meetings:  meetings(c.Meetings),
		col.RoomType:  s.list(col.Type, c.RoomTypes),
		col.Rooms:     s.list(col.Room, c.Rooms),
		col.NoRoom:    yes(c.Roomless),
		col.Fixed:     s.pins(c.Fixed),
		col.Limit:     number(c.Limit),
		col.Tags:      s.list(tag, c.Tags),

		col.Weeks:           c.Weeks.String(),
		col.LecturerChoices: s.joined(col.Lecturer, c.LecturerChoices, "; "),
		col.RoomCount:       roomCount(c.RoomCount),
		col.ExtraRooms:      s.needs(c.ExtraRooms),
	}
}

func (s *speller) lecturer(l problem.Lecturer) line {
	return line{
		col.Lecturer:    s.name(col.Lecturer, l.Name),
		col.Available:   times(l.Available),
		col.Unavailable: times(l.Unavailable),
		col.Preferred:   times(l.Preferred),
		col.MinLoad:     number(l.MinLoad),
		col.MaxLoad:     number(l.MaxLoad),
	}
}

func (s *speller) group(g problem.Group) line {
	return line{
		col.Group:       s.name(col.Group, g.Name),
		col.Students:    number(g.Students),
		col.PartOf:      s.list(col.Group, g.PartOf),
		col.Available:   times(g.Available),
		col.Unavailable: times(g.Unavailable),
		col.Preferred:   times(g.Preferred),
	}
}

func (s *speller) enrolment(e problem.Enrolment) line {
	return line{
		col.Student: s.name(col.Student, e.Student),
		col.Course:  s.name(col.Course, e.Course),
		col.Section: s.name(col.Section, e.Section),
	}
}

func (s *speller) rule(r problem.Rule, entry problem.Entry) line {
	value, weight := "", number(int(r.Weight))
	if entry.Rooms != problem.Unused {
		value = s.list(col.Room, r.Rooms)
	} else if entry.Value != problem.Unused {
		value = strconv.Itoa(r.Value)
	}
	switch r.Weight {
	case problem.Hard:
		weight = "hard"
	case problem.Off:
		weight = "off"
	}
	return line{
		col.Rule:     string(r.Kind),
		col.For:      s.targets(r.For),
		col.When:     times(r.When),
		col.Value:    value,
		col.Weight:   weight,
		col.Priority: number(r.Priority),
		col.Label:    text(r.Label),
	}
}
