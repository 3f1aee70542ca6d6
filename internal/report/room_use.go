package report

import (
	"slices"
	"strconv"

	"github.com/jadual-go/jadual/problem"
)

// share is a part of a whole.
type share struct{ Part, Whole int }

// Percent is rounded, and 0 when there is no whole.
func (s share) Percent() int {
	if s.Whole == 0 {
		return 0
	}
	return (100*s.Part + s.Whole/2) / s.Whole
}

func (s share) String() string {
	if s.Whole == 0 {
		return ""
	}
	return strconv.Itoa(s.Percent()) + "%"
}

func (s share) plus(other share) share { return share{s.Part + other.Part, s.Whole + other.Whole} }

// roomUse counts a room's periods in use in any week, out of those that it is available or used.
type roomUse struct {
	Room   string
	Seats  string
	Days   []share
	Week   share
	Filled share // students out of seats, over the used periods whose head count is known
}

// roomUses is empty for one group or lecturer, whose share of a room says nothing.
func (e *edition) roomUses() []roomUse {
	held := map[string][]*entry{}
	for _, m := range e.entries {
		for _, name := range e.roomsTaken(m.Meeting) {
			held[name] = append(held[name], m)
		}
	}
	rooms := where(e.Problem.Rooms, func(room problem.Room) bool {
		return !e.narrowed() || e.subject == problem.Target{Kind: problem.ForRoom, Name: room.Name}
	})
	return each(rooms, func(room problem.Room) roomUse {
		use := roomUse{Room: room.Name}
		if room.Capacity != 0 {
			use.Seats = strconv.Itoa(max(0, room.Capacity))
		}
		for _, day := range e.Problem.Week {
			used, filled := dayUse(room, day, where(held[room.Name], func(m *entry) bool { return m.Day == day.Name }))
			use.Days, use.Week, use.Filled = append(use.Days, used), use.Week.plus(used), use.Filled.plus(filled)
		}
		return use
	})
}

func dayUse(room problem.Room, day problem.Day, held []*entry) (used, filled share) {
	for _, p := range day.Periods {
		i := slices.IndexFunc(held, func(m *entry) bool { return m.Start < p.End && p.Start < m.End })
		open := !room.Unavailable.Overlaps(day.Name, p) && (len(room.Available) == 0 || room.Available.Contains(day.Name, p))
		switch {
		case i >= 0:
			used = used.plus(share{1, 1})
			if size := held[i].class.Size; size > 0 && room.Capacity > 0 && held[i].Room == room.Name {
				filled = filled.plus(share{size, room.Capacity})
			}
		case open:
			used.Whole++
		}
	}
	return used, filled
}

func (e *edition) roomUseTable() table {
	return table{
		e.Say("Room use"),
		[]column{
			{Name: e.Say("Room")}, {e.Say("Seats"), true}, {e.Say("Periods in use"), true},
			{e.Say("Time in use"), true}, {e.Say("Seats filled"), true},
		},
		each(e.roomUses(), func(u roomUse) []string {
			return []string{u.Room, u.Seats, strconv.Itoa(u.Week.Part), u.Week.String(), u.Filled.String()}
		}),
	}
}
