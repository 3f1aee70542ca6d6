package grid_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/internal/report/grid"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func hours(day problem.DayName, start, end problem.Clock, minutes int) problem.Hours {
	return problem.Hours{Days: []problem.DayName{day}, Start: start, End: end, Minutes: minutes}
}

func TestBands(t *testing.T) {
	for name, c := range map[string]struct {
		week problem.Week
		want []string
	}{
		"a changeover has no row": {
			problem.NewWeek(hours(problem.Mon, 480, 530, 0), hours(problem.Mon, 545, 595, 0)),
			[]string{"08:00-08:50", "09:05-09:55"},
		},
		"a break has one": {
			problem.NewWeek(hours(problem.Mon, 480, 530, 0), hours(problem.Mon, 546, 595, 0)),
			[]string{"08:00-08:50", "break", "09:06-09:55"},
		},
		"days that differ share their edges": {
			problem.NewWeek(hours(problem.Mon, 480, 600, 60), hours(problem.Fri, 510, 600, 90)),
			[]string{"08:00-08:30", "08:30-09:00", "09:00-10:00"},
		},
	} {
		var got []string
		for _, band := range grid.New(c.week, nil).Bands {
			got = append(got, problem.Span{Start: band.Start, End: band.End}.String())
			if band.Break {
				got[len(got)-1] = "break"
			}
		}
		assert.Equal(t, c.want, got, name)
	}
}

func TestNoMeetingVanishesAndCellsNeverOverlap(t *testing.T) {
	week := problem.NewWeek(hours(problem.Mon, 480, 600, 60), hours(problem.Mon, 610, 670, 0), hours(problem.Fri, 690, 790, 50))
	meeting := rapid.Custom(func(t *rapid.T) problem.Meeting {
		clock := rapid.Map(rapid.IntRange(90, 165), func(n int) problem.Clock { return problem.Clock(5 * n) })
		day := rapid.SampledFrom([]problem.DayName{problem.Mon, problem.Fri, problem.Sun}).Draw(t, "day")
		return problem.Meeting{Day: day, Start: clock.Draw(t, "start"), End: clock.Draw(t, "end")}
	})
	problemtest.Seeded(t, func(t *rapid.T) {
		meetings := rapid.SliceOfN(meeting, 0, 8).Draw(t, "meetings")
		g := grid.New(week, meetings)
		heights := g.Heights(func(grid.Band) float64 { return 1 }, func(c grid.Cell) float64 { return float64(5 * len(c.Meetings)) })
		shown := map[int]int{}
		for _, column := range g.Columns {
			next := 0
			for _, cell := range column.Cells {
				assert.True(t, cell.First == next && cell.End > next)
				assert.GreaterOrEqual(t, grid.Sum(heights[cell.First:cell.End])+1e-9, float64(5*len(cell.Meetings)))
				next = cell.End
				for _, i := range cell.Meetings {
					shown[i]++
					m := meetings[i]
					assert.True(t, m.Day == column.Day && g.Bands[cell.First].Start <= m.Start && m.End <= g.Bands[cell.End-1].End)
				}
			}
			assert.Len(t, g.Bands, next)
		}
		for i := range meetings {
			assert.Equal(t, 1, shown[i])
		}
	})
}
