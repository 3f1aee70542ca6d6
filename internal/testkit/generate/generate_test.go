package generate

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
)

func TestTheKnownTimetableBreaksNoRule(t *testing.T) {
	for seed := range 12 {
		departments := 1 + seed%3
		p, known, err := University(departments, uint64(seed))
		require.NoError(t, err)
		report, err := fitness.Check(p, known)
		require.NoError(t, err)
		assert.Empty(t, report.Violations)
		assert.Len(t, p.Classes, 211*departments)
		assert.Len(t, p.Rooms, 16*departments)
	}
}

func TestClassroomsAreFullAndWishesTight(t *testing.T) {
	p, _, err := University(2, 1)
	require.NoError(t, err)
	periods := 0
	for _, class := range p.Classes {
		if class.Rooms == nil {
			periods += class.Meetings[0]
			assert.Greater(t, class.Students, 28, "it must not fit a lab")
		}
	}
	assert.Equal(t, 2*8*38, periods, "8 classrooms a department, with 38 usable periods each")
	for _, lecturer := range p.Lecturers {
		assert.LessOrEqual(t, len(lecturer.Preferred), 3)
	}
}

func TestTheSeedDecidesTheUniversity(t *testing.T) {
	one, _, _ := University(1, 1)
	again, _, _ := University(1, 1)
	other, _, _ := University(1, 2)
	assert.Equal(t, one, again)
	assert.NotEqual(t, one, other)
}

func TestSizesPastTheLimitsAreRefused(t *testing.T) {
	for _, departments := range []int{0, 626} {
		_, _, err := University(departments, 1)
		assert.ErrorContains(t, err, "from 1 to 625")
	}
}
