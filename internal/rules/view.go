package rules

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Held is a placed meeting. Its periods lie in one day.
type Held struct {
	index.Place
	End   problem.PeriodID // one past its last period
	Class problem.ClassID
	Ref   int32 // the search's MeetingID, or the checker's row
}

// Length is in periods.
func (h Held) Length() int { return int(h.End - h.Start) }

// View is a problem with the scratch space that counts need. It belongs to one goroutine.
type View struct {
	*index.Index
	// OffGrid holds, by Ref, the rows whose times are not those of their periods.
	OffGrid map[int32]problem.Meeting
	// Given is the timetable whose rows Ref counts, if there is one.
	Given problem.Timetable
	// Spots gathers, while Locating is set, the violations that counts pin on two meetings.
	Spots    []Spot
	Locating bool

	rows          []problem.Meeting
	inWeek, worst []Held
	week          []uint64
	tallies       []int32
}

// Spot is one violation, between two meetings and over some periods.
type Spot struct {
	Meetings    [2]Held
	First, Last problem.PeriodID
}

// spot counts one violation.
func (v *View) spot(a, b Held, first, last problem.PeriodID) int {
	if v.Locating {
		v.Spots = append(v.Spots, Spot{[2]Held{a, b}, first, last})
	}
	return 1
}

// Row names a meeting.
func (v *View) Row(h Held) problem.Meeting {
	if row, ok := v.OffGrid[h.Ref]; ok {
		return row
	}
	span := v.Span(h.Start, h.End-1)
	class := &v.Classes[h.Class]
	row := problem.Meeting{ClassKey: class.Key(), Day: span.Day, Start: span.Start, End: span.End}
	if v.Given != nil {
		row.Room, row.Lecturer = v.Given[h.Ref].Room, v.Given[h.Ref].Lecturer
		return row
	}
	if row.Room = v.RoomNames(h.Place); h.With.Lecturer() != index.NotChosen {
		row.Lecturer = class.LecturerChoices[h.With.Lecturer()]
	}
	return row
}

// Span names the periods from first to last, of one day.
func (v *View) Span(first, last problem.PeriodID) problem.Span {
	from := &v.Periods[first]
	return problem.Span{Day: v.Days[from.Day].Name, Start: from.Start, End: v.Periods[last].End}
}

// DayOf is the position of a meeting's day.
func (v *View) DayOf(h Held) int { return v.Periods[h.Start].Day }

// Mask is the positions that a meeting occupies in its day.
func (v *View) Mask(h Held) uint64 { return (1<<h.Length() - 1) << v.Periods[h.Start].Position }

// CutDay parts the first day's meetings from the rest of a list that is not empty.
func (v *View) CutDay(list []Held) (first, rest []Held) {
	n, day := 1, &v.Days[v.DayOf(list[0])]
	for n < len(list) && int(list[n].Start-day.First) < day.Count {
		n++
	}
	return list[:n], list[n:]
}

// Busy is each day's occupied periods, until the next call.
func (v *View) Busy(list []Held) []uint64 {
	if v.week == nil {
		v.week = make([]uint64, len(v.Days))
	}
	clear(v.week)
	for _, h := range list {
		v.week[v.DayOf(h)] |= v.Mask(h)
	}
	return v.week
}

// follows reports whether later starts in the period that neighbours earlier's last.
func (v *View) follows(earlier, later Held) bool {
	return earlier.End == later.Start && v.Periods[earlier.End-1].Run > 1
}

// tally gives how many different keys the meetings have, and how many have the
// commonest. A negative key is passed over.
func (v *View) tally(list []Held, key func(Held) int) (different, commonest int) {
	for _, h := range list {
		if k := key(h); k >= 0 {
			if k >= len(v.tallies) {
				v.tallies = append(v.tallies, make([]int32, 2*k+1)...)
			}
			v.tallies[k]++
			different, commonest = different+oneIf(v.tallies[k] == 1), max(commonest, int(v.tallies[k]))
		}
	}
	for _, h := range list {
		if k := key(h); k >= 0 {
			v.tallies[k] = 0
		}
	}
	return different, commonest
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
