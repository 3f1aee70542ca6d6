package advice_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
)

// bySize runs a benchmark on a faculty of 211 classes, and on 10 and 100 of them.
func bySize(b *testing.B, run func(b *testing.B, p *problem.Problem, timetable problem.Timetable)) {
	for _, departments := range []int{1, 10, 100} {
		b.Run(fmt.Sprint(211*departments, "-classes"), func(b *testing.B) {
			p, timetable := university(b, departments)
			run(b, p, timetable)
		})
	}
}

func BenchmarkProve(b *testing.B) {
	prove := func(b *testing.B, p *problem.Problem, _ problem.Timetable) {
		for b.Loop() {
			_, err := advice.Prove(b.Context(), p)
			require.NoError(b, err)
		}
	}
	bySize(b, prove)
	b.Run("erlangen", func(b *testing.B) {
		prove(b, readITC(b, testenv.Shared(b, "itc", "ectt", "erlangen2012_1.ectt"), ""), nil)
	})
}

// BenchmarkSuggest has a target of 50 ms for 211 classes.
func BenchmarkSuggest(b *testing.B) {
	bySize(b, func(b *testing.B, p *problem.Problem, timetable problem.Timetable) {
		for c := 0; b.Loop(); c++ {
			_, err := advice.Suggest(b.Context(), p, timetable, p.Classes[c%len(p.Classes)].Key(), advice.SuggestOptions{})
			require.NoError(b, err)
		}
	})
}

// BenchmarkNegotiate has every lecturer wish for Monday alone.
func BenchmarkNegotiate(b *testing.B) {
	bySize(b, func(b *testing.B, p *problem.Problem, timetable problem.Timetable) {
		for l := range p.Lecturers {
			p.Lecturers[l].Preferred = days(mon)
		}
		for b.Loop() {
			_, err := advice.Negotiate(b.Context(), p, timetable)
			require.NoError(b, err)
		}
	})
}

// BenchmarkRooms lets every class use any room, so that half of the rooms can go.
// Ten times the size should take no more than ten times as long.
func BenchmarkRooms(b *testing.B) {
	bySize(b, func(b *testing.B, p *problem.Problem, _ problem.Timetable) {
		for c := range p.Classes {
			p.Classes[c].Rooms = nil
		}
		for b.Loop() {
			_, err := advice.Rooms(b.Context(), p, advice.RoomsOptions{})
			require.NoError(b, err)
		}
	})
}
