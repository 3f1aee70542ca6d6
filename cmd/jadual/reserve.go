package main

import (
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/problem"
)

// timeToWrite is what --time holds back from the search for the outputs.
func (f *outputFlags) timeToWrite(p *problem.Problem) time.Duration {
	return timeToSave(p, append([]string{"stdout.json"}, f.Output...)...)
}

// timeToSave estimates generously, from the number of meetings.
func timeToSave(p *problem.Problem, paths ...string) time.Duration {
	perMeeting := map[jadual.Format]time.Duration{jadual.XLSX: 100 * time.Microsecond}
	var total time.Duration
	for _, path := range paths {
		for i := range p.Classes {
			total += max(perMeeting[formatOf(path)], 10*time.Microsecond) * time.Duration(len(p.Classes[i].Meetings))
		}
	}
	return total
}
