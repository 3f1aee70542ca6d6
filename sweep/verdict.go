package sweep

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// judge tests every pair of settings. Testing only the best against the rest
// would ignore that it was picked for looking best.
func (s *Summary) judge(groups [][]Outcome) {
	type contest struct{ better, worse int }
	var contests []contest
	var p []float64
	for a := range groups {
		for b := range a {
			lead, chance := compareSettings(groups[a], groups[b])
			if p = append(p, chance); lead > 0 {
				contests = append(contests, contest{a, b})
			} else {
				contests = append(contests, contest{b, a})
			}
		}
	}
	wins := make([]int, len(groups))
	for i, adjusted := range holm(p) {
		if adjusted <= alpha {
			wins[contests[i].better]++
			s.Settings[contests[i].worse].BeatenBy++
		}
	}
	if best := slices.Index(wins, len(groups)-1); best >= 0 && len(groups) > 1 {
		s.Winner = new(s.Settings[best].Setting)
	}
}

// compareSettings gives a's lead in rank over b, and the p-value of that lead.
// A seed gives both the same random start, so their runs are taken in pairs.
func compareSettings(a, b []Outcome) (lead int, p float64) {
	ranks := doubledRanks(slices.Concat(a, b), func(x, y Outcome) int {
		return cmp.Or(x.Score.Compare(y.Score), cmp.Compare(x.Generations*x.Population, y.Generations*y.Population))
	})
	differences := make([]int, min(len(a), len(b)))
	for seed := range differences {
		differences[seed] = ranks[len(a)+seed] - ranks[seed]
		lead += differences[seed]
	}
	return lead, signFlipP(differences)
}

// seedsNeeded is the fewest with which any pair of settings can be told apart.
func seedsNeeded(settings int) int {
	return int(math.Ceil(math.Log2(float64(settings*(settings-1)) / alpha)))
}

func (s *Summary) verdict() string {
	all, beaten := len(s.Settings), 0
	for _, figures := range s.Settings {
		beaten += min(1, figures.BeatenBy)
	}
	switch {
	case s.Missing > 0 || s.Runs == 0:
		return fmt.Sprintf("No verdict yet: %d of the sweep's %d runs are here.", s.Runs, s.Runs+s.Missing)
	case all == 1:
		return "There is one setting, so nothing is compared."
	case s.Winner != nil:
		return fmt.Sprintf("Winner: %v. It beats every other setting at the 5%% level.", s.Winner)
	case s.Plan.Seeds < seedsNeeded(all):
		return fmt.Sprintf("No winner: telling %d settings apart takes at least %d seeds.", all, seedsNeeded(all))
	case beaten == 0:
		return "No winner: no difference between the settings is shown at the 5% level."
	}
	return fmt.Sprintf("No winner: no setting beats every other at the 5%% level. Beaten by another: %d of %d.",
		beaten, all)
}
