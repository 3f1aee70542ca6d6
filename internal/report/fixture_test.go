package report_test

import (
	"bytes"
	"io"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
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

// troubled is the faculty with something for every list: a clash, a row off the
// periods, a meeting left out, a broken wish, a change, a warning and a run.
func troubled(tb testing.TB) *report.Document {
	tb.Helper()
	doc := faculty()
	before := doc.Timetable
	algebra, biology := doc.Problem.Classes[0].Key(), doc.Problem.Classes[1].Key()
	doc.Problem.Lecturers = []problem.Lecturer{{Name: "Lecturer C", Preferred: problem.Times{{Day: problem.Mon}}}}
	doc.Timetable = problem.Timetable{at(algebra, problem.Mon, 8, 10, "R1"), at(biology, problem.Mon, 9, 10, "R1"), before[0]}
	doc.Timetable[1].End += 30
	scored(tb, doc)

	geography := doc.Timetable[2]
	move := advice.Change{From: geography, To: at(geography.ClassKey, problem.Mon, 13, 14, "")}
	doc.Negotiations = []advice.Negotiation{{Lecturer: "Lecturer C", Cost: 1, Requests: []advice.Request{{
		Meeting: geography, Rules: []problem.Kind{problem.Only},
		Hours:        problem.Times{{Day: geography.Day, Start: geography.Start, End: geography.End}},
		Alternatives: []advice.Suggestion{{Moves: []advice.Change{move}, Delta: fitness.Score{Soft: []int{-1}}}},
	}}}}
	doc.Changes = advice.Changes(doc.Problem, before, doc.Timetable)
	doc.Warnings = []string{"2 constraints were skipped"}
	doc.Reasons = []advice.Reason{{Message: "Too much to teach"}}
	doc.Run = &report.Run{Method: "evolve", Generations: 2, Seed: 7, Stop: ga.StopGenerations, Elapsed: time.Second / 2, History: []ga.Generation{
		{Number: 1, Best: fitness.Score{Hard: 9}, MeanKFO: 12000}, {Number: 2, Best: doc.Report.Score, MeanKFO: 8000},
	}}
	return doc
}

// labelled is the faculty as FET has it, with days and periods that are only names.
func labelled() *report.Document {
	doc := faculty()
	for d := range doc.Problem.Week {
		day := &doc.Problem.Week[d]
		day.Name = "Day " + day.Name
		for p := range day.Periods {
			day.Periods[p].Label = "Slot " + strconv.Itoa(p+1)
		}
	}
	for i := range doc.Timetable {
		doc.Timetable[i].Day = "Day " + doc.Timetable[i].Day
	}
	return doc
}

// named gives one name to the problem, a class, its lecturer, its group and its room.
func named(name string) *report.Document {
	doc := faculty()
	doc.Problem.Name, doc.Problem.Rooms[1].Name, doc.Timetable[2].Room = name, name, name
	class := &doc.Problem.Classes[1]
	class.Name, class.Lecturers, class.Groups = name, []string{name}, []string{name}
	return doc
}

func scored(tb testing.TB, doc *report.Document) *report.Document {
	tb.Helper()
	var err error
	doc.Report, err = fitness.Check(doc.Problem, doc.Timetable)
	require.NoError(tb, err)
	return doc
}
