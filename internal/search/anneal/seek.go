package anneal

import (
	"context"

	"github.com/jadual-go/jadual/internal/search/incremental"
)

// Grudges is what an individual remembers while it seeks: by spot, how much
// dearer than usual a violation there is. The zero value remembers nothing.
type Grudges []float32

const (
	seekPrice       = 1 << 10 // of a violation with no grudge against it
	seekTemperature = seekPrice / 12.0
	reviewEvery     = 32 // work, for each meeting, between two reviews of the grudges
	grudgeStep      = 0.3
	grudgeKept      = 0.998
	grudgeToll      = 2 // in periods thrown out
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
	return &Seeker{a, incremental.NewSurcharges(a.state)}
}

// Seek is Anneal for a timetable that is not valid. It works on the one that
// the owner has loaded, and returns its mean number of violations.
func (s *Seeker) Seek(ctx context.Context, owner *Annealer, grudges *Grudges, work int) float64 {
	a, spots := s.annealer, s.surcharges.Spots()
	*grudges = append(*grudges, make(Grudges, spots-len(*grudges))...)
	a.grudges = *grudges
	for spot := range spots {
		s.charge(spot)
	}
	a.Load(owner.places, owner.next())
	climate := Climate{Temperature: seekTemperature, lightest: seekPrice, rebate: incremental.Hard - seekPrice}
	stint := max(round, reviewEvery*len(a.meetings))
	sum, stints := a.state.Cost().Hards(), 1
	for ; work > 0 && a.bestCost > 0 && ctx.Err() == nil; work -= stint {
		a.Anneal(ctx, climate, stint)
		s.review()
		sum, stints = sum+a.state.Cost().Hards(), stints+1
	}
	owner.state.Load(a.best)
	owner.accepted()
	owner.state.Load(a.places)
	owner.moves += a.moves
	return float64(sum) / float64(stints)
}

// review raises the grudges where a violation is, and lets the others fade.
func (s *Seeker) review() {
	grudges := s.annealer.grudges
	for spot, was := range grudges {
		switch {
		case s.surcharges.Broken(spot):
			grudges[spot] = was*grudgeKept + grudgeStep
		case was == 0:
			continue
		case was < grudgeStep/4:
			grudges[spot] = 0
		default:
			grudges[spot] = was * grudgeKept
		}
		s.charge(spot)
	}
}

func (s *Seeker) charge(spot int) {
	s.surcharges.Set(spot, incremental.Cost(s.annealer.grudges[spot]*seekPrice))
}
