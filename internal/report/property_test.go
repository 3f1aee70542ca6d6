package report_test

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

// scattered gives each class one row, anywhere and of any length.
func scattered(p *problem.Problem, rng *rand.Rand) problem.Timetable {
	var timetable problem.Timetable
	for c := range p.Classes {
		day := p.Week[rng.IntN(len(p.Week))]
		first := day.Periods[rng.IntN(len(day.Periods))]
		row := problem.Meeting{ClassKey: p.Classes[c].Key(), Day: day.Name, Start: first.Start, End: first.End + problem.Clock(30*rng.IntN(3))}
		if r := rng.IntN(len(p.Rooms) + 1); r < len(p.Rooms) {
			row.Room = p.Rooms[r].Name
		}
		timetable = append(timetable, row)
	}
	return timetable
}

func TestAnyTimetableOfAnyProblemIsWrittenWhole(t *testing.T) {
	problemtest.Check(t, func(t *rapid.T, p *problem.Problem, rng *rand.Rand) {
		if rng.IntN(3) == 0 {
			problemtest.AddChoices(t, p)
		}
		doc := &report.Document{Problem: p, Timetable: scattered(p, rng)}
		doc.Language = []string{"en", "id", "ms"}[rng.IntN(3)]
		var err error
		doc.Report, err = fitness.Check(p, doc.Timetable)
		require.NoError(t, err)

		var text, page strings.Builder
		require.NoError(t, report.JSON(io.Discard, doc))
		require.NoError(t, report.Text(&text, doc))
		require.NoError(t, report.HTML(&page, doc))
		require.NotContains(t, text.String(), "%!", "a phrase does not fit its count")
		require.Equal(t, len(doc.Report.Violations), strings.Count(page.String(), `<tr id="v`))
		for _, row := range doc.Timetable {
			require.Regexp(t, `<(h4|p)>`+row.Course+`[/< ]`, page.String(), "no card")
		}
	})
}
