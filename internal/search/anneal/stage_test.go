package anneal

import (
	"context"
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func TestAQuenchLastsWhileTheCostFalls(t *testing.T) {
	stallsAt := func(cost func(generation float64) float64) int {
		st := stage{Unit: 1, Above: incremental.Hard, Lightest: 1}
		for generation := 1; generation < 100; generation++ {
			if st.stalls(float64(generation)/100, incremental.Cost(cost(float64(generation))), 0) {
				return generation
			}
		}
		return 0
	}
	assert.Zero(t, stallsAt(func(g float64) float64 { return 300 / math.Sqrt(g) }), "a steady fall")
	assert.Equal(t, 2, stallsAt(func(g float64) float64 { return 9000 + 100/g }), "a frozen timetable")
	assert.Greater(t, stallsAt(func(float64) float64 { return 4 }), 4, "a few violations may just be unlucky")
}

func TestTemperaturesFollowWhatMovesCostAndNotTheWeights(t *testing.T) {
	span := func(crowd int) (hot, cold float64) {
		p := problemtest.Small()
		for c := range p.Classes {
			for i := 1; i < crowd; i++ {
				p.Classes[c].Groups = append(p.Classes[c].Groups, fmt.Sprint(p.Classes[c].Groups[0], "-", i))
			}
		}
		groups := []problem.Target{{Kind: problem.ForGroup, Name: "*"}}
		p.Rules = []problem.Rule{
			{Kind: problem.MinPerDay, Value: 4, For: groups}, {Kind: problem.NoIsolated, For: groups},
		}
		a, _ := completed(t, p, 1)
		a.state.Floor = -1
		schedule := NewSchedule(&a.state.Model, false)
		schedule.heat(context.Background(), &schedule.Stages[0], 0, Probe{a, 1e6})
		return schedule.Stages[0].Hot, schedule.Stages[0].Cold
	}
	hot, cold := span(1)
	crowdedHot, _ := span(40)
	assert.Greater(t, hot, cold)
	assert.Greater(t, crowdedHot, 8*hot)
}

func TestOneOddMeetingBarelyChangesTheMix(t *testing.T) {
	p := problemtest.Small()
	even, _ := completed(t, p, 1)
	p.Classes[0].Meetings = []int{2, 1, 1}
	odd, _ := completed(t, p, 1)
	assert.InDelta(t, even.mix.Chains, odd.mix.Chains, 0.12)
	assert.Less(t, odd.mix.Chains, even.mix.Chains)
}
