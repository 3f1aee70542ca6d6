package incremental_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// emptyWeek has 5 days of 3 periods. Meetings 0 to 2 are of one class, and 3 to 5 of
// another with the same lecturer.
func emptyWeek(t *testing.T, rules ...problem.Rule) *incremental.State {
	t.Helper()
	p := problemtest.Small()
	p.Rules = rules
	ix, err := index.New(p)
	require.NoError(t, err)
	return incremental.NewState(incremental.Fold(ix, incremental.Anchors{}))
}

func at(start problem.PeriodID, room problem.RoomID) index.Place {
	return index.Place{Start: start, Room: room}
}

func TestBlockersAreThoseOfTheLecturerTheDayAndTheRoom(t *testing.T) {
	s := emptyWeek(t)
	s.Place(3, at(0, 0))
	s.Place(1, at(2, 0))
	s.Place(9, at(1, 1))
	assert.ElementsMatch(t, []problem.MeetingID{3, 1}, s.Blockers(nil, 0, at(0, 1)))
	assert.ElementsMatch(t, []problem.MeetingID{9, 1}, s.Blockers(nil, 0, at(1, 1)))
	assert.True(t, s.Fits(0, at(3, 0)))
}

func TestARollbackRestoresARoomsTerms(t *testing.T) {
	s := emptyWeek(t, problem.Rule{
		Kind: problem.MinGap, Value: 1, For: []problem.Target{{Kind: problem.ForRoom, Name: "R1"}},
	})
	s.Place(0, at(0, 0))
	s.Place(3, at(1, 0))
	s.Commit()
	crowded := s.Cost()
	require.True(t, s.Stage([]incremental.Shift{{Meeting: 3, To: at(1, 1)}}))
	assert.Negative(t, s.Change())
	s.Rollback()
	assert.Equal(t, crowded, s.Cost())
	assert.Positive(t, s.TermCosts(3))
}

func TestABrokenRuleNamesWhomToThrowOut(t *testing.T) {
	s := emptyWeek(t, problem.Rule{Kind: problem.MaxDays, Value: 1, Weight: problem.Hard})
	s.Place(0, at(0, 0))
	s.Place(3, at(1, 0))
	s.Place(4, at(3, 0))
	culprits := s.Culprits(nil, 0)
	assert.Equal(t, []incremental.Culprit{{Meeting: 4, Gain: incremental.Hard}}, culprits, "meeting 3 frees no day")
}

func TestOneViolationOutweighsAWholeLowerPriority(t *testing.T) {
	s := emptyWeek(t, problem.Rule{Kind: problem.SameRoom}, problem.Rule{Kind: problem.Early, Weight: 7, Priority: 2})
	const latest = 24 * 2 * 7
	assert.Less(t, s.Pack(0, []int{0, latest}), s.Pack(0, []int{1, 0}))
	hard, soft := s.Unpack(s.Pack(2, []int{3, latest}))
	assert.Equal(t, []int{2, 3, latest}, append([]int{hard}, soft...))
}

func TestSeekingForgivesAGapWhileAMeetingCouldFillIt(t *testing.T) {
	p := problemtest.Small()
	p.Classes = p.Classes[:1]
	p.Rules = []problem.Rule{
		{Kind: problem.MaxGaps, Weight: problem.Hard}, {Kind: problem.DifferentDays, Weight: problem.Off},
	}
	ix, err := index.New(p)
	require.NoError(t, err)
	s := incremental.NewState(incremental.FoldHard(ix))
	s.Place(0, at(0, 0))
	s.Place(1, at(2, 0))
	assert.Equal(t, incremental.Hard, s.Cost(), "only the meeting left out")
	s.Place(2, at(3, 0))
	s.Commit()
	assert.Positive(t, s.TermCosts(0), "the gap counts once nothing can fill it")
}
