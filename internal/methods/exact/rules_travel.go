package exact

import (
	"slices"

	"github.com/jadual-go/jadual/internal/methods/exact/milp"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// site says, by period, whether someone is in one building, or in another that is known.
type site struct{ here, away []milp.Expr }

func (m *model) sites(h index.HolderID) []site {
	choices := where(m.choicesOf(m.ix.Holders[h].Classes), func(c choice) bool { return m.building(c) != "" })
	var buildings []string
	for _, c := range choices {
		if !slices.Contains(buildings, m.building(c)) {
			buildings = append(buildings, m.building(c))
		}
	}
	var sites []site
	for i := 0; i < len(buildings) && len(buildings) > 1 && !m.stopped(); i++ {
		sites = append(sites, site{
			here: m.presence(where(choices, func(c choice) bool { return m.building(c) == buildings[i] })),
			away: m.presence(where(choices, func(c choice) bool { return m.building(c) != buildings[i] })),
		})
	}
	return sites
}

func (m *model) building(c choice) string {
	if room := m.pools[c.pool][0]; room != problem.NoRoom {
		return m.ix.Problem.Rooms[room].Building
	}
	return ""
}

func (m *model) travel(rule *index.Rule, h index.HolderID) {
	for _, s := range m.sites(h) {
		for p, here := range s.here {
			m.charge(rule, milp.Sum(here, m.justAfter(s.away, p)).Plus(-1))
		}
	}
}

// travelTime charges arriving elsewhere too soon, with no known building on the way.
func (m *model) travelTime(rule *index.Rule, h index.HolderID) {
	for _, s := range m.sites(h) {
		for p, period := range m.ix.Periods {
			var between milp.Expr
			for gap := 0; gap < min(rule.Value, period.Position) && !m.stopped(); gap++ {
				left := p - 1 - gap
				m.charge(rule, milp.Sum(s.here[left], s.away[p]).Minus(between).Plus(-1))
				between = milp.Sum(between, s.here[left], s.away[left])
			}
		}
	}
}

func (m *model) maxTrips(rule *index.Rule, h index.HolderID) {
	for _, trips := range m.dailyTrips(h) {
		m.charge(rule, trips.Plus(-rule.Value))
	}
}

func (m *model) maxWeeklyTrips(rule *index.Rule, h index.HolderID) {
	m.charge(rule, milp.Sum(m.dailyTrips(h)...).Plus(-rule.Value))
}

// dailyTrips counts being away from the building where one last was that day.
func (m *model) dailyTrips(h index.HolderID) []milp.Expr {
	trips := make([]milp.Expr, len(m.ix.Days))
	for _, s := range m.sites(h) {
		var lastHere milp.Expr
		for p, period := range m.ix.Periods {
			if period.Position == 0 {
				lastHere = milp.Expr{}
			}
			trips[period.Day].Add(1, m.Excess(milp.Sum(lastHere, s.away[p]).Plus(-1)))
			lastHere = m.Excess(s.here[p], lastHere.Minus(s.away[p]))
		}
	}
	return trips
}
