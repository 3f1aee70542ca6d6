package sequential

import (
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Free is what remains of one room on one day: the periods in which it is neither
// in use nor closed.
type Free struct {
	Room    string          `json:"room"`
	Day     problem.DayName `json:"day"`
	Periods int             `json:"periods"`
	Spans   []problem.Span  `json:"spans"` // each unbroken stretch of them
}

func freeSlots(s *incremental.State) []Free {
	ix, barred := s.Index, barredToAll(s.Index)
	var slots []Free
	for r, room := range ix.Problem.Rooms {
		for _, day := range ix.Days {
			free := Free{Room: room.Name, Day: day.Name, Spans: []problem.Span{}}
			joins := false
			for t := day.First; t < day.First+problem.PeriodID(day.Count); t++ {
				period := ix.Periods[t]
				open := !barred.Has(period) && s.Occupant(&s.Meetings[0], t, problem.RoomID(r)) == incremental.Nobody
				if open {
					free.add(period.Period, joins)
				}
				joins = open && period.Run > 1
			}
			slots = append(slots, free)
		}
	}
	return slots
}

func (f *Free) add(period problem.Period, joins bool) {
	if !joins {
		f.Spans = append(f.Spans, problem.Span{Day: f.Day, Start: period.Start})
	}
	f.Spans[len(f.Spans)-1].End = period.End
	f.Periods++
}

// barredToAll is the periods that a hard rule for everything takes away, such as
// the Friday prayer.
func barredToAll(ix *index.Index) index.PeriodSet {
	barred := make(index.PeriodSet, len(ix.Days))
	for _, rule := range ix.Rules {
		if !rule.Hard || len(rule.Source.For) > 0 {
			continue
		}
		for d, open := range rules.OpenPeriods(ix, &rule) {
			barred[d] |= ^open
		}
	}
	return barred
}
