package fitness

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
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
				w.building(*from), w.building(*to), spot.Time))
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
			if w.building(e) == "" {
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

func (w *walker) building(e entry) string {
	if e.room == problem.NoRoom {
		return ""
	}
	return w.ix.Problem.Rooms[e.room].Building
}

// checkTrips looks at changes of building within a day. Meetings in no known
// building are passed over.
func (w *walker) checkTrips(rule *index.Rule, holder *index.Holder) {
	sited := slices.DeleteFunc(w.ofAll(holder.Classes), func(e entry) bool { return w.building(e) == "" })
	weekly := 0
	for same := range runs(sited, w.day) {
		trips := 0
		for i, to := range same[1:] {
			if w.ix.FarApart(same[i].room, to.room) {
				trips++
				w.travelTime(rule, holder, same[i], to)
			}
		}
		if rule.Kind == problem.MaxTrips && w.charge(rule, trips-rule.Value) {
			spot := concerning(w.onDay(same, w.day(same[0])), holder)
			w.note(rule, trips-rule.Value, spot, fmt.Sprintf("On %s, %s %s", spot.Time, title(holder), tripsFault(rule, trips)))
		}
		weekly += trips
	}
	if rule.Kind == problem.MaxWeeklyTrips && w.charge(rule, weekly-rule.Value) {
		w.noteWeek(rule, weekly-rule.Value, holder, tripsFault(rule, weekly))
	}
}

func (w *walker) travelTime(rule *index.Rule, holder *index.Holder, from, to entry) {
	if rule.Kind == problem.TravelTime && w.charge(rule, oneIf(int(to.start-from.end()) < rule.Value)) {
		spot := concerning(w.among([]entry{from, to}), holder)
		spot.Time = w.span(from.start, to.end()-1)
		w.note(rule, 1, spot, fmt.Sprintf("%s has less than %s to go from building %s to %s on %s",
			title(holder), plural(rule.Value, "period"), w.building(from), w.building(to), spot.Time))
	}
}

func tripsFault(rule *index.Rule, trips int) string {
	return fmt.Sprintf("changes building %s, over the limit of %d", plural(trips, "time"), rule.Value)
}
