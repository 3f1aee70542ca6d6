package rules

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/jadual-go/jadual/internal/base/milp"
	"github.com/jadual-go/jadual/internal/rules/linear"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// travelRules are about changes of building.
func travelRules() []Definition {
	return []Definition{travel(), travelTime(), maxTrips(), maxWeeklyTrips()}
}

func travel() Definition {
	return Definition{
		Kind: problem.Travel, Traits: Daily | Monotone | ReadsBuildings,
		Help: "two neighbouring periods spent in different buildings",
		List: func(v *View, _ *index.Rule, list []Held) (count int) {
			day := &v.Days[v.DayOf(list[0])]
			uncounted := day.Links
			walk := func(from, to Held) {
				for steps := v.Mask(from) & (v.Mask(to) >> 1) & uncounted; steps != 0; steps &= steps - 1 {
					p := day.First + problem.PeriodID(bits.TrailingZeros64(steps))
					count, uncounted = count+v.spot(from, to, p, p+1), uncounted&^(steps&-steps)
				}
			}
			for i, h := range list {
				for j := i + 1; j < len(list) && list[j].Start <= h.End; j++ {
					if v.FarApart(h.Room, list[j].Room) {
						walk(h, list[j])
						walk(list[j], h) // only in a clash
					}
				}
			}
			return count
		},
		Says: func(b Breach) string { return "goes straight " + b.journey() },
		Linear: eachSite(func(m *linear.Model, r *index.Rule, s site) {
			for p, here := range s.here {
				m.Charge(r, milp.Sum(here, m.JustAfter(s.away, p)).Plus(-1))
			}
		}),
	}
}

func travelTime() Definition {
	return Definition{
		Kind: problem.TravelTime, Traits: ReadsBuildings,
		Help: "a trip with fewer than `value` periods between its two meetings",
		List: func(v *View, r *index.Rule, list []Held) int {
			return v.sumTrips(list, func(from, to Held) int {
				if int(to.Start-from.End) >= r.Value {
					return 0
				}
				return v.spot(from, to, from.Start, to.End-1)
			})
		},
		Says: func(b Breach) string { return "has less than " + b.value("period") + " to go " + b.journey() },
		// Arriving elsewhere too soon is charged, unless a known building lies on the way.
		Linear: eachSite(func(m *linear.Model, r *index.Rule, s site) {
			for p, period := range m.Periods {
				var between milp.Expr
				for gap := 0; gap < min(r.Value, period.Position) && !m.Stopped(); gap++ {
					left := p - 1 - gap
					m.Charge(r, milp.Sum(s.here[left], s.away[p]).Minus(between).Plus(-1))
					between = milp.Sum(between, s.here[left], s.away[left])
				}
			}
		}),
	}
}

func maxTrips() Definition {
	d := maxWeeklyTrips()
	d.Kind, d.Help, d.Traits = problem.MaxTrips, "a trip beyond `value` in a day", d.Traits|Daily
	d.Linear = linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
		m.ChargeEach(r, dailyTrips(m, s), r.Value)
	})
	return d
}

func maxWeeklyTrips() Definition {
	return Definition{
		Kind: problem.MaxWeeklyTrips, Traits: ReadsBuildings,
		Help: "a trip beyond `value` in the week",
		List: func(v *View, r *index.Rule, list []Held) int {
			return v.sumTrips(list, func(_, _ Held) int { return 1 }) - r.Value
		},
		Says: func(b Breach) string { return "changes building " + b.over("time", "") },
		Linear: linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
			m.Charge(r, milp.Sum(dailyTrips(m, s)...).Plus(-r.Value))
		}),
	}
}

// sumTrips adds up a count over the changes of building within a day. It passes
// over meetings in no known building.
func (v *View) sumTrips(list []Held, count func(from, to Held) int) (sum int) {
	from := -1
	for to, h := range list {
		if building(v.Index, h.Room) == "" {
			continue
		}
		if from >= 0 && v.DayOf(list[from]) == v.DayOf(h) && v.FarApart(list[from].Room, h.Room) {
			sum += count(list[from], h)
		}
		from = to
	}
	return sum
}

func building(ix *index.Index, room problem.RoomID) string {
	if room == problem.NoRoom {
		return ""
	}
	return ix.Problem.Rooms[room].Building
}

func (b Breach) journey() string {
	from, to := b.Meetings[0].Room, b.Meetings[1].Room
	return fmt.Sprintf("from building %s to %s on %s", building(b.Index, from), building(b.Index, to), b.Time)
}

// site says, by period, whether someone is in one building, or in another that is known.
type site struct{ here, away []milp.Expr }

func sites(m *linear.Model, s linear.Set) []site {
	at := func(c linear.Choice) string { return building(m.Index, m.Pools[c.Pool][0]) }
	choices := s.Choices.Where(func(c linear.Choice) bool { return at(c) != "" })
	var buildings []string
	for _, c := range choices {
		if !slices.Contains(buildings, at(c)) {
			buildings = append(buildings, at(c))
		}
	}
	var sites []site
	for i := 0; i < len(buildings) && len(buildings) > 1 && !m.Stopped(); i++ {
		sites = append(sites, site{
			here: m.Presence(choices.Where(func(c linear.Choice) bool { return at(c) == buildings[i] })),
			away: m.Presence(choices.Where(func(c linear.Choice) bool { return at(c) != buildings[i] })),
		})
	}
	return sites
}

func eachSite(express func(*linear.Model, *index.Rule, site)) linear.Form {
	return linear.EachSet(func(m *linear.Model, r *index.Rule, s linear.Set) {
		for _, site := range sites(m, s) {
			express(m, r, site)
		}
	})
}

// dailyTrips counts being away from the building where one last was that day.
func dailyTrips(m *linear.Model, set linear.Set) []milp.Expr {
	trips := make([]milp.Expr, len(m.Days))
	for _, s := range sites(m, set) {
		var lastHere milp.Expr
		for p, period := range m.Periods {
			if period.Position == 0 {
				lastHere = milp.Expr{}
			}
			trips[period.Day].Add(1, m.Excess(milp.Sum(lastHere, s.away[p]).Plus(-1)))
			lastHere = m.Excess(s.here[p], lastHere.Minus(s.away[p]))
		}
	}
	return trips
}
