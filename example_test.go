package jadual_test

import (
	"context"
	"fmt"
	"io/fs"
	"log"
	"os"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/problem"
)

// A problem is plain Go values, and one call solves it.
func Example() {
	term := &problem.Problem{
		Week: problem.NewWeek(problem.Hours{
			Days: problem.Days(problem.Mon, problem.Tue), Start: problem.At(8, 0), End: problem.At(11, 0), Minutes: 60,
		}),
		Rooms: []problem.Room{{Name: "Hall", Capacity: 60}},
		Classes: []problem.Class{
			{Course: "Algebra", Lecturers: []string{"Lecturer A"}, Groups: []string{"Year 1"}, Students: 40, Meetings: []int{3}},
			{Course: "Logic", Lecturers: []string{"Lecturer B"}, Groups: []string{"Year 1"}, Students: 40, Meetings: []int{3}},
		},
		Lecturers: []problem.Lecturer{{Name: "Lecturer A", Preferred: problem.Times{{Day: problem.Tue}}}},
	}
	result, err := jadual.Solve(context.Background(), term, jadual.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, meeting := range result.Timetable {
		fmt.Println(meeting)
	}
	fmt.Println("hard:", result.Hard, "soft:", result.Soft)
	// Output:
	// Logic Mon 08:00-11:00 Hall
	// Algebra Tue 08:00-11:00 Hall
	// hard: 0 soft: [0]
}

func ExampleLoad() {
	in, err := jadual.Load(context.Background(), "examples/upm/tables", jadual.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(in.Problem.Classes), "classes in", len(in.Problem.Rooms), "rooms")
	// Output: 40 classes in 3 rooms
}

func ExampleLoadFS() {
	tables, err := fs.Sub(examples.FS, "ipb/tables")
	if err != nil {
		log.Fatal(err)
	}
	in, err := jadual.LoadFS(context.Background(), tables, jadual.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(in.Problem.Classes), "classes")
	// Output: 8 classes
}

// smallTerm has two classes for one group, one room, and two hours on Monday.
func smallTerm() *problem.Problem {
	return &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: []problem.DayName{problem.Mon}, Start: problem.At(8, 0), End: problem.At(10, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "Hall"}},
		Classes: []problem.Class{
			{Course: "Algebra", Lecturers: []string{"Lecturer A"}, Groups: []string{"Year 1"}, Meetings: []int{1}},
			{Course: "Logic", Lecturers: []string{"Lecturer B"}, Groups: []string{"Year 1"}, Meetings: []int{1}},
		},
	}
}

func ExampleCheck() {
	const byHand = `course,day,start,end,room
Algebra,Mon,08:00,09:00,Hall
Logic,Mon,08:00,09:00,Hall`

	ctx, in := context.Background(), jadual.Input{Problem: smallTerm()}
	timetable, err := in.ReadTimetable(ctx, strings.NewReader(byHand), jadual.CSV)
	if err != nil {
		log.Fatal(err)
	}
	result, err := jadual.Check(ctx, in.Problem, timetable)
	if err != nil {
		log.Fatal(err)
	}
	for _, violation := range result.Violations {
		fmt.Println(violation.Rule, violation.Time, violation.Classes)
	}
	// Unordered output:
	// room clash Mon 08:00-09:00 [Algebra Logic]
	// group clash Mon 08:00-09:00 [Algebra Logic]
}

func ExampleWrite() {
	result, err := jadual.Solve(context.Background(), smallTerm(), jadual.Options{Method: jadual.Sequential})
	if err != nil {
		log.Fatal(err)
	}
	if err := jadual.Write(os.Stdout, jadual.CSV, result, jadual.SaveOptions{For: "lecturer:Lecturer B"}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// course,section,name,day,start,end,room,lecturers,groups,part
	// Logic,,,Mon,09:00,10:00,Hall,Lecturer B,Year 1,
}

// After a change, From keeps all that it can of the earlier timetable.
func ExampleSolve_replan() {
	ctx, term := context.Background(), smallTerm()
	published, err := jadual.Solve(ctx, term, jadual.Options{Method: jadual.Sequential})
	if err != nil {
		log.Fatal(err)
	}
	term.Rooms[0].Unavailable = problem.Times{{Start: problem.At(9, 0)}}
	term.Rooms = append(term.Rooms, problem.Room{Name: "Annexe"})
	result, err := jadual.Solve(ctx, term, jadual.Options{From: published.Timetable, Generations: 5})
	if err != nil {
		log.Fatal(err)
	}
	for _, change := range result.Changes {
		fmt.Println(change.From, "→", change.To.Room, change.Lecturers)
	}
	// Output: Logic Mon 09:00-10:00 Hall → Annexe [Lecturer B]
}
