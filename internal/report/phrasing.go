package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/report/calendar"
	"github.com/jadual-go/jadual/problem"
)

// title names the whole document.
func (e *edition) title() string { return cmp.Or(e.Problem.Name, e.Say("Timetable")) }

// dates gives the term's first and last days, if there is a term.
func (e *edition) dates() string {
	term, err := calendar.ParseTerm(e.Term)
	if err != nil {
		return ""
	}
	return e.Date(term.First) + " – " + e.Date(term.Last)
}

// dotted gives "a · b", without the empty parts.
func dotted(parts ...string) string {
	return strings.Join(where(parts, func(part string) bool { return part != "" }), " · ")
}

// className gives "CS101/A (lab)".
func className(key problem.ClassKey) string {
	name := problem.ClassKey{Course: key.Course, Section: key.Section}.String()
	if key.Part != "" {
		name += " (" + key.Part + ")"
	}
	return name
}

// fullName adds the class's title, where it has one.
func (m *entry) fullName() string {
	return strings.TrimSpace(className(m.ClassKey) + " " + m.class.Name)
}

// hours gives "08:00–10:00", or the periods' labels where times are only nominal.
func (e *edition) hours(s problem.Span) string {
	if labels, ok := e.labels(s); ok {
		return labels
	}
	return s.Start.String() + "–" + cmp.Or(s.End, problem.At(24, 0)).String()
}

// labels names a span by its first and last periods, if they have labels.
func (e *edition) labels(s problem.Span) (string, bool) {
	d, ok := e.ix.DayID(s.Day)
	if !ok {
		return "", false
	}
	periods := e.Problem.Week[d].Periods
	first := slices.IndexFunc(periods, func(p problem.Period) bool { return p.Start == s.Start && p.Label != "" })
	last := slices.IndexFunc(periods, func(p problem.Period) bool { return p.End == s.End && p.Label != "" })
	switch {
	case first < 0 || last < 0:
		return "", false
	case first == last:
		return periods[first].Label, true
	}
	return periods[first].Label + " – " + periods[last].Label, true
}

// when gives "Monday 08:00–10:00", or "Monday" for all of it.
func (e *edition) when(s problem.Span) string {
	if s.Start == 0 && s.End == 0 {
		return e.Day(s.Day)
	}
	return strings.TrimSpace(e.Day(s.Day) + " " + e.hours(s))
}

func spanOf(m problem.Meeting) problem.Span {
	return problem.Span{Day: m.Day, Start: m.Start, End: m.End}
}

// place gives "Monday 08:00–10:00, R1", and then any lecturer who was chosen.
func (e *edition) place(m problem.Meeting) string {
	if !m.Placed() {
		return e.Say("not placed")
	}
	return strings.Join(where([]string{e.when(spanOf(m)), m.Room, m.Lecturer},
		func(part string) bool { return part != "" }), ", ")
}

func (e *edition) meeting(m problem.Meeting) string {
	return className(m.ClassKey) + ", " + e.place(m)
}

// verdict says in a few words whether the timetable can be used.
func (e *edition) verdict() string {
	if e.Report.Hard > 0 {
		return e.Count("%d hard violation(s)", e.Report.Hard)
	}
	return e.Say("No hard violations")
}

// costs gives a score's soft list as "3", or "3 / 12" with priorities.
func costs(soft []int) string { return strings.Join(each(soft, strconv.Itoa), " / ") }

// delta gives what a move adds to the score, such as "+2", "0 / -1" or "+1 hard, 0".
func (e *edition) delta(s fitness.Score) string {
	signed := func(n int) string {
		if n == 0 {
			return "0"
		}
		return fmt.Sprintf("%+d", n)
	}
	text := cmp.Or(strings.Join(each(s.Soft, signed), " / "), "0")
	if s.Hard != 0 {
		text = signed(s.Hard) + " " + e.Say("hard") + ", " + text
	}
	return text
}

func andMore(n int) string {
	if n <= 0 {
		return ""
	}
	return " +" + strconv.Itoa(n)
}
