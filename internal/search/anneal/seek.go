package anneal

import (
	"context"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// Penalties is an individual's penalty weights while it seeks, as in Morris's
// breakout method: by spot, how much dearer than usual a violation there is.
type Penalties []float32

const (
	seekPrice       = 1 << 10          // of a violation with no penalty; leaves bits for fractions
	seekTemperature = seekPrice / 12.0 // almost greedy, since the penalties do the escaping
	reviewEvery     = 32               // work for each meeting between reviews: about one try at each start
	penaltyStep     = 0.3              // a violation doubles its price in a few reviews
	penaltyKept     = 0.998            // and is half forgotten after 350
	penaltyToll     = 2                // in periods thrown out, as a violation is in an ejection chain
)

// Seeker looks for any valid timetable, with the soft rules put aside. A
// violation grows dearer for as long as it lasts, until the search prefers to
// break something else, and so it does not settle one violation short.
type Seeker struct {
	annealer   *Annealer
	surcharges incremental.Surcharges
}

// NewSeeker takes a model from incremental.FoldHard.
func NewSeeker(hard *incremental.Model) *Seeker {
	mix := MixFor(hard)
	mix.Focus, mix.LongestChain = 0.6, 64 // in a full timetable few short chains close
	a := New(hard, mix)
	surcharges := incremental.NewSurcharges(a.state)
	a.meetings = a.state.Meetings
	return &Seeker{a, surcharges}
}

// Seek is Anneal for a timetable that is not valid. It works on the one that
// the owner has loaded, and returns its mean number of violations.
func (s *Seeker) Seek(ctx context.Context, owner *Annealer, penalties *Penalties, work int) float64 {
	a, spots := s.annealer, s.surcharges.Spots()
	*penalties = append(*penalties, make(Penalties, spots-len(*penalties))...)
	a.penalties = *penalties
	for spot := range spots {
		s.charge(spot)
	}
	a.LoadSections(owner.Sections())
	a.Load(owner.places, owner.next())
	climate := Climate{Temperature: seekTemperature, lightest: seekPrice, rebate: incremental.Hard - seekPrice}
	stint := max(round, reviewEvery*len(a.meetings))
	sum, stints := a.state.Cost().Hards(), 1
	for ; work > 0 && a.bestCost > 0 && ctx.Err() == nil; work -= stint {
		a.Anneal(ctx, climate, stint)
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

// review raises the penalties where a violation is, and lets the others fade.
func (s *Seeker) review() {
	penalties := s.annealer.penalties
	for spot, was := range penalties {
		switch {
		case s.surcharges.Broken(spot):
			penalties[spot] = was*penaltyKept + penaltyStep
		case was == 0:
			continue
		case was < penaltyStep/4:
			penalties[spot] = 0
		default:
			penalties[spot] = was * penaltyKept
		}
		s.charge(spot)
	}
}

func (s *Seeker) charge(spot int) {
	s.surcharges.Set(spot, incremental.Cost(s.annealer.penalties[spot]*seekPrice))
}
