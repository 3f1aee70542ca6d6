// Package strict reads the clean tables as a problem. It guesses nothing, reports
// every fault at its cell, and warns of what is valid but probably not meant.
package strict

import (
	"context"

	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// reader is the state of one reading.
type reader struct {
	ctx     context.Context // a reader lives for one call
	log     *table.Log
	tables  table.Set
	problem *problem.Problem
	origins map[mapping.Table][]*table.Row // the row behind each entry of the problem
	known   knownNames
}

// knownNames is every kind of name that the tables introduce.
type knownNames struct {
	rooms, types, courses, sections, parts, lecturers, groups, tags, students *table.Names
}

func newReader(ctx context.Context, log *table.Log, tables table.Set) *reader {
	r := &reader{ctx: ctx, log: log, tables: tables, problem: &problem.Problem{},
		origins: map[mapping.Table][]*table.Row{}}
	for name, t := range tables {
		if name != mapping.Week {
			r.origins[name] = t.Rows
		}
	}
	return r
}

// Read gives as much of the problem as can be read. Its classes are the rows of courses, in order.
func Read(ctx context.Context, log *table.Log, tables table.Set) *problem.Problem {
	r := newReader(ctx, log, tables)
	for _, step := range []func(){
		r.partChoices, r.collectNames, r.readWeek, r.readRooms, r.readCourses, r.readLecturers, r.readGroups,
		r.readRules,
		r.readEnrolments, r.validate, r.advise,
	} {
		if ctx.Err() == nil {
			step()
		}
	}
	return r.problem
}

// Week is as much of a week table as can be read, with nothing said of it.
func Week(ctx context.Context, week table.Table) problem.Week {
	r := newReader(ctx, &table.Log{}, table.Set{mapping.Week: &week})
	r.readWeek()
	return r.problem.Week
}

// RoomNames knows each room by its name, its code and its title.
func RoomNames(rooms []*table.Row) *table.Names {
	return table.NewNames().AddColumn(rooms, col.Room).AddAliases(rooms, col.Code, col.Room).
		AddAliases(rooms, col.Name, col.Room)
}

func (r *reader) collectNames() {
	rooms, courses := r.tables.Of(mapping.Rooms).Rows, r.tables.Of(mapping.Courses).Rows
	lecturers, groups := r.tables.Of(mapping.Lecturers).Rows, r.tables.Of(mapping.Groups).Rows
	names := table.NewNames
	r.known = knownNames{
		rooms:    RoomNames(rooms),
		types:    names().AddLists(rooms, col.Type),
		courses:  names().AddColumn(courses, col.Course),
		sections: names().AddColumn(courses, col.Section),
		parts:    names().AddColumn(courses, col.Part),
		students: names().AddLists(r.tables.Of(mapping.Enrolments).Rows, col.Student),
		tags:     names().AddLists(courses, col.Tags),
		groups:   names().AddLists(courses, col.Groups).AddColumn(groups, col.Group).AddLists(groups, col.PartOf),
		lecturers: names().AddLists(courses, col.Lecturers).AddLists(courses, col.LecturerChoices).
			AddColumn(lecturers, col.Lecturer).AddAliases(lecturers, col.Code, col.Lecturer),
	}
}
