package index_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// resolved gives the rules in force of one kind, in a problem of 5 days by 3 periods.
func resolved(t *testing.T, kind problem.Kind, change func(*problem.Problem)) (found []index.Rule) {
	t.Helper()
	p := problemtest.Small()
	change(p)
	ix, err := index.New(p)
	require.NoError(t, err)
	for _, rule := range ix.Rules {
		if rule.Kind == kind {
			found = append(found, rule)
		}
	}
	return found
}

func TestARowReplacesTheDefaultRuleOnlyForWhatItNames(t *testing.T) {
	found := resolved(t, problem.Capacity, func(p *problem.Problem) {
		named := []problem.Target{{Kind: problem.ForLecturer, Name: "L1"}, {Kind: problem.ForRoom, Name: "R2"}}
		p.Rules = []problem.Rule{{Kind: problem.Capacity, For: named}}
	})
	require.Len(t, found, 2)
	standing, row := found[0], found[1]
	assert.Equal(t, []bool{true, false}, []bool{standing.Hard, row.Hard})
	assert.Equal(t, []bool{false, true, false}, []bool{
		standing.Covers(0, 0), standing.Covers(2, 0), standing.Covers(2, 1),
	})
	assert.Equal(t, []bool{true, false, true}, []bool{row.Covers(0, 0), row.Covers(2, 0), row.Covers(2, 1)})
}

func TestEachKindReadsHalfAPeriodItsOwnWay(t *testing.T) {
	when := problem.Times{{Day: problem.Mon, Start: problem.At(8, 30), End: problem.At(10, 30)}}
	for kind, want := range map[problem.Kind]uint64{problem.Avoid: 0b111, problem.Starts: 0b110, problem.Only: 0b010} {
		found := resolved(t, kind, func(p *problem.Problem) { p.Rules = []problem.Rule{{Kind: kind, When: when}} })
		assert.Equal(t, index.PeriodSet{want, 0, 0, 0, 0}, found[0].When, kind)
	}
}

func TestAWildcardBetweenClassesGivesARuleForEachPerson(t *testing.T) {
	found := resolved(t, problem.AllBefore, func(p *problem.Problem) {
		lists := []problem.Target{{Kind: problem.ForCourse, Name: "C8"}, {Kind: problem.ForGroup, Name: "*"}}
		p.Rules = []problem.Rule{{Kind: problem.AllBefore, For: lists}}
	})
	require.Len(t, found, 2)
	assert.Equal(t, []problem.ClassID{7, 0, 2, 4, 6}, found[0].Classes)
	assert.Equal(t, []problem.ClassID{7, 1, 3, 5}, found[1].Classes)
	assert.Equal(t, []problem.ClassID{7}, found[1].FirstEntry)
}

func TestALecturersColumnsImplyRules(t *testing.T) {
	found := resolved(t, problem.Only, func(p *problem.Problem) {
		days := problem.Times{{Day: problem.Tue}}
		p.Lecturers = []problem.Lecturer{{Name: "L2", Available: days, Preferred: days}}
	})
	require.Len(t, found, 2)
	assert.Equal(t, []bool{true, false}, []bool{found[0].Hard, found[1].Hard})
	assert.Equal(t, []problem.ClassID{2, 3}, found[1].Classes)
}
