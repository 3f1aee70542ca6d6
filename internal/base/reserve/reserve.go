// Package reserve estimates the time that a run must hold back from its search.
// A search cools over its whole budget, so it has to know that at the start.
package reserve

import (
	"runtime"
	"time"

	"github.com/jadual-go/jadual/problem"
)

// rate is in microseconds on a current core: for each meeting, for each time that
// a meeting appears in the week of a room, a lecturer or a group, and for each enrolment.
type rate struct{ meeting, appearance, enrolment int }

func (r rate) of(p *problem.Problem) time.Duration {
	total := 0
	for i := range p.Classes {
		class := &p.Classes[i]
		total += len(class.Meetings) * (r.meeting + r.appearance*(1+len(class.Lecturers)+len(class.Groups)))
	}
	return time.Duration(total+r.enrolment*len(p.Enrolments)) * time.Microsecond
}

// Scoring is the time to list a timetable's violations and broken wishes.
func Scoring(p *problem.Problem) time.Duration { return rate{15, 2, 5}.of(p) }

// Writing is the time to write a timetable in the formats, side by side.
func Writing[Format ~string](p *problem.Problem, formats ...Format) time.Duration {
	var longest, total time.Duration
	for _, format := range formats {
		one := rateOf(string(format)).of(p)
		longest, total = max(longest, one), total+one
	}
	return max(longest, total/time.Duration(runtime.GOMAXPROCS(0)))
}

func rateOf(format string) rate {
	switch format {
	case "html":
		return rate{0, 45, 5}
	case "xlsx":
		return rate{0, 30, 12}
	case "csv", "sol", "summary":
		return rate{8, 0, 2}
	}
	return rate{10, 3, 5}
}
