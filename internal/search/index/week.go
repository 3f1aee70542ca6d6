package index

import "github.com/jadual-go/jadual/problem"

// changeover is the longest gap, in minutes, that a meeting may run across.
const changeover = 15

// Day is one day of the week.
type Day struct {
	Name   problem.DayName
	First  problem.PeriodID
	Count  int
	Offset int    // calendar days since the first day: Wed is 2 from Mon even with no Tue
	Links  uint64 // bit i: periods i and i+1 are neighbours
}

// Period is one period of the week.
type Period struct {
	problem.Period
	Day      int // position in Index.Days
	Position int // in its day, from 0
	Run      int // periods from here to the next break or the day's end, this one included
}

// PeriodSet is a mask of positions for each day.
type PeriodSet []uint64

// Has reports whether the period is in the set.
func (s PeriodSet) Has(p Period) bool { return s[p.Day]>>p.Position&1 != 0 }

func (ix *Index) addWeek() {
	ix.dayIDs = map[problem.DayName]int{}
	for d, source := range ix.Problem.Week {
		day := Day{Name: source.Name, First: problem.PeriodID(len(ix.Periods)), Count: len(source.Periods)}
		if d > 0 {
			day.Offset = ix.Days[d-1].Offset + daysBetween(ix.Days[d-1].Name, day.Name)
		}
		periods := make([]Period, day.Count)
		for i := day.Count - 1; i >= 0; i-- {
			periods[i] = Period{source.Periods[i], d, i, 1}
			if i+1 < day.Count && (periods[i].RunsOn || periods[i+1].Start-periods[i].End <= changeover) {
				periods[i].Run += periods[i+1].Run
				day.Links |= 1 << i
			}
		}
		ix.dayIDs[day.Name] = d
		ix.Days, ix.Periods = append(ix.Days, day), append(ix.Periods, periods...)
	}
}

func daysBetween(earlier, later problem.DayName) int {
	if from, dated := earlier.Date(); dated {
		if to, dated := later.Date(); dated {
			return int(to.Sub(from).Hours()) / 24
		}
	}
	from, knownFrom := earlier.Weekday()
	to, knownTo := later.Weekday()
	if !knownFrom || !knownTo {
		return 1
	}
	return int(to-from+7) % 7
}

// DayID finds a day's position by name.
func (ix *Index) DayID(name problem.DayName) (int, bool) {
	d, ok := ix.dayIDs[name]
	return d, ok
}

// PeriodAt finds the period that starts at a time; it gives Nowhere and false
// when none does.
func (ix *Index) PeriodAt(name problem.DayName, start problem.Clock) (problem.PeriodID, bool) {
	if d, ok := ix.dayIDs[name]; ok {
		for i, period := range ix.Problem.Week[d].Periods {
			if period.Start == start {
				return ix.Days[d].First + problem.PeriodID(i), true
			}
		}
	}
	return Nowhere, false
}

// DaysApart counts the calendar days between two periods.
func (ix *Index) DaysApart(a, b problem.PeriodID) int {
	n := ix.Days[ix.Periods[a].Day].Offset - ix.Days[ix.Periods[b].Day].Offset
	return max(n, -n)
}

// periodsWhere collects the periods that pass a test.
func (ix *Index) periodsWhere(test func(problem.DayName, problem.Period) bool) PeriodSet {
	set := make(PeriodSet, len(ix.Days))
	for _, p := range ix.Periods {
		if test(ix.Days[p.Day].Name, p.Period) {
			set[p.Day] |= 1 << p.Position
		}
	}
	return set
}
