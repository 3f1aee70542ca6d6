package workbench

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"

	"github.com/jadual-go/jadual/internal/report"
)

func TestAChosenLecturerCanBeChangedAndLocked(t *testing.T) {
	c := opened(t, faculty(files{
		"courses.csv": []byte("course,lecturer choices,groups,meetings,weeks,room count\nAlgebra,Ani; Budi,Y1,2,odd,2\n"),
	}))
	c.solve(afresh)
	c.change("appoint", classChoice{Lecturer: "Budi"})
	assert.Equal(t, []candidate{{Name: "Ani"}, {Name: "Budi", Load: 2}}, get[classView](c, "class").Lecturers)
	c.change("lock", lockRequest{Locked: true})
	c.solve(afresh)
	assert.Equal(t, []int{0, 1}, []int{c.state.Score.Hard, c.state.Score.Locked})
	shown := get[week](c, "week?kind=lecturer&name=Budi")
	require.Len(t, shown.Tiles, 1)
	assert.Contains(t, shown.About, "load 2")
	assert.Contains(t, shown.Tiles[0].Lines, "Odd weeks")
	assert.Contains(t, []string{"R1; R2", "R2; R1"}, shown.Tiles[0].Room)
}

func TestStudentsHaveWeeksAndSectionsButNoPublicName(t *testing.T) {
	c := opened(t, faculty(files{
		"courses.csv":    []byte("course,section,lecturers,meetings\nAlgebra,,Ani,1\nLogic,A,Budi,1\nLogic,B,Budi,1\n"),
		"enrolments.csv": []byte("student,course\nCitra,Algebra\nCitra,Logic\nDewi,Logic\n"),
	}))
	c.change("timetable", files{"t.csv": []byte("course,section,day,start,end,room\n" +
		"Algebra,,Mon,08:00,09:00,R1\nLogic,A,Mon,08:00,09:00,R2\nLogic,B,Tue,08:00,09:00,R2\n")})
	c.change("seat", classChoice{Meeting: 1, Student: "Dewi", Section: "B"})
	c.change("seat", classChoice{Meeting: 1, Student: "Citra", Section: "A"})
	clashes := get[aside](c, "aside").Clashes
	require.Len(t, clashes, 1)
	assert.Equal(t, [2]string{"Algebra", "Logic/A"}, clashes[0].Classes)
	assert.Equal(t, report.Subject{Kind: "student", Name: "Citra"}, clashes[0].Meeting.Shown[0])

	c.change("move", hand{Meeting: 1, Period: 2})
	assert.Zero(t, c.state.Score.Hard)
	assert.Equal(t, []report.Section{{Name: "A", Students: []string{"Citra"}}, {Name: "B", Students: []string{"Dewi"}}},
		get[classView](serveAgain(c), "class?meeting=1").Sections)
	assert.Len(t, get[week](c, "week?kind=student&name=Citra").Tiles, 2)

	c.change("settings", settings{Name: "Science", First: "2027-02-01", Last: "2027-02-28"})
	for _, format := range []string{"html", "csv", "json", "txt", "ics"} {
		assert.NotContains(t, c.text("download?format="+format), "Citra", format)
	}
	calendar := c.text("download?format=ics&for=student:Dewi")
	assert.Contains(t, calendar, "Logic/B")
	assert.NotContains(t, calendar, "Algebra")
}

// serveAgain knows only what is on the disk.
func serveAgain(c *client) *client {
	again := serve(c.T, c.server.folder)
	again.state = c.state
	return again
}

func TestElectivesOverlapEachOtherAndKeepTheirGroupsLimits(t *testing.T) {
	c := opened(t, faculty(files{
		"courses.csv": []byte("course,lecturers,groups,meetings\nAlgebra,Ani,Y1,2\nLogic,Budi,Y1,2\nSets,Citra,1A,1\n"),
		"groups.csv":  []byte("group,part of,unavailable\nY1,,Tue 10:00-12:00\n1A,Y1,Tue 10:00-12:00\n1B,Y1,Tue 10:00-12:00\n"),
	}))
	c.change("timetable", files{"t.csv": []byte(strings.Replace(knownTimetable, "10:00,12:00,R1", "08:00,10:00,R2", 1))})
	require.True(t, get[classView](c, "class?meeting=0").Overlaps)
	c.change("elect", hand{Meeting: algebra})
	assert.Zero(t, c.state.Score.Hard)
	assert.True(t, get[classView](c, "class?meeting=1").Elective)
	offers := get[prices](c, "prices?meeting=1").Prices
	assert.Contains(t, offers[4].InTheWay[0], "Sets", "a compulsory class of a part of the group")
	assert.NotContains(t, offers, problem.PeriodID(6))
	c.change("elect", hand{Meeting: algebra})
	assert.Positive(t, c.state.Score.Hard)
}
