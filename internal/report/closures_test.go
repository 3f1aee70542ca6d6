package report_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

func TestEveryonesClosedHoursArePublicAndOnesOwnAreNot(t *testing.T) {
	doc := faculty()
	hours := problem.Times{{Day: problem.Thu, Start: problem.At(9, 0), End: problem.At(11, 0)}}
	doc.Problem.Rules = []problem.Rule{
		{Kind: problem.Avoid, When: hours, Weight: problem.Hard, Label: "Assembly <b>"},
		{Kind: problem.Avoid, When: problem.Times{{Day: problem.Wed}}, Weight: 3, Label: "Only a wish"},
		{
			Kind: problem.Avoid, For: []problem.Target{{Kind: problem.ForLecturer, Name: "Lecturer C"}},
			When: problem.Times{{Day: problem.Mon}}, Weight: problem.Hard, Label: "Clinic",
		},
	}
	staff := written(t, report.HTML, doc)
	assert.Equal(t, strings.Count(staff, `class="page view"`), strings.Count(staff, `grid-row:3/5">Assembly &lt;b&gt;<`))
	assert.Equal(t, 2, strings.Count(staff, ">Clinic<"), "before lunch and after it, in one lecturer's week")
	assert.NotContains(t, staff, ">Only a wish<")

	doc.Public = true
	public := written(t, report.HTML, doc)
	assert.Contains(t, public, "Assembly")
	assert.NotContains(t, public, "Clinic")
	assert.Equal(t, "Assembly <b>", rowsOf(t, opened(t, doc), "Lecturers")[3][4])
}
