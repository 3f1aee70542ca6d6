package incremental

import (
	"slices"

	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/search/padded"
	"github.com/jadual-go/jadual/problem"
)

// termSpace is the scratch space of terms.
type termSpace struct {
	lists       [2][]rules.Held
	view        rules.View
	week        []uint64
	startCounts []int32
	masksBefore []uint64
	effort      int // terms counted, and meetings read for them
}

func newTermSpace(ix *index.Index) termSpace {
	const usual = 64 // the lists grow if they must
	return termSpace{
		view: rules.View{Index: ix}, week: padded.Slice[uint64](len(ix.Days)),
		lists:       [2][]rules.Held{padded.Empty[rules.Held](usual), padded.Empty[rules.Held](usual)},
		startCounts: padded.Slice[int32](len(ix.Periods) + 1), masksBefore: padded.Empty[uint64](usual),
	}
}

// TakeEffort is the terms counted, plus the meetings read for them, since it was
// last called.
func (s *State) TakeEffort() (effort int) {
	effort, s.effort = s.effort, 0
	return effort
}

func (s *State) termCost(t int32) Cost {
	s.effort += 2
	return s.terms[t].weight * Cost(max(0, s.terms[t].count(s)))
}

// TermCosts is what the meeting's terms cost now: the most that moving it can
// gain from them.
func (s *State) TermCosts(id problem.MeetingID) (cost Cost) {
	for _, t := range s.Meetings[id].terms {
		cost += s.termCosts[t]
	}
	if s.roomTerms != nil {
		cost += s.roomTermCosts(s.places[id])
	}
	return cost
}

// TermsEstimate is the change in an unplaced meeting's terms if it were at a
// start, in no room. It is for use after Cost, which brings all terms up to date.
func (s *State) TermsEstimate(id problem.MeetingID, start problem.PeriodID) (change Cost) {
	k, p := &s.Meetings[id], s.periods[start]
	if len(k.terms) == 0 {
		return 0
	}
	s.masksBefore = s.masksBefore[:0]
	for _, row := range k.dayRows {
		s.masksBefore = append(s.masksBefore, s.dayMasks[row+p.day].busy)
		s.dayMasks[row+p.day].busy |= k.ones << p.position
	}
	tried := &s.everyPlace[k.foldedID]
	tried.Start, tried.With = start, k.with
	for _, t := range k.terms {
		if s.terms[t].own && len(k.Rooms.List) > 0 { // a program's count may take a room for granted
			tried.Room = k.Rooms.List[0]
		}
		change += s.termCost(t) - s.termCosts[t]
		tried.Room = problem.NoRoom
	}
	*tried = index.Unplaced()
	for i, row := range k.dayRows {
		s.dayMasks[row+p.day].busy = s.masksBefore[i]
	}
	return change
}

// weekOf is a day row's busy periods, until the next call.
func (s *State) weekOf(row int32) []uint64 {
	days := s.dayMasks[row:][:len(s.week)]
	for d := range s.week {
		s.week[d] = days[d].busy
	}
	return s.week
}

func (s *State) held(id problem.MeetingID, at index.Place) rules.Held {
	k := &s.folded[id]
	return rules.Held{Place: at, End: at.Start + k.Length, Class: k.foldedAs, Ref: int32(id)}
}

// inTimeOrder lists the placed ones among the meetings, in one of two buffers.
func (s *State) inTimeOrder(meetings []problem.MeetingID, buffer int) []rules.Held {
	const few = 12 // up to here, insertion beats counting
	s.effort += len(meetings)
	if len(meetings) > few {
		s.lists[buffer] = s.countedIntoOrder(s.lists[buffer], meetings)
		return s.lists[buffer]
	}
	list := s.lists[buffer][:0]
	for _, id := range meetings {
		if at := s.everyPlace[id]; at.Placed() {
			i := len(list)
			list = append(list, rules.Held{})
			for ; i > 0 && list[i-1].Start > at.Start; i-- {
				list[i] = list[i-1]
			}
			list[i] = s.held(id, at)
		}
	}
	s.lists[buffer] = list
	return list
}

func (s *State) countedIntoOrder(list []rules.Held, meetings []problem.MeetingID) []rules.Held {
	next := s.startCounts // by start + 1, so that the unplaced come first
	clear(next)
	for _, id := range meetings {
		next[s.everyPlace[id].Start+1]++
	}
	placed := int32(0)
	for i := 1; i < len(next); i++ {
		next[i], placed = placed, placed+next[i]
	}
	list = slices.Grow(list[:0], len(meetings))[:placed]
	for _, id := range meetings {
		if at := s.everyPlace[id]; at.Placed() {
			list[next[at.Start+1]] = s.held(id, at)
			next[at.Start+1]++
		}
	}
	return list
}
