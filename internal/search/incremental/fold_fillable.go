package incremental

import (
	"math/bits"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
)

// splitFillable takes from a row of the seeking model the rules that one more
// meeting may mend, such as those on gaps and daily minimums.
func (m *Model) splitFillable(row *dayRow) (rest, fillable *dayRow) {
	rest, fillable = &dayRow{classes: row.classes}, &dayRow{classes: row.classes}
	for i, rule := range row.rules {
		def := rules.Of(rule.Kind)
		if m.surcharged && !m.Index.Uses.LecturerChoices && !def.Is(rules.Monotone) && (def.Day != nil || def.Week != nil) {
			fillable.rules, fillable.weights = append(fillable.rules, rule), append(fillable.weights, 1)
		} else {
			rest.rules, rest.weights = append(rest.rules, rule), append(rest.weights, row.weights[i])
		}
	}
	return rest, fillable
}

// addFillableTerm counts such rules as one, and forgives a violation for each period
// that the row has yet to place. A meeting that is thrown out then costs only its
// absence, and not the hole that it leaves as well.
func (m *Model) addFillableTerm(row *dayRow, offset int32, known map[string]int) {
	if len(row.rules) == 0 {
		return
	}
	meetings, periods := m.meetingsIn(row.classes), 0
	for _, id := range meetings {
		periods += int(m.Meetings[id].Length)
	}
	var tables []int
	for d := range m.Index.Days {
		tables = append(tables, m.dayTable(row, d, known))
	}
	var weekly []weekRule
	for _, rule := range row.rules {
		if def := rules.Of(rule.Kind); !def.FitsDayTable(rule) {
			weekly = append(weekly, weekRule{rule, def.Week})
		}
	}
	m.addTerm(row.rules[0], Hard, meetings, func(s *State) int {
		week, count := s.weekOf(offset), -periods
		for d, busy := range week {
			count += int(s.dayCost(tables[d], busy)) + bits.OnesCount64(busy)
		}
		for _, w := range weekly {
			count += max(0, w.count(w.rule, week))
		}
		return count
	})
	m.terms[len(m.terms)-1].weekly = true
}

type weekRule struct {
	rule  *index.Rule
	count func(*index.Rule, []uint64) int
}
