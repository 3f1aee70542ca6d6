package exact

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// placeRules files the rules on one meeting by what they name. They need no
// constraints: they remove choices, or put a price on them.
type placeRules struct {
	byClass map[problem.ClassID][]*index.Rule
	byRoom  map[problem.RoomID][]*index.Rule
}

func newPlaceRules(ix *index.Index) placeRules {
	filed := placeRules{map[problem.ClassID][]*index.Rule{}, map[problem.RoomID][]*index.Rule{}}
	for i := range ix.Rules {
		if rule := &ix.Rules[i]; rules.Of(rule.Kind).OnMeeting() {
			for _, c := range rule.Classes {
				filed.byClass[c] = append(filed.byClass[c], rule)
			}
			for _, room := range rule.Rooms {
				filed.byRoom[room] = append(filed.byRoom[room], rule)
			}
		}
	}
	return filed
}

func (r placeRules) covering(c problem.ClassID, room problem.RoomID) []*index.Rule {
	inForce := slices.DeleteFunc(slices.Clone(r.byClass[c]), func(rule *index.Rule) bool { return !rule.Covers(c, room) })
	for _, rule := range r.byRoom[room] {
		if !slices.Contains(inForce, rule) {
			inForce = append(inForce, rule)
		}
	}
	return inForce
}

// price sets a place's cost at each priority, and is false if a hard rule forbids it.
func (m *model) price(inForce []*index.Rule, meeting index.Meeting, at index.Place, costs []int) bool {
	clear(costs)
	for _, rule := range inForce {
		if count := rules.Of(rule.Kind).At(m.Index, rule, meeting.Class, at, meeting.Length); !rule.Hard {
			costs[rule.Level] += count * rule.Weight
		} else if count > 0 {
			return false
		}
	}
	return true
}
