package fet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/problem"
)

// week is FET's grid: every day has the same hours, each the neighbour of the next.
type week struct {
	days, hours names
	dayNames    []problem.DayName
	periods     []problem.Period
}

func (r *reader) readWeek(root *etree.Element) {
	w := &r.week
	var longDays, longHours []string
	w.days, longDays = r.readGrid(root, "day", "Days_List", "Day", limit.Days)
	w.hours, longHours = r.readGrid(root, "hour", "Hours_List", "Hour", limit.PeriodsPerDay)
	if len(r.faults) > 0 {
		return
	}
	weekday := anyWeekday
	if w.periods = clockPeriods(longHours, w.hours.ours); w.periods == nil {
		// With no calendar to gain, days in other languages keep their names.
		w.periods, weekday = nominalPeriods(longHours), cell.Weekday
		r.Notes = append(r.Notes, "FET's hours are not clock times, so they have nominal times from 08:00")
	}
	if w.dayNames = weekdays(weekday, w.days.ours, longDays); w.dayNames == nil {
		w.dayNames = ownDays(longDays)
	}
	r.Problem.Week, r.breaks = weekOf(w.dayNames, w.periods), w.none()
}

func weekOf(days []problem.DayName, periods []problem.Period) problem.Week {
	var week problem.Week
	for _, name := range days {
		week = append(week, problem.Day{Name: name, Periods: slices.Clone(periods)})
	}
	return week
}

// readGrid gives the days or the hours, and their long names. The short names
// stand in for those unless each entry has one of its own.
func (r *reader) readGrid(root *etree.Element, what, list, tag string, most int) (short names, long []string) {
	var elements []*etree.Element
	if parent := root.SelectElement(list); parent != nil {
		elements = children(parent, tag, "Name")
	}
	if len(elements) == 0 || len(elements) > most {
		r.fail(list, "there are %d %ss; it takes from 1 up to the limit of %d", len(elements), what, most)
		return short, nil
	}
	short = newNames(what)
	spelt, distinct := newNames(what), true
	for i, element := range elements {
		name := nameElement(element)
		if _, repeated := short.position[name.Text()]; repeated {
			// It keeps its place in the grid, and a lock can reach it only by a name of its own.
			renamed := fmt.Sprintf("%s (%d)", name.Text(), i+1)
			r.warn("the %s %q is listed twice; the later one is renamed %q", what, name.Text(), renamed)
			name.SetText(renamed)
		}
		short.add(name.Text())
		longName := tidy(text(element, "Long_Name"))
		distinct = distinct && longName != "" && !spelt.taken[strings.ToLower(longName)]
		spelt.add(longName)
	}
	if distinct {
		return short, spelt.ours
	}
	return short, short.ours
}

func nameElement(entry *etree.Element) *etree.Element {
	if entry.Tag == "Name" { // early FET 5 lists days and hours as bare names
		return entry
	}
	return child(entry, "Name")
}

// weekdays reads the first of the lists that is an unbroken run of weekdays. A
// broken one will not do, because FET counts the days between two activities by
// position and not by the calendar.
func weekdays(weekday dayReader, lists ...[]string) []problem.DayName {
	for _, texts := range lists {
		days := make([]problem.DayName, len(texts))
		for i, text := range texts {
			days[i] = weekday.in(text)
		}
		if slices.Equal(days, problem.Days(days[0], days[len(days)-1])) {
			return days
		}
	}
	return nil
}

type dayReader func(word string) (problem.DayName, bool)

// in takes the longest word that names a weekday, as in "Mo*Monday".
func (weekday dayReader) in(text string) problem.DayName {
	words := append(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }), text)
	slices.SortStableFunc(words, func(a, b string) int { return len(b) - len(a) })
	for _, word := range words {
		if day, ok := weekday(word); ok {
			return day
		}
	}
	return ""
}

// ownDays numbers the days if tables would take one for a weekday or a date.
func ownDays(texts []string) []problem.DayName {
	numbered := slices.ContainsFunc(texts, func(text string) bool {
		_, weekday := cell.Weekday(text)
		_, date := problem.DayName(text).Date()
		return weekday || date
	})
	return plainDays(texts, numbered)
}

func plainDays(texts []string, numbered bool) []problem.DayName {
	days := make([]problem.DayName, len(texts))
	for i, text := range texts {
		if numbered {
			text = fmt.Sprintf("%s (%d)", text, i+1)
		}
		days[i] = problem.DayName(text)
	}
	return days
}

func nominalPeriods(labels []string) []problem.Period {
	start, length := problem.At(8, 0), problem.At(1, 0)
	for start+length*problem.Clock(len(labels)) > problem.At(24, 0) {
		length /= 2
	}
	periods := make([]problem.Period, len(labels))
	for i, label := range labels {
		periods[i] = problem.Period{Start: start, End: start + length, Label: label}
		start += length
	}
	return periods
}
