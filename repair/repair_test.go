package repair_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/repair"
)

// crossed has clashes, repeats, and meetings both missing and twice over.
func crossed(t require.TestingT, p *problem.Problem, rng *rand.Rand) *chromosome.Chromosome {
	c, err := chromosome.New(p)
	require.NoError(t, err)
	other := c.Clone()
	c.Randomize(rng)
	other.Randomize(rng)
	chromosome.CrossAtPoint(c, other, rng)
	return c
}

func hardViolations(t require.TestingT, c *chromosome.Chromosome, kinds ...problem.Kind) []fitness.Violation {
	report, err := fitness.Check(c.Problem(), c.Timetable())
	require.NoError(t, err)
	return slices.DeleteFunc(report.Violations, func(v fitness.Violation) bool { return !v.Hard || !slices.Contains(kinds, v.Rule) })
}

func TestSpreadLeavesNoClassTwiceInADay(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		p.Rules = nil
		c := crossed(t, p, rng)
		repair.Spread(c, rng)
		require.Empty(t, hardViolations(t, c, problem.DifferentDays))
	})
}

func TestSpreadMovesARepeatToTheNextDayUnlessTheRuleIsOff(t *testing.T) {
	for weight, wantDay := range map[problem.Weight]problem.DayName{problem.Hard: problem.Tue, problem.Off: problem.Mon} {
		p := problemtest.Small()
		p.Rules = []problem.Rule{{Kind: problem.DifferentDays, Weight: weight}}
		c, err := chromosome.New(p)
		require.NoError(t, err)
		c.Put(chromosome.Gene{Meeting: 0, Start: 0})
		c.Put(chromosome.Gene{Meeting: 1, Start: 1})
		repair.Spread(c, rand.New(rand.NewPCG(1, 1)))
		assert.Equal(t, wantDay, c.Timetable()[1].Day)
	}
}

func TestBlockClashesRemovesClashesAndNothingElse(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		c := crossed(t, p, rng)
		before := c.Genes()
		repair.BlockClashes(c, rng)
		require.Empty(t, hardViolations(t, c, problem.LecturerClash, problem.GroupClash, problem.RoomClash))
		require.Subset(t, before, c.Genes())
		for _, gene := range before {
			if again := c.Clone(); !slices.Contains(c.Genes(), gene) && again.Put(gene) {
				require.NotEmpty(t, hardViolations(t, again, problem.LecturerClash, problem.GroupClash), "%v was harmless", gene)
			}
		}
	})
}

func TestRecountHoldsEachMeetingOnceWhereCellsAreFree(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		c := crossed(t, p, rng)
		repair.Recount(c, rng)
		require.Empty(t, hardViolations(t, c, problem.HeldOnce, problem.Unbroken, problem.Fixed))
		rooms, periods := c.Size()
		for m := range problem.MeetingID(c.Meetings()) {
			placed := slices.ContainsFunc(c.Genes(), func(gene chromosome.Gene) bool { return gene.Meeting == m })
			for cell := 0; cell < rooms*periods && !placed && len(p.Classes[c.Code(m)].Fixed) == 0; cell++ {
				gene := chromosome.Gene{Meeting: m, Start: problem.PeriodID(cell / rooms), Room: problem.RoomID(cell % rooms)}
				require.False(t, c.Put(gene), "%v was free for a missing meeting", gene)
			}
		}
	})
}

func TestRecountCountsByPSCode(t *testing.T) {
	c, err := chromosome.New(problemtest.Small())
	require.NoError(t, err)
	for _, start := range []problem.PeriodID{0, 3, 6} {
		c.Put(chromosome.Gene{Meeting: 0, Start: start})
	}
	before := c.Timetable()[:3]
	repair.Recount(c, rand.New(rand.NewPCG(1, 1)))
	assert.Subset(t, c.Timetable(), before)
	assert.Len(t, c.Genes(), c.Meetings())
}
