package anneal

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/problem"
)

const (
	// surveyEvery is the work, for each meeting, between two lists of the costly ones.
	// A list takes about one unit a meeting, and so 3% of the time.
	surveyEvery = 32
	// fewCostly are picked so often that their list must be kept current.
	fewCostly = 64
)

func (a *Annealer) survey() {
	a.surveySeats()
	a.costly = a.costly[:0]
	for _, id := range a.movable {
		if a.state.Blame(id) > 0 {
			a.costly = append(a.costly, id)
		}
	}
}

// follow keeps up with a violation that a move has passed to another meeting.
func (a *Annealer) follow(moved []incremental.Shift) {
	if len(a.costly) >= fewCostly {
		return
	}
	for _, shift := range moved {
		switch i, costs := slices.Index(a.costly, shift.Meeting), a.state.Blame(shift.Meeting) > 0; {
		case costs && i < 0:
			a.costly = append(a.costly, shift.Meeting)
		case !costs && i >= 0:
			a.costly = slices.Delete(a.costly, i, i+1)
		}
	}
}

// pick chooses a meeting to move, more often one that costs something.
func (a *Annealer) pick() problem.MeetingID {
	x, from := a.next(), a.movable
	if len(a.costly) > 0 && chance(x>>32, a.mix.Focus) {
		from = a.costly
	}
	return from[scale(x, len(from))]
}
