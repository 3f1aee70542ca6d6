package main

import "slices"

// place is where an event is held. Both are -1 when it is left out.
type place struct{ period, room int }

func (in *postEnrolment) score(timetable []booking) (s score) {
	places := in.places(timetable)
	booked := map[place]bool{}
	for e, students := range in.attendees() {
		at := places[e]
		if at.period < 0 {
			s.hard++
			continue
		}
		lacks := func(feature int) bool { return !slices.Contains(in.offers[at.room], feature) }
		s.hard += ofOne(booked[at]) + ofOne(len(students) > in.seats[at.room]) +
			ofOne(slices.ContainsFunc(in.needs[e], lacks)) + ofOne(!slices.Contains(in.allowed[e], at.period))
		booked[at] = true
		for _, later := range in.precedes[e] {
			s.hard += ofOne(places[later].period >= 0 && places[later].period <= at.period)
		}
	}
	for _, events := range in.students {
		var busy [days * periodsPerDay]bool
		for _, e := range events {
			if period := places[e].period; period >= 0 {
				s.hard += ofOne(busy[period])
				busy[period] = true
			}
		}
		for day := range slices.Chunk(busy[:], periodsPerDay) {
			s.soft += dayCost(day)
		}
	}
	s.published = float64(s.soft)
	return s
}

// dayCost is 1 for an event in the last period, for each after the second in a
// row, and for a day with just one.
func dayCost(day []bool) int {
	cost, events, run := ofOne(day[periodsPerDay-1]), 0, 0
	for _, busy := range day {
		run = (run + 1) * ofOne(busy)
		events += ofOne(busy)
		cost += ofOne(run > 2)
	}
	return cost + ofOne(events == 1)
}

func (in *postEnrolment) places(timetable []booking) []place {
	known := map[booking]place{}
	for period := range days * periodsPerDay {
		for r := range in.seats {
			known[booking{"", dayName(period), clock(period % periodsPerDay), numbered("R", r)}] = place{period, r}
		}
	}
	byCourse := map[string]place{}
	for _, b := range timetable {
		if at, ok := known[booking{"", b.day, b.start, b.room}]; ok {
			byCourse[b.course] = at
		}
	}
	places := slices.Repeat([]place{{-1, -1}}, len(in.needs))
	for e := range places {
		if at, ok := byCourse[numbered("E", e)]; ok {
			places[e] = at
		}
	}
	return places
}
