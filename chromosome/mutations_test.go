package chromosome_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestEachMutationChangesOnlyWhatItSays(t *testing.T) {
	type gene = chromosome.Gene
	for name, c := range map[string]struct {
		mutate func(*chromosome.Chromosome, *rand.Rand)
		most   int
		keeps  func(was, is gene) bool
	}{
		"move":     {chromosome.Move, 1, func(was, is gene) bool { return was.Room == is.Room }},
		"room":     {chromosome.SwapRooms, 2, func(was, is gene) bool { return was.Start == is.Start }},
		"scramble": {chromosome.Scramble, 10, func(_, _ gene) bool { return true }},
		"days":     {chromosome.SwapDays, 1000, func(was, is gene) bool { return was.Room == is.Room }},
	} {
		moved := 0
		problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
			child := random(t, p, rng)
			before := child.Genes()
			c.mutate(child, rng)
			requireCellsMatchGenes(t, child)
			changed := slices.DeleteFunc(child.Genes(), func(is gene) bool { return slices.Contains(before, is) })
			require.LessOrEqual(t, len(changed), c.most, name)
			for _, is := range changed {
				require.True(t, slices.ContainsFunc(before, func(was gene) bool {
					return was.Meeting == is.Meeting && c.keeps(was, is)
				}), name)
			}
			moved += len(changed)
		})
		assert.Positive(t, moved, name)
	}
}

func TestClassWiseCrossoverKeepsAClassTogetherAndUniformDoesNot(t *testing.T) {
	p, rng := problemtest.Small(), rand.New(rand.NewPCG(1, 1))
	split := func(cross func(a, b *chromosome.Chromosome, rng *rand.Rand)) (classes int) {
		a, b := random(t, p, rng), random(t, p, rng)
		ours, theirs := a.Genes(), b.Genes()
		cross(a, b, rng)
		from := make([][2]bool, len(p.Classes))
		for _, gene := range a.Genes() {
			c := &from[a.Code(gene.Meeting)]
			c[0], c[1] = c[0] || !slices.Contains(theirs, gene), c[1] || !slices.Contains(ours, gene)
		}
		return len(slices.DeleteFunc(from, func(c [2]bool) bool { return !c[0] || !c[1] }))
	}
	assert.Zero(t, split(chromosome.CrossClasses))
	assert.Positive(t, split(chromosome.CrossUniform))
}
