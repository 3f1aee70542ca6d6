package chain

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// plans asks where the first class could go on a day of one room. Each class is a
// meeting of one period, at a start or at -1, and may be held only from..to.
func plans(t *testing.T, periods int, classes ...[3]int) []Plan {
	t.Helper()
	hour := func(period int) problem.Clock { return problem.At(8+period, 0) }
	p := &problem.Problem{Rooms: []problem.Room{{Name: "R"}}}
	p.Week = problem.NewWeek(problem.Hours{Days: []problem.DayName{problem.Mon}, Start: hour(0), End: hour(periods), Minutes: 60})
	var places []index.Place
	for c, class := range classes {
		start, from, to, name := class[0], class[1], class[2], fmt.Sprint(c)
		p.Classes = append(p.Classes, problem.Class{Course: name, Lecturers: []string{name}, Meetings: []int{1}})
		p.Lecturers = append(p.Lecturers, problem.Lecturer{Name: name, Available: problem.Times{{Start: hour(from), End: hour(to + 1)}}})
		if places = append(places, index.Place{Start: problem.PeriodID(start)}); start < 0 {
			places[c] = index.Unplaced()
		}
	}
	ix, err := index.New(p)
	require.NoError(t, err)
	planner := New(ix, places)
	ask := func() []Plan { return planner.Plans(0, 1000, func(index.Place) bool { return true }) }
	found := ask()
	require.Equal(t, found, ask(), "planning leaves the timetable as it was")
	slices.SortStableFunc(found, Compare)
	return found
}

func starts(plan Plan) (starts []problem.PeriodID) {
	for _, shift := range plan.Shifts {
		starts = append(starts, shift.To.Start)
	}
	return starts
}

func TestAFreePlaceComesBeforeASwap(t *testing.T) {
	found := plans(t, 3, [3]int{0, 0, 2}, [3]int{1, 0, 1})
	require.Len(t, found, 2)
	assert.Equal(t, []problem.PeriodID{2}, starts(found[0]))
	assert.Equal(t, []problem.PeriodID{1, 0}, starts(found[1]))
	assert.Equal(t, []problem.MeetingID{1}, found[1].Blockers)
}

func TestAnEjectedMeetingMayEjectAnother(t *testing.T) {
	found := plans(t, 3, [3]int{-1, 0, 0}, [3]int{0, 0, 1}, [3]int{1, 1, 2})
	require.Len(t, found, 1)
	assert.Equal(t, []problem.PeriodID{0, 1, 2}, starts(found[0]))
	assert.False(t, found[0].Blocked)
}

func TestAPlaceWithNoChainIsBlocked(t *testing.T) {
	found := plans(t, 2, [3]int{-1, 0, 0}, [3]int{0, 0, 0})
	require.Len(t, found, 1)
	assert.True(t, found[0].Blocked)
	assert.Equal(t, []problem.MeetingID{1}, found[0].Blockers)
}

func TestAMeetingThatBreaksARuleIsStillInTheWay(t *testing.T) {
	found := plans(t, 2, [3]int{-1, 0, 0}, [3]int{0, 1, 1})
	require.Len(t, found, 1)
	assert.Equal(t, []problem.PeriodID{0, 1}, starts(found[0]))
}
