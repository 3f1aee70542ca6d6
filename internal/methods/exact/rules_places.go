package exact

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// spot is a meeting at a place.
type spot struct {
	ix      *index.Index
	meeting index.Meeting
	start   problem.PeriodID
	room    problem.RoomID
}

// placeCount counts the violations of a kind of rule that looks at one meeting
// alone, and is nil for other kinds. Such rules need no constraints: they remove
// choices, or put a price on them.
func placeCount(kind problem.Kind) func(*index.Rule, spot) int {
	switch kind {
	case problem.Capacity:
		return func(_ *index.Rule, s spot) int { return s.ix.Unseated(s.meeting.Class, s.room) }
	case problem.SuitableRoom:
		return func(_ *index.Rule, s spot) int { return oneUnless(s.ix.Suits(s.meeting.Class, s.room)) }
	case problem.PreferRooms:
		return func(rule *index.Rule, s spot) int { return oneUnless(rule.Wants(s.room)) }
	case problem.Starts:
		return func(rule *index.Rule, s spot) int { return oneUnless(rule.When.Has(s.ix.Periods[s.start])) }
	case problem.Avoid:
		return eachPeriod(func(rule *index.Rule, p index.Period) int { return oneUnless(!rule.When.Has(p)) })
	case problem.Only:
		return eachPeriod(func(rule *index.Rule, p index.Period) int { return oneUnless(rule.When.Has(p)) })
	case problem.Early:
		return eachPeriod(func(_ *index.Rule, p index.Period) int { return p.Position })
	}
	return nil
}

func eachPeriod(count func(*index.Rule, index.Period) int) func(*index.Rule, spot) int {
	return func(rule *index.Rule, s spot) int {
		sum := 0
		for _, period := range s.ix.Periods[s.start:][:s.meeting.Length] {
			sum += count(rule, period)
		}
		return sum
	}
}

func oneUnless(kept bool) int {
	if kept {
		return 0
	}
	return 1
}

type placeRule struct {
	*index.Rule
	count func(*index.Rule, spot) int
}

// placeRules files the rules on one meeting by what they name.
type placeRules struct {
	byClass map[problem.ClassID][]placeRule
	byRoom  map[problem.RoomID][]placeRule
}

func newPlaceRules(ix *index.Index) placeRules {
	rules := placeRules{map[problem.ClassID][]placeRule{}, map[problem.RoomID][]placeRule{}}
	for i := range ix.Rules {
		rule := placeRule{&ix.Rules[i], placeCount(ix.Rules[i].Kind)}
		if rule.count == nil {
			continue
		}
		for _, c := range rule.Classes {
			rules.byClass[c] = append(rules.byClass[c], rule)
		}
		for _, room := range rule.Rooms {
			rules.byRoom[room] = append(rules.byRoom[room], rule)
		}
	}
	return rules
}

func (r placeRules) covering(c problem.ClassID, room problem.RoomID) []placeRule {
	rules := slices.DeleteFunc(slices.Clone(r.byClass[c]), func(rule placeRule) bool { return !rule.Covers(c, room) })
	for _, rule := range r.byRoom[room] {
		if !names(rule.Rule, c) {
			rules = append(rules, rule)
		}
	}
	return rules
}

// names reports whether an EachClass rule selects the class itself, and not only its rooms.
func names(rule *index.Rule, c problem.ClassID) bool {
	_, found := slices.BinarySearch(rule.Classes, c)
	return found
}

// price sets a spot's cost at each priority, and is false if a hard rule forbids it.
func price(rules []placeRule, s spot, costs []int) bool {
	clear(costs)
	for _, rule := range rules {
		if count := rule.count(rule.Rule, s); !rule.Hard {
			costs[rule.Level] += count * rule.Weight
		} else if count > 0 {
			return false
		}
	}
	return true
}
