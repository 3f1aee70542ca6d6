package main

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// toronto is a university's exams. It has no rooms.
type toronto struct {
	periods  int
	exams    []int
	students [][]int // the exams of each
}

// torontoPeriods holds what a .stu file leaves out: the number of periods that
// Carter, Laporte and Lee allow each instance.
func torontoPeriods() map[string]int {
	return map[string]int{
		"car-f-92": 32, "car-s-91": 35, "ear-f-83": 24, "hec-s-92": 18, "kfu-s-93": 20, "lse-f-91": 18, "pur-s-93": 42,
		"rye-s-93": 23, "sta-f-83": 13, "tre-s-92": 23, "uta-s-92": 35, "ute-s-92": 10, "yor-f-83": 21,
	}
}

func parseToronto(name, text string) (*toronto, error) {
	in := &toronto{periods: torontoPeriods()[name]}
	if in.periods == 0 {
		return nil, fmt.Errorf("the number of periods of %q is not known", name)
	}
	exams := map[int]bool{}
	for line := range strings.Lines(text) {
		var own []int
		for word := range strings.FieldsSeq(line) {
			exam, err := strconv.Atoi(word)
			if err != nil {
				return nil, fmt.Errorf("student %d: %q is not an exam's number", len(in.students)+1, word)
			}
			own, exams[exam] = append(own, exam), true
		}
		slices.Sort(own)
		in.students = append(in.students, slices.Compact(own))
	}
	in.exams = slices.Sorted(maps.Keys(exams))
	return in, nil
}

// tables gives each period a day of its own.
func (in *toronto) tables(bool) map[string][][]string {
	week, courses := [][]string{{"day", "start", "end"}}, [][]string{{"course", "meetings", "no room"}}
	for period := range in.periods {
		week = append(week, []string{numbered("Day ", period+1), "09:00", "12:00"})
	}
	for _, exam := range in.exams {
		courses = append(courses, []string{numbered("E", exam), "1", "yes"})
	}
	return map[string][][]string{
		"week": week, "courses": courses, "enrolments": enrolments(in.students), "rooms": {{"room"}, {"Hall"}},
		"rules": {{"rule", "for", "value", "weight"}, {"spread", "student:*", "5", "1"}},
	}
}

func enrolments(students [][]int) [][]string {
	rows := [][]string{{"student", "course"}}
	for s, events := range students {
		for _, e := range events {
			rows = append(rows, []string{numbered("S", s), numbered("E", e)})
		}
	}
	return rows
}

func (in *toronto) score(timetable []booking) (s score) {
	periodOf := map[string]int{} // from 1
	for _, b := range timetable {
		if n, err := strconv.Atoi(strings.TrimPrefix(b.day, "Day ")); err == nil && n >= 1 && n <= in.periods {
			periodOf[b.course] = n
		}
	}
	for _, exam := range in.exams {
		s.hard += ofOne(periodOf[numbered("E", exam)] == 0)
	}
	for _, exams := range in.students {
		var sittings []int
		for _, exam := range exams {
			if period := periodOf[numbered("E", exam)]; period > 0 {
				sittings = append(sittings, period)
			}
		}
		for i, one := range sittings {
			for _, other := range sittings[:i] {
				if apart := max(one-other, other-one); apart == 0 {
					s.hard++
				} else {
					s.soft += 32 >> apart * ofOne(apart <= 5)
				}
			}
		}
	}
	s.published = float64(s.soft) / float64(len(in.students))
	return s
}
