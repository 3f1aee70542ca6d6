package advice_test

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// term has days from Monday, periods of an hour from 08:00, and rooms R1, R2, ...
func term(days, periods, rooms int, classes ...problem.Class) *problem.Problem {
	p := &problem.Problem{Classes: classes, Week: problem.NewWeek(problem.Hours{
		Days: problem.Days(problem.Mon, problem.Sun)[:days], Start: problem.At(8, 0), End: problem.At(8+periods, 0), Minutes: 60,
	})}
	for r := range rooms {
		p.Rooms = append(p.Rooms, problem.Room{Name: fmt.Sprint("R", r+1)})
	}
	return p
}

// class takes a name that starts with G for a group, and any other for a lecturer.
func class(course, people string, meetings ...int) problem.Class {
	c := problem.Class{Course: course, Meetings: meetings}
	for name := range strings.FieldsSeq(people) {
		if name[0] == 'G' {
			c.Groups = append(c.Groups, name)
		} else {
			c.Lecturers = append(c.Lecturers, name)
		}
	}
	return c
}

func pinned(c problem.Class, day problem.DayName, hour int, room string) problem.Class {
	c.Fixed = append(c.Fixed, problem.Pin{Day: day, Start: problem.At(hour, 0), Room: room})
	return c
}

func hours(day problem.DayName, from, to int) problem.Times {
	return problem.Times{{Day: day, Start: problem.At(from, 0), End: problem.At(to, 0)}}
}

func days(names ...problem.DayName) problem.Times {
	var times problem.Times
	for _, name := range names {
		times = append(times, problem.Span{Day: name})
	}
	return times
}

func hard(kind problem.Kind, value int, courses ...string) problem.Rule {
	rule := problem.Rule{Kind: kind, Value: value, Weight: problem.Hard}
	for _, course := range courses {
		rule.For = append(rule.For, problem.Target{Kind: problem.ForCourse, Name: course})
	}
	return rule
}

func only(when problem.Times, courses ...string) problem.Rule {
	rule := hard(problem.Only, 0, courses...)
	rule.When = when
	return rule
}

func withRules(p *problem.Problem, rules ...problem.Rule) *problem.Problem {
	p.Rules = append(p.Rules, rules...)
	return p
}

func available(p *problem.Problem, lecturer string, when problem.Times) *problem.Problem {
	p.Lecturers = append(p.Lecturers, problem.Lecturer{Name: lecturer, Available: when})
	return p
}

func edited(p *problem.Problem, edit func(*problem.Problem)) *problem.Problem {
	edit(p)
	return p
}

func row(course string, day problem.DayName, from, to int, room string) problem.Meeting {
	return problem.Meeting{ClassKey: problem.ClassKey{Course: course}, Day: day, Start: problem.At(from, 0), End: problem.At(to, 0), Room: room}
}

func check(t require.TestingT, p *problem.Problem, timetable problem.Timetable) fitness.Report {
	report, err := fitness.Check(p, timetable)
	require.NoError(t, err)
	return report
}

// scattered places the meetings at random, clashes and all, and leaves some out.
func scattered(t require.TestingT, p *problem.Problem, rng *rand.Rand) problem.Timetable {
	ix, err := index.New(p)
	require.NoError(t, err)
	places := make([]index.Place, len(ix.Meetings))
	for m, meeting := range ix.Meetings {
		places[m] = index.Place{Start: problem.PeriodID(rng.IntN(len(ix.Periods))), Room: problem.RoomID(rng.IntN(len(p.Rooms)))}
		if ix.Periods[places[m].Start].Run < meeting.Length {
			places[m] = index.Unplaced()
		} else if ix.Classes[meeting.Class].Roomless && rng.IntN(2) == 0 {
			places[m].Room = problem.NoRoom
		}
	}
	return ix.Timetable(places)
}

func courses(keys []problem.ClassKey) string {
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = key.String()
	}
	return strings.Join(names, " ")
}
