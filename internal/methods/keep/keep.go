// Package keep turns a timetable's rows into hard limits on a problem, which
// every method and proof then honours as it does the tables' own.
package keep

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Kept is a problem with some rows held still.
type Kept struct {
	Problem *problem.Problem
	Foreign int               // rows of other classes that take a room or lecturer of the problem
	Idle    problem.Timetable // rows of other classes that take neither
	Misfits problem.Timetable // rows of its own classes that cannot be pinned
}

// Rows pins the rows of the problem's classes. A row of any other class closes
// its room and occupies its lecturers. The problem is left as it is.
func Rows(source *problem.Problem, rows problem.Timetable) (Kept, error) {
	ix, err := index.New(source)
	if err != nil {
		return Kept{}, err
	}
	p := *source
	p.Classes, p.Rules = slices.Clone(p.Classes), slices.Clone(p.Rules)
	k := Kept{Problem: &p}
	pinned := map[problem.Meeting]int{}
	for m, at := range ix.Places(rows) {
		if row := ix.Row(problem.MeetingID(m), at); at.Placed() && k.pin(ix, problem.MeetingID(m), row) {
			pinned[spot(row)]++
		}
	}
	for _, row := range rows {
		switch _, own := ix.ClassID(row.ClassKey); {
		case !row.Placed():
		case !own:
			k.close(ix, row)
		case pinned[spot(row)] > 0:
			pinned[spot(row)]--
		default:
			k.Misfits = append(k.Misfits, row)
		}
	}
	return k, nil
}

func spot(row problem.Meeting) problem.Meeting {
	return problem.Meeting{ClassKey: row.ClassKey, Day: row.Day, Start: row.Start, End: row.End, Room: row.Room}
}

// pin refuses to move a pin of the tables' own.
func (k *Kept) pin(ix *index.Index, m problem.MeetingID, row problem.Meeting) bool {
	c := ix.Meetings[m].Class
	class, number := &k.Problem.Classes[c], int(m-ix.Classes[c].First)
	pins := make([]problem.Pin, len(class.Meetings))
	copy(pins, class.Fixed)
	if own := pins[number]; own.Day != "" && (own.Day != row.Day || own.Start != row.Start) ||
		own.Room != "" && own.Room != row.Room {
		return false
	}
	pins[number] = problem.Pin{Day: row.Day, Start: row.Start, Room: row.Room}
	class.Fixed = pins
	return true
}

func (k *Kept) close(ix *index.Index, row problem.Meeting) {
	var taken []problem.Target
	if _, known := ix.RoomID(row.Room); known {
		taken = append(taken, problem.Target{Kind: problem.ForRoom, Name: row.Room})
	}
	if _, inWeek := ix.DayID(row.Day); !inWeek || len(taken) == 0 || row.End <= row.Start {
		k.Idle = append(k.Idle, row)
		return
	}
	k.Foreign++
	for _, target := range taken {
		k.Problem.Rules = append(k.Problem.Rules, problem.Rule{
			Kind: problem.Avoid, For: []problem.Target{target}, Weight: problem.Hard,
			When: problem.Times{{Day: row.Day, Start: row.Start, End: row.End}}, Label: fmt.Sprintf("kept for %s", row.ClassKey),
		})
	}
}
