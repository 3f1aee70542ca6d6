package apply

import "github.com/jadual-go/jadual/problem"

// WeekEntries gives a week's hours as a mapping holds them.
func WeekEntries(week problem.Week) []string {
	days, periods := make([]problem.DayName, len(week)), map[problem.DayName]problem.Times{}
	for i, day := range week {
		days[i] = day.Name
		for _, p := range day.Periods {
			periods[day.Name] = append(periods[day.Name], problem.Span{Start: p.Start, End: p.End})
		}
	}
	return writeWeek(days, func(day problem.DayName) problem.Times { return periods[day] })
}
