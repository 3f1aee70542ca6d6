package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// The week of every post-enrolment instance, which the tables start at 08:00.
const (
	days, periodsPerDay = 5, 9
	firstHour           = 8
)

// postEnrolment is events of one period each, and the students who attend them.
type postEnrolment struct {
	seats    []int   // by room
	students [][]int // the events of each
	offers   [][]int // the features of each room
	needs    [][]int // the features of each event
	allowed  [][]int // the periods of each event
	precedes [][]int // the events that each must come before
}

func parsePostEnrolment(text string) (*postEnrolment, error) {
	var numbers []int
	for word := range strings.FieldsSeq(text) {
		n, err := strconv.Atoi(word)
		if err != nil {
			return nil, fmt.Errorf("%q is not a whole number", word)
		}
		numbers = append(numbers, n)
	}
	if len(numbers) < 4 || slices.Min(numbers[:4]) < 0 || slices.Max(numbers[:4]) > len(numbers) {
		return nil, errors.New("it must start with the numbers of events, rooms, features and students")
	}
	events, rooms, features, students := numbers[0], numbers[1], numbers[2], numbers[3]
	if want := 4 + rooms*(1+features) + events*(students+features+days*periodsPerDay+events); len(numbers) != want {
		return nil, fmt.Errorf("it has %d numbers, and its first four call for %d", len(numbers), want)
	}
	in := &postEnrolment{seats: numbers[4:][:rooms]}
	numbers = numbers[4+rooms:]
	ones := func(rows, columns int) [][]int {
		lists := make([][]int, rows)
		for i, n := range numbers[:rows*columns] {
			if n == 1 {
				lists[i/columns] = append(lists[i/columns], i%columns)
			}
		}
		numbers = numbers[rows*columns:]
		return lists
	}
	in.students, in.offers, in.needs = ones(students, events), ones(rooms, features), ones(events, features)
	in.allowed, in.precedes = ones(events, days*periodsPerDay), ones(events, events)
	return in, nil
}

// attendees lists the students of each event.
func (in *postEnrolment) attendees() [][]int {
	lists := make([][]int, len(in.needs))
	for s, events := range in.students {
		for _, e := range events {
			lists[e] = append(lists[e], s)
		}
	}
	return lists
}

func dayName(period int) string {
	return [days]string{"Mon", "Tue", "Wed", "Thu", "Fri"}[period/periodsPerDay]
}

func clock(position int) string { return fmt.Sprintf("%02d:00", firstHour+position) }

func span(position int) string { return clock(position) + "-" + clock(position+1) }

func list(prefix string, numbers []int) string {
	names := make([]string, len(numbers))
	for i, n := range numbers {
		names[i] = numbered(prefix, n)
	}
	return strings.Join(names, "; ")
}

func (in *postEnrolment) tables(asGroups bool) map[string][][]string {
	tables := map[string][][]string{
		"week":    {{"day", "start", "end", "minutes"}, {"Mon-Fri", clock(0), clock(periodsPerDay), "60"}},
		"rooms":   {{"room", "capacity", "type"}},
		"courses": {{"course", "groups", "students", "meetings", "room type"}},
		"rules":   in.rules("group:*"),
	}
	if !asGroups {
		tables["rules"], tables["enrolments"] = in.rules("student:*"), enrolments(in.students)
	}
	for r, seats := range in.seats {
		tables["rooms"] = append(tables["rooms"], []string{numbered("R", r), strconv.Itoa(seats), list("f", in.offers[r])})
	}
	for e, students := range in.attendees() {
		groups := ""
		if asGroups {
			groups = list("S", students)
		}
		row := []string{numbered("E", e), groups, strconv.Itoa(len(students)), "1", list("f", in.needs[e])}
		tables["courses"] = append(tables["courses"], row)
	}
	return tables
}

func (in *postEnrolment) rules(everyone string) [][]string {
	rows := [][]string{
		{"rule", "for", "when", "value", "weight"},
		{"max in a row", everyone, "", "2", "1"},
		{"min per day", everyone, "", "2", "1"},
	}
	for e, later := range in.precedes {
		for _, other := range later {
			rows = append(rows, []string{"before", list("course:E", []int{e, other}), "", "", "hard"})
		}
	}
	for e, students := range in.attendees() {
		var closed []string
		for period := range days * periodsPerDay {
			if !slices.Contains(in.allowed[e], period) {
				closed = append(closed, dayName(period)+" "+span(period%periodsPerDay))
			}
		}
		event := numbered("course:E", e)
		if len(closed) > 0 {
			rows = append(rows, []string{"avoid", event, strings.Join(closed, "; "), "", "hard"})
		}
		if len(students) > 0 {
			rows = append(rows, []string{"avoid", event, span(periodsPerDay - 1), "", strconv.Itoa(len(students))})
		}
	}
	return rows
}
