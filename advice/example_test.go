package advice_test

import (
	"context"
	"fmt"
	"log"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

func ExampleProve() {
	p := &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: problem.Days(problem.Mon, problem.Fri), Start: problem.At(8, 0), End: problem.At(13, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "R1"}},
		Classes: []problem.Class{
			{Course: "Algebra", Lecturers: []string{"Lecturer A"}, Meetings: []int{3}},
			{Course: "Logic", Lecturers: []string{"Lecturer A"}, Meetings: []int{3}},
		},
		Lecturers: []problem.Lecturer{{Name: "Lecturer A", Available: problem.Times{{Day: problem.Mon}}}},
	}
	reasons, err := advice.Prove(context.Background(), p)
	if err != nil {
		log.Fatal(err)
	}
	for _, reason := range reasons {
		fmt.Println(reason.Message)
	}
	// Output: Lecturer A teaches 6 periods but is available for 5: Algebra (3), Logic (3)
}

func ExampleSuggest() {
	algebra, logic := problem.ClassKey{Course: "Algebra"}, problem.ClassKey{Course: "Logic"}
	p := &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: problem.Days(problem.Mon, problem.Tue), Start: problem.At(8, 0), End: problem.At(10, 0)}),
		Rooms: []problem.Room{{Name: "R1"}},
		Classes: []problem.Class{
			{Course: "Algebra", Meetings: []int{1}, Fixed: []problem.Pin{{Day: problem.Mon, Start: problem.At(8, 0)}}},
			{Course: "Logic", Meetings: []int{1}},
		},
	}
	timetable := problem.Timetable{{ClassKey: logic, Day: problem.Mon, Start: problem.At(8, 0), End: problem.At(10, 0), Room: "R1"}}
	suggestions, err := advice.Suggest(context.Background(), p, timetable, algebra, advice.SuggestOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(suggestions[0].ByRule)
	for _, change := range advice.Changes(p, timetable, suggestions[0].Apply(timetable)) {
		fmt.Println(change.Message)
	}
	// Output:
	// [unplaced -1 hard]
	// Algebra is placed at Mon 08:00-10:00 in R1
	// Logic moves from Mon 08:00-10:00 in R1 to Tue 08:00-10:00 in R1
}
