package fitness

import (
	"errors"
	"fmt"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// entry is a placed meeting. Its periods lie in one day.
type entry struct {
	class  problem.ClassID
	start  problem.PeriodID
	length int // 0 only for a row that overlaps no period
	room   problem.RoomID

	offGrid *problem.Meeting // the row as given, when its times are not those of its periods
}

func (e entry) end() problem.PeriodID { return e.start + problem.PeriodID(e.length) }

// resolveRows turns the placed rows into entries, and reports every unknown name.
func resolveRows(ix *index.Index, timetable problem.Timetable) ([]entry, error) {
	if ix == nil {
		return nil, errors.New("the scorer has no problem; make it with NewScorer")
	}
	entries := make([]entry, 0, len(timetable))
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
		room, knownRoom := ix.RoomID(row.Room)
		if !knownRoom && row.Room != "" {
			unknown("room", row.Room)
		}
		if day, knownDay := ix.DayID(row.Day); knownDay {
			e := overlapped(ix, day, row)
			e.class, e.room = class, room
			entries = append(entries, e)
		} else if row.Placed() {
			unknown("day", string(row.Day))
		}
	}
	return entries, errors.Join(faults...)
}

// overlapped finds the periods that a row occupies.
func overlapped(ix *index.Index, day int, row *problem.Meeting) entry {
	first := ix.Days[day].First
	e := entry{start: first}
	for i, period := range ix.Problem.Week[day].Periods {
		if max(row.Start, period.Start) < min(row.End, period.End) {
			if e.length == 0 {
				e.start = first + problem.PeriodID(i)
			}
			e.length++
		}
	}
	if e.length == 0 || ix.Periods[e.start].Start != row.Start || ix.Periods[e.end()-1].End != row.End {
		e.offGrid = row
	}
	return e
}
