package anneal

import (
	"context"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/problem"
)

// Penalties is an individual's penalty weights while it seeks, as in Morris's
// breakout method: by spot, how much dearer than usual a violation there is.
type Penalties []float32

const (
	seekPrice       = 1 << 10          // of a violation with no penalty; leaves bits for fractions
	seekTemperature = seekPrice / 12.0 // almost greedy, since the penalties do the escaping
	reviewEvery     = 32               // work for each meeting between reviews: about one try at each start
	pushShare       = 0.7              // of the work; the rest goes to the usual moves

	// penaltyBudget is what a review adds to the penalties, for each meeting, shared among the
	// violations. A step for each would heat the search most where it is furthest from valid.
	penaltyBudget = 0.002
	penaltyKept   = 0.9999 // at a review; forgetting within a second solved fewer of FET's examples
	// penaltyToll is the periods that may be left out for the price of one violation.
	penaltyToll = ejectHard
)

// Seeker looks for any valid timetable, with the soft rules put aside. A
// violation, or a missing meeting, grows dearer for as long as it lasts, until the
// search prefers to break something else, and so it does not settle one short.
type Seeker struct {
	annealer   *Annealer // its penalties are those of the meetings, or infinite for links
	surcharges incremental.Surcharges
	penalties  Penalties

	missing  []problem.MeetingID // left out when they were listed
	links    []problem.MeetingID // placed by the push under way
	culprits []incremental.Culprit
	broken   []int // spots
}

// NewSeeker takes a model from incremental.FoldHard.
func NewSeeker(hard *incremental.Model) *Seeker {
	mix := MixFor(hard)
	mix.Focus, mix.Ejections, mix.Windows = 0.8, 0, 0 // pushes do their work
	a := New(hard, mix.normalised())
	surcharges := incremental.NewSurcharges(a.state)
	a.meetings, a.penalties = a.state.Meetings, make(Penalties, len(a.places))
	return &Seeker{annealer: a, surcharges: surcharges}
}

// Seek is Anneal for a timetable that is not valid. It works on the one that
// the owner has loaded, and returns its mean number of violations.
func (s *Seeker) Seek(ctx context.Context, owner *Annealer, penalties *Penalties, work int) float64 {
	a, spots := s.annealer, s.surcharges.Spots()
	*penalties = append(*penalties, make(Penalties, spots-len(*penalties))...)
	s.penalties = *penalties
	for spot := range spots {
		s.charge(spot)
	}
	a.LoadSections(owner.Sections())
	a.Load(owner.places, owner.next())
	climate := Climate{Temperature: seekTemperature, lightest: seekPrice, rebate: incremental.Hard - seekPrice}
	stint := max(round, reviewEvery*len(a.meetings))
	sum, stints := a.state.Cost().Hards(), 1
	for ; work > 0 && a.bestCost > 0 && ctx.Err() == nil; work -= stint {
		a.Anneal(ctx, climate, int((1-pushShare)*float64(stint)))
		s.pushes(int(pushShare * float64(stint)))
		s.review()
		sum, stints = sum+a.state.Cost().Hards(), stints+1
	}
	owner.LoadSections(a.bestSections)
	owner.state.Load(a.best)
	owner.accepted()
	owner.LoadSections(a.Sections())
	owner.state.Load(a.places)
	owner.moves += a.moves
	return float64(sum) / float64(stints)
}

// review raises the penalties where a violation is, and lets them all fade.
func (s *Seeker) review() {
	s.broken = s.broken[:0]
	for spot, was := range s.penalties {
		if s.surcharges.Broken(spot) {
			s.broken = append(s.broken, spot)
		} else if was > 0 {
			s.penalties[spot] = was * penaltyKept
			s.charge(spot)
		}
	}
	step := penaltyBudget * float32(len(s.annealer.places)) / float32(1+len(s.broken))
	for _, spot := range s.broken {
		s.penalties[spot] = s.penalties[spot]*penaltyKept + step
		s.charge(spot)
	}
}

func (s *Seeker) charge(spot int) {
	a, extra := s.annealer, s.penalties[spot]
	if spot < len(a.places) { // a missing meeting's price goes by its length
		a.penalties[spot] = extra
		extra += float32(a.meetings[spot].Length)/penaltyToll - 1
	}
	s.surcharges.Set(spot, incremental.Cost(extra*seekPrice))
}
