package ga_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// electives has 120 students who each ask for four of eight courses, in six periods.
// Each course has three sections, with a tenth more places than students.
func electives() *problem.Problem {
	p := &problem.Problem{Week: problem.NewWeek(problem.Hours{
		Days: problem.Days(problem.Mon, problem.Tue), Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60,
	})}
	rng, asked := rand.New(rand.NewPCG(1, 1)), make([]int, 8)
	for s := range 120 {
		for _, c := range rng.Perm(len(asked))[:4] {
			p.Enrolments = append(p.Enrolments, problem.Enrolment{Student: fmt.Sprint("S", s), Course: fmt.Sprint("C", c)})
			asked[c]++
		}
	}
	for c, students := range asked {
		for _, section := range []string{"A", "B", "C"} {
			p.Classes = append(p.Classes, problem.Class{
				Course: fmt.Sprint("C", c), Section: section, Meetings: []int{1}, Limit: students*11/30 + 1,
			})
		}
	}
	for r := range 5 {
		p.Rooms = append(p.Rooms, problem.Room{Name: fmt.Sprint("R", r)})
	}
	return p
}

func solved(t *testing.T, p *problem.Problem, options ga.Options) *ga.Result {
	t.Helper()
	result, err := ga.Run(t.Context(), p, options)
	require.NoError(t, err)
	require.Zero(t, result.Hard, result.Violations)
	return result
}

func TestSectionsAreChosenWithTheTimes(t *testing.T) {
	p := electives()
	for _, e := range solved(t, p, ga.Options{Generations: 200}).Timetable.Enrolments(p) {
		require.NotEmpty(t, e.Section, e)
	}
}

func TestSectionsRepeatAtAnyNumberOfWorkers(t *testing.T) {
	p := electives()
	p.Rules = []problem.Rule{{Kind: problem.MaxGaps}}
	run := func(workers int) problem.Timetable {
		result, err := ga.Run(t.Context(), p, ga.Options{Generations: 4, Population: 4, Workers: workers})
		require.NoError(t, err)
		return result.Timetable
	}
	assert.Equal(t, run(1), run(3))
}

func TestSectionsWithNoLimitFitTheirRooms(t *testing.T) {
	p := electives()
	for c := range p.Classes {
		p.Classes[c].Limit = 0
	}
	for r, seats := range []int{10, 15, 25, 30, 35} {
		p.Rooms[r].Capacity = seats
	}
	solved(t, p, ga.Options{Generations: 200})
}

func TestReplanningKeepsStudentsWhereTheyAre(t *testing.T) {
	p := electives()
	before := solved(t, p, ga.Options{Generations: 200}).Timetable
	seats := before.Seats()
	inFirst := func(e problem.Enrolment) bool { return e.Course == "C0" && e.Section == "A" }
	p.Classes[0].Limit = len(slices.DeleteFunc(slices.Clone(seats),
		func(e problem.Enrolment) bool { return !inFirst(e) })) - 2
	p.Classes[1].Limit, p.Classes[2].Limit = 60, 60
	p.Enrolments = append(p.Enrolments, problem.Enrolment{Student: "New", Course: "C0"})

	after := solved(t, p, ga.Options{Generations: 30, From: before}).Timetable
	assert.Equal(t, before.WithSeats(nil), after.WithSeats(nil))
	moved := slices.DeleteFunc(after.Seats(), func(e problem.Enrolment) bool { return slices.Contains(seats, e) })
	assert.Len(t, moved, 3, "two over the limit, and the new student")
}

func TestTheClassicMethodRefusesToChooseSections(t *testing.T) {
	_, err := ga.Run(t.Context(), electives(), ga.Options{Method: ga.Classic})
	require.ErrorContains(t, err, "the classic method cannot choose students' sections")
}

func TestTheSearchScoresStudentsAsTheCheckerDoes(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		problemtest.Enrol(t, p)
		var claimed fitness.Score
		result, err := ga.Run(t.Context(), p, ga.Options{
			Generations: 2, Population: 1, Seed: rng.Uint64(), Observer: func(now ga.Progress) { claimed = now.Best },
		})
		require.NoError(t, err)
		require.Equal(t, result.Score, claimed)
	})
}

// Here a meeting has dozens of students with rules on their days, and the rooms are few.
func TestDenseChainsScoreAsTheCheckerDoes(t *testing.T) {
	p := electives()
	p.Week = problem.NewWeek(problem.Hours{
		Days: problem.Days(problem.Mon, problem.Wed), Start: problem.At(8, 0), End: problem.At(13, 0), Minutes: 60,
	})
	p.Rooms, p.Rooms[0].Types = p.Rooms[:2], []string{"lab"}
	p.Classes[0].RoomTypes, p.Classes[4].RoomTypes = []string{"lab"}, []string{"lab"}
	for i := range p.Enrolments {
		p.Enrolments[i].Section = p.Classes[i/4%3].Section
	}
	for c := range p.Classes {
		p.Classes[c].Limit, p.Classes[c].Lecturers = 0, []string{fmt.Sprint("L", c/2)}
	}
	p.Rules = []problem.Rule{{
		Kind: problem.MinPerDay, Value: 2, For: []problem.Target{{Kind: problem.ForStudent, Name: "*"}},
	}}
	var history []fitness.Score
	result := solved(t, p, ga.Options{
		Generations: 10, Observer: func(now ga.Progress) { history = append(history, now.Best) },
	})
	assert.Equal(t, result.Score, history[len(history)-1])
	assert.Negative(t, result.Compare(history[0]))
}
