// Package keep turns a timetable's rows into hard limits on a problem, which
// every method and proof then honours as it does the tables' own.
package keep

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/rules"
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
		if row := ix.Row(problem.MeetingID(m), at); at.Placed() && k.pin(ix, problem.MeetingID(m), at) {
			pinned[Spot(row)]++
		}
	}
	for _, row := range rows {
		switch _, own := ix.ClassID(row.ClassKey); {
		case !row.Placed():
		case !own:
			k.close(ix, row)
		case pinned[Spot(row)] > 0:
			pinned[Spot(row)]--
		default:
			k.Misfits = append(k.Misfits, row)
		}
	}
	k.appoint(rows)
	return k, nil
}

// Spot is a row's class, time and room, by which it is known in any file.
func Spot(row problem.Meeting) problem.Meeting {
	rooms := strings.Join(slices.Sorted(strings.SplitSeq(row.Room, problem.RoomSeparator)), problem.RoomSeparator)
	return problem.Meeting{ClassKey: row.ClassKey, Day: row.Day, Start: row.Start, End: row.End, Room: rooms}
}

// pin refuses to move a pin of the tables' own, or to make one in the wrong number of rooms.
func (k *Kept) pin(ix *index.Index, m problem.MeetingID, at index.Place) bool {
	c, row := ix.Meetings[m].Class, ix.Row(m, at)
	class, number := &k.Problem.Classes[c], int(m-ix.Classes[c].First)
	pins := make([]problem.Pin, len(class.Meetings))
	copy(pins, class.Fixed)
	if own := pins[number]; own.Day != "" && (own.Day != row.Day || own.Start != row.Start) ||
		own.Room != "" && !ix.Meetings[m].Pin().SameRooms(at) || !ix.Counted(c, at) {
		return false
	}
	pins[number] = problem.Pin{Day: row.Day, Start: row.Start, Room: row.Room}
	class.Fixed = pins
	return true
}

// appoint leaves each class with a kept row only the lecturer that the row chose.
func (k *Kept) appoint(rows problem.Timetable) {
	free := k.Problem
	k.Problem = free.Staffed(rows)
	for c, before := range free.Classes {
		if class := &k.Problem.Classes[c]; len(class.Lecturers) > len(before.Lecturers) {
			class.Lecturers, class.LecturerChoices = before.Lecturers, class.Lecturers[len(before.Lecturers):]
		}
	}
}

// close takes the Lecturer of another department's row for a list of all who teach it.
func (k *Kept) close(ix *index.Index, row problem.Meeting) {
	var taken []problem.Target
	for _, name := range closedBy(ix.Problem, ix.Problem.RoomsIn(row.Room)) {
		taken = append(taken, problem.Target{Kind: problem.ForRoom, Name: name})
	}
	for name := range strings.SplitSeq(row.Lecturer, ";") {
		if _, known := ix.HolderID(problem.ForLecturer, strings.TrimSpace(name)); known {
			taken = append(taken, problem.Target{Kind: problem.ForLecturer, Name: strings.TrimSpace(name)})
		}
	}
	if _, inWeek := ix.DayID(row.Day); !inWeek || len(taken) == 0 || row.End <= row.Start {
		k.Idle = append(k.Idle, row)
		return
	}
	k.Foreign++
	for _, target := range taken {
		when := problem.Span{Day: row.Day, Start: row.Start, End: row.End}
		k.Problem.Rules = append(k.Problem.Rules, rules.Closing(target, when, fmt.Sprintf("kept for %s", row.ClassKey)))
	}
}

// closedBy lists the rooms in use, their parts, and every hall that holds any of those.
func closedBy(p *problem.Problem, used []string) []string {
	closed := map[string]bool{}
	for _, name := range used {
		closed[name] = true
	}
	spread := func(across func(part, hall string) (from, to string)) {
		for grown := true; grown; {
			grown = false
			for _, room := range p.Rooms {
				for _, hall := range room.PartOf {
					if from, to := across(room.Name, hall); closed[from] && !closed[to] {
						closed[to], grown = true, true
					}
				}
			}
		}
	}
	spread(func(part, hall string) (string, string) { return hall, part })
	spread(func(part, hall string) (string, string) { return part, hall })
	var names []string
	for _, room := range p.Rooms {
		if closed[room.Name] {
			names = append(names, room.Name)
		}
	}
	return names
}
