package fet

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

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
	w.days = r.readGrid(root, "day", "Days_List", "Day", limit.Days)
	w.hours = r.readGrid(root, "hour", "Hours_List", "Hour", limit.PeriodsPerDay)
	if len(r.faults) > 0 {
		return
	}
	w.dayNames, w.periods = dayNames(w.days.ours), clockPeriods(w.hours.ours)
	if w.periods == nil {
		w.periods = nominalPeriods(w.hours.ours)
		r.Notes = append(r.Notes, "FET's hours are not clock times, so they have nominal times from 08:00")
	}
	for _, name := range w.dayNames {
		r.Problem.Week = append(r.Problem.Week, problem.Day{Name: name, Periods: slices.Clone(w.periods)})
	}
	r.breaks = w.none()
}

func (r *reader) readGrid(root *etree.Element, what, list, tag string, most int) names {
	var elements []*etree.Element
	if parent := root.SelectElement(list); parent != nil {
		elements = children(parent, tag, "Name")
	}
	if len(elements) == 0 || len(elements) > most {
		r.fail(list, "there are %d %ss; it takes from 1 up to the limit of %d", len(elements), what, most)
	}
	return r.readNames(what, elements)
}

// dayNames uses weekdays only for an unbroken run of them, because FET counts
// the days between two activities by position and not by the calendar.
func dayNames(texts []string) []problem.DayName {
	first, _ := cell.Weekday(texts[0])
	last, _ := cell.Weekday(texts[len(texts)-1])
	run := problem.Days(first, last)
	if slices.EqualFunc(run, texts, func(day problem.DayName, text string) bool { d, _ := cell.Weekday(text); return d == day }) {
		return run
	}
	numbered := slices.ContainsFunc(texts, func(text string) bool { _, ok := cell.Weekday(text); return ok })
	days := make([]problem.DayName, len(texts))
	for i, text := range texts {
		if numbered {
			text = fmt.Sprintf("%s (%d)", text, i+1)
		}
		days[i] = problem.DayName(text)
	}
	return days
}

// clockPeriods reads hours such as "08:00" or "8.00 - 8.50". Each period runs up
// to the next, so that none is taken for a break. It is nil unless all are in order.
func clockPeriods(texts []string) []problem.Period {
	clock := regexp.MustCompile(`^(\d\d?)[:.h]([0-5]\d)(?: ?[-–] ?(\d\d?)[:.h]([0-5]\d))?$`)
	periods := make([]problem.Period, len(texts))
	length := problem.At(1, 0)
	for i, text := range texts {
		match := clock.FindStringSubmatch(text)
		if match == nil {
			return nil
		}
		start, end := clockOf(match[1], match[2]), clockOf(match[3], match[4])
		if i > 0 {
			if length = start - periods[i-1].Start; length <= 0 {
				return nil
			}
			if periods[i-1].End != start && strings.ContainsAny(texts[i-1], "-–") {
				periods[i-1].Label = texts[i-1]
			}
			periods[i-1].End = start
		}
		if end <= start {
			end = start + length
		}
		periods[i] = problem.Period{Start: start, End: end}
	}
	if periods[len(periods)-1].End > problem.At(24, 0) {
		return nil
	}
	return periods
}

// clockOf takes digits, or nothing for midnight.
func clockOf(hour, minute string) problem.Clock {
	h, _ := strconv.Atoi(hour)
	m, _ := strconv.Atoi(minute)
	return problem.At(h, m)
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
