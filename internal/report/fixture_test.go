package report_test

import (
	"bytes"
	"io"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

// faculty has a long meeting, groups within a group, a class with no room, a
// lunch break and a short Friday.
func faculty() *report.Document {
	p := &problem.Problem{
		Name: "Science",
		Week: problem.NewWeek(
			problem.Hours{Days: problem.Days(problem.Mon, problem.Fri), Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60},
			problem.Hours{Days: problem.Days(problem.Mon, problem.Thu), Start: problem.At(13, 0), End: problem.At(15, 0), Minutes: 60},
		),
		Rooms:  []problem.Room{{Name: "R1", Capacity: 40}, {Name: "3.10", Capacity: 20}},
		Groups: []problem.Group{{Name: "1A", PartOf: []string{"Year 1"}}, {Name: "1B", PartOf: []string{"Year 1"}}},
		Classes: []problem.Class{
			{Course: "ALG", Name: "Algebra", Lecturers: []string{"Lecturer A"}, Groups: []string{"Year 1"}, Students: 30, Meetings: []int{2, 1}},
			{Course: "BIO", Section: "A", Part: "lab", Name: "Biology", Lecturers: []string{"Lecturer B, M.Sc.", "Lecturer A"}, Groups: []string{"1A"}, Meetings: []int{1}},
			{Course: "GEO", Section: "B", Lecturers: []string{"Lecturer C"}, Groups: []string{"1B"}, Meetings: []int{1}, Roomless: true},
		},
	}
	return &report.Document{Problem: p, Timetable: problem.Timetable{
		at(p.Classes[2].Key(), problem.Fri, 9, 10, ""),
		at(p.Classes[0].Key(), problem.Wed, 13, 14, "R1"),
		at(p.Classes[1].Key(), problem.Tue, 8, 9, "3.10"),
		at(p.Classes[0].Key(), problem.Mon, 8, 10, "R1"),
	}}
}

func at(key problem.ClassKey, day problem.DayName, from, to int, room string) problem.Meeting {
	return problem.Meeting{ClassKey: key, Day: day, Start: problem.At(from, 0), End: problem.At(to, 0), Room: room}
}

func written(tb testing.TB, write func(io.Writer, *report.Document) error, doc *report.Document) string {
	tb.Helper()
	var out bytes.Buffer
	require.NoError(tb, write(&out, doc))
	return out.String()
}
