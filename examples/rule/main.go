// Rule adds a rule of the program's own to the UPM faculty: no lecturer who
// teaches until 15:00 or later starts the next day before 10:00.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/examples/internal/faculty"
	"github.com/jadual-go/jadual/problem"
)

func main() {
	ctx := context.Background()
	p, err := faculty.Load(ctx, "upm")
	if err != nil {
		log.Fatal(err)
	}
	without, err := jadual.Solve(ctx, p, jadual.Options{})
	if err != nil {
		log.Fatal(err)
	}

	p.Rules = append(p.Rules, problem.Rule{
		Kind:  "rest overnight",
		For:   []problem.Target{{Kind: problem.ForLecturer, Name: "*"}},
		Scope: problem.EachPerson,
		Count: shortNights,
	})
	before, err := jadual.Check(ctx, p, without.Timetable)
	if err != nil {
		log.Fatal(err)
	}
	after, err := jadual.Solve(ctx, p, jadual.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("solved without the rule: hard %d, soft %v\n", before.Hard, before.Soft)
	fmt.Printf("solved with the rule:    hard %d, soft %v\n", after.Hard, after.Soft)
}

// shortNights gets one lecturer's meetings, in order of time.
func shortNights(meetings []problem.Meeting) int {
	count := 0
	for i := 1; i < len(meetings); i++ {
		last, next := meetings[i-1], meetings[i]
		today, _ := last.Day.Weekday()
		tomorrow, _ := next.Day.Weekday()
		if tomorrow == today+1 && last.End >= problem.At(15, 0) && next.Start < problem.At(10, 0) {
			count++
		}
	}
	return count
}
