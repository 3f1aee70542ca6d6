package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// tripRule is for the rules on changes of building within a day, which pass
// over meetings in no known building.
func tripRule(ix *index.Index, rule *index.Rule) listCount {
	return func(_ *State, list []held) int {
		var hurried, today, overDaily, weekly int
		var from *held
		for i := range list {
			to := &list[i]
			switch {
			case to.Room == problem.NoRoom || ix.Problem.Rooms[to.Room].Building == "":
				continue
			case from == nil || !sameDay(ix, *from, *to):
				today = 0
			case ix.FarApart(from.Room, to.Room):
				today, weekly = today+1, weekly+1
				overDaily += ofOne(today > rule.Value)
				hurried += ofOne(int(to.Start-from.end) < rule.Value)
			}
			from = to
		}
		switch rule.Kind {
		case problem.TravelTime:
			return hurried
		case problem.MaxTrips:
			return overDaily
		default:
			return max(0, weekly-rule.Value)
		}
	}
}
