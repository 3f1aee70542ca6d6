package advice_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// sitting has one day of some periods, and a one-period class in no room for each key.
func sitting(periods int, classes ...problem.ClassKey) *problem.Problem {
	p := &problem.Problem{Week: problem.NewWeek(problem.Hours{
		Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(8+periods, 0), Minutes: 60,
	})}
	for _, key := range classes {
		p.Classes = append(p.Classes, problem.Class{
			Course: key.Course, Section: key.Section, Meetings: []int{1}, Roomless: true,
		})
	}
	return p
}

func enrol(p *problem.Problem, student string, courses ...string) {
	for _, course := range courses {
		p.Enrolments = append(p.Enrolments, problem.Enrolment{Student: student, Course: course})
	}
}

func TestExamsThatClashPairwiseAreProvedImpossible(t *testing.T) {
	p := sitting(2, problem.ClassKey{Course: "A"}, problem.ClassKey{Course: "B"}, problem.ClassKey{Course: "C"})
	enrol(p, "S1", "A", "B")
	enrol(p, "S2", "B", "C")
	enrol(p, "S3", "A", "C")
	reasons, err := advice.Prove(t.Context(), p)
	require.NoError(t, err)
	require.Len(t, reasons, 1)
	assert.Equal(t, advice.MutualClash, reasons[0].Kind)
	assert.ElementsMatch(t, []string{"S1", "S2", "S3"}, reasons[0].Students)
	assert.NotEmpty(t, reasons[0].Remedies)
	assertTranslated(t, reasons...)

	p.Rules = []problem.Rule{{Kind: problem.StudentClash}}
	reasons, err = advice.Prove(t.Context(), p)
	require.NoError(t, err)
	assert.Empty(t, reasons, "a clash that has a price proves nothing")
}

func TestACourseWithTooFewPlacesIsProvedImpossible(t *testing.T) {
	p := sitting(2, problem.ClassKey{Course: "A", Section: "1"}, problem.ClassKey{Course: "A", Section: "2"})
	p.Classes[0].Limit, p.Classes[1].Limit = 2, 1
	for s := range 5 {
		enrol(p, fmt.Sprint("S", s), "A")
	}
	reasons, err := advice.Prove(t.Context(), p)
	require.NoError(t, err)
	require.Len(t, reasons, 1)
	assert.Equal(t, "A has 5 students but its 2 sections take 3", reasons[0].Message)
	assert.Contains(t, reasons[0].Remedies, "Raise the limits of the sections of A by 2 in all")
	assertTranslated(t, reasons...)
}

func TestNoSearchSolvesAnImpossibleProblemWithStudents(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		p.Rules = nil
		problemtest.Enrol(t, p)
		reasons, err := advice.Prove(t.Context(), p)
		require.NoError(t, err)
		if len(reasons) > 0 {
			result, err := ga.Run(t.Context(), p, ga.Options{Generations: 2, Population: 1, Seed: rng.Uint64()})
			require.NoError(t, err)
			require.Positive(t, result.Hard, reasons[0].Message)
		}
	})
}

func TestSuggestionsKeepStudentsInTheirSections(t *testing.T) {
	a1, a2 := problem.ClassKey{Course: "A", Section: "1"}, problem.ClassKey{Course: "A", Section: "2"}
	b := problem.ClassKey{Course: "B"}
	p := sitting(3, a1, a2, b)
	p.Rules = []problem.Rule{{Kind: problem.Spread, Value: 2}}
	enrol(p, "S1", "A", "B")
	enrol(p, "S2", "A", "B")
	at := func(key problem.ClassKey, hour int, students ...string) problem.Meeting {
		return problem.Meeting{
			ClassKey: key, Day: problem.Mon, Start: problem.At(hour, 0), End: problem.At(hour+1, 0),
			Students: problem.NewRoster(students...),
		}
	}
	timetable := problem.Timetable{at(a1, 9, "S1", "S2"), at(a2, 9), at(b, 8)}
	before, err := fitness.Check(p, timetable)
	require.NoError(t, err)

	suggestions, err := advice.Suggest(t.Context(), p, timetable, a1, advice.SuggestOptions{})
	require.NoError(t, err)
	require.Len(t, suggestions, 2)
	for _, s := range suggestions {
		after, err := fitness.Check(p, s.Apply(timetable))
		require.NoError(t, err)
		assert.Equal(t, fitness.Score{Soft: []int{before.Soft[0] + s.Delta.Soft[0]}}, after.Score, s.Message)
		assert.Empty(t, advice.Transfers(timetable, s.Apply(timetable)))
		if s.Moves[0].To.Start == problem.At(8, 0) {
			assert.Equal(t, 2, s.InTheWay[0].Students)
		}
	}
	assert.Equal(t, []int{-2}, suggestions[0].Delta.Soft)
}
