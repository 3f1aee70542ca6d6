package fitness

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Check scores a timetable and lists its violations. A meeting with no row is
// unplaced. It is an error for a row to name a class, room or day that the
// problem lacks.
func Check(p *problem.Problem, timetable problem.Timetable) (Report, error) {
	scorer, err := NewScorer(p)
	if err != nil {
		return Report{}, err
	}
	return scorer.Check(timetable)
}

// Scorer scores many timetables of one problem. It is safe for concurrent use.
type Scorer struct {
	ix *index.Index
}

// NewScorer validates the problem, which must not change afterwards.
func NewScorer(p *problem.Problem) (*Scorer, error) {
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	return &Scorer{ix}, nil
}

// Check is the package's Check for the scorer's problem.
func (s *Scorer) Check(timetable problem.Timetable) (Report, error) {
	rows, err := resolveRows(s.ix, timetable)
	if err != nil {
		return Report{}, err
	}
	return walk(s.ix, rows, true), nil
}

// Score is Check without the list of violations, and much quicker.
func (s *Scorer) Score(timetable problem.Timetable) (Score, error) {
	rows, err := resolveRows(s.ix, timetable)
	if err != nil {
		return Score{}, err
	}
	return walk(s.ix, rows, false).Score, nil
}
