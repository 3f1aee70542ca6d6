package fitness

import (
	"errors"
	"fmt"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// entry is a placed meeting. Its length is 0 only for a row that overlaps no period.
type entry = rules.Held

// placed is a timetable's placed rows.
type placed struct {
	entries []entry
	offGrid map[int32]problem.Meeting // by Ref: the rows whose times are not those of their periods
	given   problem.Timetable

	chosen index.Sectioning
	strays []problem.Enrolment
}

// resolveRows turns the placed rows into entries, and reports every unknown name.
func resolveRows(ix *index.Index, timetable problem.Timetable) (placed, error) {
	if ix == nil {
		return placed{}, errors.New("the scorer has no problem; make it with NewScorer")
	}
	rows := placed{entries: make([]entry, 0, len(timetable)), offGrid: map[int32]problem.Meeting{}, given: timetable}
	rows.chosen, rows.strays = ix.Sectioning(timetable)
	var faults []error
	for i := range timetable {
		row := &timetable[i]
		unknown := func(what, name string) {
			faults = append(faults, fmt.Errorf("timetable row %d: the problem has no %s %q", i+1, what, name))
		}
		class, knownClass := ix.ClassID(row.ClassKey)
		if !knownClass {
			unknown("class", row.ClassKey.String())
		}
		at := ix.PlaceOf(class, index.Nowhere, row.Room, row.Lecturer)
		if ix.RoomName(at.Room) != row.Room {
			for _, name := range ix.Problem.RoomsIn(row.Room) {
				if _, known := ix.RoomID(name); !known {
					unknown("room", name)
				}
			}
		}
		if day, knownDay := ix.DayID(row.Day); knownDay {
			e := overlapped(ix, day, row)
			e.Class, e.Place, e.Ref = class, at.At(e.Start), int32(i)
			rows.entries = append(rows.entries, e)
			if occupiesNothing(e) || ix.Periods[e.Start].Start != row.Start || ix.Periods[e.End-1].End != row.End {
				rows.offGrid[e.Ref] = *row
			}
		} else if row.Placed() {
			unknown("day", string(row.Day))
		}
	}
	return rows, errors.Join(faults...)
}

// overlapped finds the periods that a row occupies.
func overlapped(ix *index.Index, day int, row *problem.Meeting) entry {
	first := ix.Days[day].First
	e := entry{Place: index.Place{Start: first}, End: first}
	for i, period := range ix.Problem.Week[day].Periods {
		if max(row.Start, period.Start) < min(row.End, period.End) {
			if occupiesNothing(e) {
				e.Start = first + problem.PeriodID(i)
			}
			e.End = first + problem.PeriodID(i+1)
		}
	}
	return e
}
