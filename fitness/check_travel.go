package fitness

import (
	"fmt"

	"github.com/jadual-go/jadual/internal/index"
	"github.com/jadual-go/jadual/problem"
)

// sites is where someone is in one period: at most two meetings, in different
// known buildings. There is a second only in a clash.
type sites [2]*entry

func (w *walker) travel(rule *index.Rule, holder *index.Holder) {
	where := w.sitesOf(holder)
	for p := range len(where) - 1 {
		if w.ix.Periods[p].Run == 1 {
			continue
		}
		if from, to := w.journey(where[p], where[p+1]); from != nil && w.charge(rule, 1) {
			spot := concerning(w.among([]entry{*from, *to}), holder)
			spot.Time = w.span(problem.PeriodID(p), problem.PeriodID(p+1))
			w.note(rule, 1, spot, fmt.Sprintf("%s goes straight from building %s to %s on %s", title(holder),
				w.ix.Problem.Rooms[from.room].Building, w.ix.Problem.Rooms[to.room].Building, spot.Time))
		}
	}
}

// sitesOf gives the sites for each period, until the next call.
func (w *walker) sitesOf(holder *index.Holder) []sites {
	if w.sites == nil {
		w.sites = make([]sites, len(w.ix.Periods))
	}
	clear(w.sites)
	for _, c := range holder.Classes {
		held := w.of(c)
		for i, e := range held {
			if e.room == problem.NoRoom || w.ix.Problem.Rooms[e.room].Building == "" {
				continue
			}
			for p := e.start; p < e.end(); p++ {
				if at := &w.sites[p]; at[0] == nil {
					at[0] = &held[i]
				} else if w.ix.FarApart(at[0].room, e.room) {
					at[1] = &held[i]
				}
			}
		}
	}
	return w.sites
}

func (w *walker) journey(earlier, later sites) (from, to *entry) {
	for _, from := range earlier {
		for _, to := range later {
			if from != nil && to != nil && w.ix.FarApart(from.room, to.room) {
				return from, to
			}
		}
	}
	return nil, nil
}
