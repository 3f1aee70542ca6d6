package fet

import (
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

const (
	noon       = problem.Clock(12 * 60)
	changeover = 15 // minutes; across a longer gap, periods are neighbours only if they say so
)

var (
	// clockTime matches 8:00, 08.00, 8h00, 07:35:00, 8h, 1:15p and 9 am.
	clockTime = pattern.Lazy(`(?i)(\d+)(?:[:.h]([0-5]\d)(?::00)?(?: ?([ap])(?:\.?m\b|\b))?|h\b| ?([ap])\.?m\b)`)
	// wholeHours matches 8-10. A lone number is more often a period's than an hour's.
	wholeHours = pattern.Lazy(`^(\d\d?) ?[-–] ?(\d\d?)$`)
)

// clockPeriods reads the first of the lists in which every hour has a clock time,
// such as "08:00" or "Pd1 (8.00 - 8.50)", and all are in order.
func clockPeriods(lists ...[]string) []problem.Period {
	for _, texts := range lists {
		if periods := timesIn(texts); periods != nil {
			return closeUp(periods)
		}
	}
	return nil
}

// timesIn leaves the end at 0 where a name gives none.
func timesIn(texts []string) []problem.Period {
	periods := make([]problem.Period, len(texts))
	for i, text := range texts {
		clocks := clocksIn(text)
		if len(clocks) == 0 {
			return nil
		}
		p := &periods[i]
		if p.Start = clocks[0]; i > 0 {
			if p.Start = following(periods[i-1].Start, p.Start); p.Start <= periods[i-1].Start {
				return nil
			}
		}
		if len(clocks) > 1 && following(p.Start, clocks[1]) > p.Start {
			p.End = following(p.Start, clocks[1])
		}
	}
	if periods[0].Start < problem.At(5, 0) { // 1-2 and 1.10 number the periods
		return nil
	}
	return periods
}

func clocksIn(text string) []problem.Clock {
	var clocks []problem.Clock
	for _, match := range clockTime().FindAllStringSubmatch(wholeHours().ReplaceAllString(text, "$1:00-$2:00"), 2) {
		hour, err := strconv.Atoi(match[1])
		if err != nil || hour > 24 {
			return nil
		}
		minute, _ := strconv.Atoi(match[2])
		if strings.EqualFold(match[3]+match[4], "p") && hour < 12 {
			hour += 12
		}
		clocks = append(clocks, problem.At(hour, minute))
	}
	return clocks
}

// following reads a twelve-hour clock: 1:00 after 12:00 is 13:00. A longer leap is
// a second shift that starts the morning's hours again.
func following(earlier, clock problem.Clock) problem.Clock {
	const longestLeap = 4 * 60
	if clock < earlier && clock < noon && clock+noon-earlier <= longestLeap {
		return clock + noon
	}
	return clock
}

// closeUp ends each period by the next one's start, and makes them neighbours,
// because FET lets an activity span any two hours.
func closeUp(periods []problem.Period) []problem.Period {
	length := problem.At(1, 0)
	for i := range periods {
		p, latest := &periods[i], 2*noon
		if i+1 < len(periods) {
			latest = periods[i+1].Start
			length = latest - p.Start
		}
		if p.End == 0 {
			p.End = p.Start + length
		}
		if p.End = min(p.End, latest); p.End <= p.Start {
			return nil
		}
		p.RunsOn = i+1 < len(periods) && latest-p.End > changeover
	}
	return periods
}
