package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// taught is a class with the lecturer of one of its rows among its own.
func (e *edition) taught(class *index.Class, row problem.Meeting) *index.Class {
	if row.Lecturer == "" || len(class.Choices) == 0 {
		return class
	}
	staffed, source := *class, *class.Class
	staffed.Class, source.Lecturers = &source, append(slices.Clip(source.Lecturers), row.Lecturer)
	if h, known := e.ix.HolderID(problem.ForLecturer, row.Lecturer); known && !slices.Contains(class.Holders, h) {
		staffed.Holders = append(slices.Clip(class.Holders), h)
	}
	return &staffed
}

// teachers lists a meeting's lecturers, with its choices as one while none is made.
func (e *edition) teachers(m *entry) []string {
	if m.Lecturer != "" || len(m.class.Choices) == 0 {
		return m.class.Lecturers
	}
	return append(slices.Clip(m.class.Lecturers), strings.Join(m.class.LecturerChoices, " "+e.Say("or")+" "))
}

// weeksOf gives "Weeks 1–7" or "Odd weeks", and nothing for every week.
func (e *edition) weeksOf(class *index.Class) string {
	switch class.Weeks {
	case 0:
		return ""
	case problem.OddWeeks:
		return e.Say("Odd weeks")
	case problem.EvenWeeks:
		return e.Say("Even weeks")
	}
	label := e.Say("Weeks")
	if class.Weeks&(class.Weeks-1) == 0 {
		label = e.Say("Week")
	}
	return label + " " + strings.NewReplacer("-", "–", ";", ",", "odd", e.Say("odd"), "even",
		e.Say("even")).Replace(class.Weeks.String())
}

// roomsTaken lists the rooms that a row keeps others out of: its own, with their
// halls and parts.
func (e *edition) roomsTaken(row problem.Meeting) []string {
	names := e.Problem.RoomsIn(row.Room)
	for i, own := 0, len(names); i < own && e.ix.Uses.Halls; i++ {
		if r, known := e.ix.RoomID(names[i]); known {
			names = append(names, each(e.ix.Overlapping(r), e.ix.RoomName)...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// collides reports whether a meeting is in the way of another in its cell.
func (e *edition) collides(v view, m *entry, cell []*entry) bool {
	return slices.ContainsFunc(cell, func(other *entry) bool {
		inRoom := func(name string) bool { return slices.Contains(other.rooms, name) }
		return other != m && m.Start < other.End && other.Start < m.End && m.class.Weeks.Shares(other.class.Weeks) &&
			(v.Kind != problem.ForRoom || slices.ContainsFunc(e.roomsTaken(m.Meeting), inRoom))
	})
}

// load is what one lecturer teaches, in periods.
type load struct {
	Lecturer string             `json:"lecturer"`
	Load     int                `json:"load"`
	Min      int                `json:"min_load,omitzero"`
	Max      *int               `json:"max_load,omitzero"`
	Chosen   []problem.ClassKey `json:"chosen_for"`
}

// loads is nil unless the problem has lecturer choices or limits on loads.
func (e *edition) loads() []load {
	if e.Public || !e.ix.Uses.LecturerChoices && len(e.ix.Loads) == 0 {
		return nil
	}
	loads := make([]load, len(e.ix.Holders))
	for h, holder := range e.ix.Holders {
		if holder.Kind == problem.ForLecturer {
			loads[h] = load{Lecturer: holder.Name, Load: e.ix.PeriodsOf(holder.Classes...), Chosen: []problem.ClassKey{}}
		}
	}
	for c := range e.staffed.Classes {
		if class, chosen := &e.ix.Classes[c], e.chosenFor(problem.ClassID(c)); chosen != "" {
			l := &loads[class.Choices[slices.Index(class.LecturerChoices, chosen)]]
			l.Load, l.Chosen = l.Load+e.ix.PeriodsOf(problem.ClassID(c)), append(l.Chosen, class.Key())
		}
	}
	for _, lecturer := range e.Problem.Lecturers {
		h, _ := e.ix.HolderID(problem.ForLecturer, lecturer.Name)
		if loads[h].Min = max(0, lecturer.MinLoad); lecturer.MaxLoad != 0 {
			loads[h].Max = new(max(0, lecturer.MaxLoad))
		}
	}
	loads = where(loads, func(l load) bool {
		return l.Lecturer != "" && (!e.narrowed() || e.subject == problem.Target{Kind: problem.ForLecturer, Name: l.Lecturer})
	})
	order := naturalOrder()
	slices.SortStableFunc(loads, func(a, b load) int { return order(a.Lecturer, b.Lecturer) })
	return loads
}

// chosenFor is the lecturer that the timetable chose for a class, or empty.
func (e *edition) chosenFor(c problem.ClassID) string {
	if names := e.staffed.Classes[c].Lecturers; len(names) > len(e.ix.Classes[c].Lecturers) {
		return names[len(names)-1]
	}
	return ""
}

func (e *edition) loadTable() table {
	return table{
		e.Say("Teaching loads"),
		[]column{
			{Name: e.Say("Lecturer")}, {e.Say("Periods taught"), true}, {e.Say("Min load"), true}, {e.Say("Max load"), true},
			{Name: e.Say("Chosen for")},
		},
		each(e.loads(), func(l load) []string {
			row := []string{l.Lecturer, strconv.Itoa(l.Load), "", "", join(each(l.Chosen, className))}
			if l.Min > 0 {
				row[2] = strconv.Itoa(l.Min)
			}
			if l.Max != nil {
				row[3] = strconv.Itoa(*l.Max)
			}
			return row
		}),
	}
}
