package incremental_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// wander moves meetings and students at random, and holds each outcome to the checker.
func wander(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
	ix, err := index.New(p)
	require.NoError(t, err)
	scorer, err := fitness.NewScorer(p)
	require.NoError(t, err)
	s := incremental.NewState(incremental.Fold(ix, incremental.Anchors{}))
	for step := 0; step < 40 && s.Exact; step++ {
		for range 1 + rng.IntN(3) {
			moveAtRandom(s, rng)
		}
		if rng.IntN(4) == 0 {
			s.Rollback()
		} else {
			s.Commit()
		}
		timetable := ix.Seat(ix.Timetable(s.Places()), s.Sections())
		want, err := scorer.Score(timetable)
		require.NoError(t, err)
		hard, soft := s.Score()
		require.Equal(t, want, fitness.Score{Hard: hard, Soft: soft}, "step %d: %v", step, timetable)
		if step%13 == 0 {
			requireListed(t, scorer, timetable, want)
		}
	}
}

func moveAtRandom(s *incremental.State, rng *rand.Rand) {
	if requests := s.Index.Requests; len(requests) > 0 && rng.IntN(2) == 0 {
		r := rng.IntN(len(requests))
		s.Seat(index.RequestID(r), requests[r].First+index.SectionID(rng.IntN(int(requests[r].End-requests[r].First))))
		return
	}
	id := problem.MeetingID(rng.IntN(len(s.Meetings)))
	s.Lift(id)
	if starts, rooms := s.Starts(id), s.Rooms(id); len(starts) > 0 && len(rooms) > 0 {
		if at := (index.Place{Start: starts[rng.IntN(len(starts))], Room: rooms[rng.IntN(len(rooms))]}); s.Fits(id, at) {
			s.Place(id, at)
		}
	}
}

// requireListed wants the violations to add up to the score.
func requireListed(t *rapid.T, scorer *fitness.Scorer, timetable problem.Timetable, want fitness.Score) {
	report, err := scorer.Check(timetable)
	require.NoError(t, err)
	require.Equal(t, want, report.Score)
	listed := fitness.Score{Soft: make([]int, len(want.Soft))}
	for _, v := range report.Violations {
		if v.Hard {
			listed.Hard += v.Count
		} else {
			listed.Soft[v.Priority-1] += v.Cost
		}
	}
	require.Equal(t, want, listed)
}

func TestStudentsCostWhatTheCheckerSays(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		problemtest.Enrol(t, p)
		wander(t, p, rng)
	})
}

func TestManySoftApartsCostWhatTheCheckerSays(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		for range 70 {
			rule := problem.Rule{Kind: problem.Apart, Weight: problem.Weight(1 + rng.IntN(3))}
			for range 2 {
				course := fmt.Sprint("C", rng.IntN((len(p.Classes)+1)/2)+1)
				rule.For = append(rule.For, problem.Target{Kind: problem.ForCourse, Name: course})
			}
			p.Rules = append(p.Rules, rule)
		}
		wander(t, p, rng)
	})
}

func TestScreenedRulesCostWhatTheCheckerSays(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		p.Classes, p.Rules = nil, nil
		for c := range 12 {
			p.Classes = append(p.Classes, problem.Class{Course: fmt.Sprint("C", c), Meetings: []int{1}, Roomless: true})
		}
		for s := range 200 {
			for _, c := range rng.Perm(len(p.Classes))[:3] {
				p.Enrolments = append(p.Enrolments, problem.Enrolment{Student: fmt.Sprint(s), Course: p.Classes[c].Course})
			}
		}
		kinds := []problem.Kind{problem.MaxPerDay, problem.MaxInARow, problem.MinGap, problem.MinDaysBetween}
		for range 2 {
			p.Rules = append(p.Rules, problem.Rule{
				Kind: kinds[rng.IntN(len(kinds))], Value: 1, For: []problem.Target{{Kind: problem.ForStudent, Name: "*"}},
			})
		}
		if rng.IntN(5) == 0 { // each step scores every student
			wander(t, p, rng)
		}
	})
}
