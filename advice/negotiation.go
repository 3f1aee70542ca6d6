package advice

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Negotiation is what a timetable asks of one lecturer whose wishes it breaks.
type Negotiation struct {
	Lecturer string        `json:"lecturer"`
	Cost     int           `json:"cost"`  // of the broken soft wishes, all priorities together
	Hours    problem.Times `json:"hours"` // all that the lecturer is asked to accept
	Requests []Request     `json:"requests"`
	Message  string        `json:"message"` // one sentence; each request has its own
}

// Request is one meeting that goes against a lecturer's wishes.
type Request struct {
	Meeting      problem.Meeting `json:"meeting"`
	Rules        []problem.Kind  `json:"rules"`
	Hours        problem.Times   `json:"hours"`        // the part of the meeting that is unwanted
	Alternatives []Suggestion    `json:"alternatives"` // that suit the lecturer better, cheapest first
	Message      string          `json:"message"`
}

func (w *wishes) negotiation() Negotiation {
	n := Negotiation{Lecturer: w.name, Cost: w.report.KFO(), Hours: problem.Times{}, Requests: []Request{}}
	kinds := map[problem.Meeting][]problem.Kind{}
	for _, v := range w.report.Violations {
		for _, row := range v.Meetings {
			kinds[row] = distinct(append(kinds[row], v.Rule))
		}
	}
	rows := slices.DeleteFunc(distinct(slices.Clone(w.rows)), func(row problem.Meeting) bool { return kinds[row] == nil })
	slices.SortStableFunc(rows, func(a, b problem.Meeting) int { return compareTimes(w.ix, a, b) })
	for _, row := range rows {
		r := Request{Meeting: row, Rules: kinds[row], Hours: w.unwanted(row, kinds[row]), Alternatives: []Suggestion{}}
		r.Message = fmt.Sprintf("%s at %s asks %s to accept %s (%s)",
			row.ClassKey, where(row), w.name, r.Hours, phrase.List(r.Rules))
		n.Requests, n.Hours = append(n.Requests, r), append(n.Hours, r.Hours...)
	}
	n.Hours = distinct(n.Hours)
	n.Message = fmt.Sprintf("%s is asked to accept %s, in %s, at a cost of %d",
		w.name, phrase.Join(n.Hours, "; "), phrase.Count(len(rows), "meeting"), n.Cost)
	return n
}

func compareTimes(ix *index.Index, a, b problem.Meeting) int {
	one, _ := ix.DayID(a.Day)
	other, _ := ix.DayID(b.Day)
	return cmp.Or(cmp.Compare(one, other), cmp.Compare(a.Start, b.Start))
}

// unwanted is the periods of a meeting that wishes on times object to, or else
// all of it.
func (w *wishes) unwanted(row problem.Meeting, kinds []problem.Kind) problem.Times {
	if !slices.ContainsFunc(kinds, func(kind problem.Kind) bool { return rules.Of(kind).OnHours() }) {
		return problem.Times{span(row)}
	}
	var hours problem.Times
	day, _ := w.ix.DayID(row.Day)
	running := false
	for position, period := range w.ix.Problem.Week[day].Periods {
		unwanted := row.Start < period.End && period.Start < row.End && w.unwelcome[day]>>position&1 == 1
		if unwanted && running {
			hours[len(hours)-1].End = period.End
		} else if unwanted {
			hours = append(hours, problem.Span{Day: row.Day, Start: period.Start, End: period.End})
		}
		running = unwanted
	}
	return hours
}
