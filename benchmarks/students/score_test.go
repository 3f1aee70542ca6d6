package main

import (
	"strings"
	"testing"
)

func TestTorontoScore(t *testing.T) {
	in, err := parseToronto("sta-f-83", "0001 0002 0003\n0001 0002\n")
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		days [3]string
		want score
	}{
		"one, five and six periods apart": {[3]string{"Day 1", "Day 2", "Day 7"}, score{0, 2*16 + 1, 16.5}},
		"two at once":                     {[3]string{"Day 1", "Day 1", "Day 13"}, score{2, 0, 0}},
		"past the last period":            {[3]string{"Day 1", "Day 9", "Day 14"}, score{1, 0, 0}},
	} {
		got := in.score([]booking{{"E1", c.days[0], "", ""}, {"E2", c.days[1], "", ""}, {"E3", c.days[2], "", ""}})
		if got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestPostEnrolmentScore(t *testing.T) {
	// One student attends all three events. The second room has no seat, and the first event precedes the second.
	in, err := parsePostEnrolment("3 2 0 1  5 0  1 1 1 " + strings.Repeat("1 ", 3*45) + "0 1 0  -1 0 0  0 0 0")
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		last       booking
		hard, soft int
	}{
		"three in a row":           {booking{"E2", "Mon", "10:00", "R0"}, 0, 1},
		"alone in the last period": {booking{"E2", "Tue", "16:00", "R0"}, 0, 2},
		"too small a room":         {booking{"E2", "Mon", "12:00", "R1"}, 1, 0},
		"room and student clash":   {booking{"E2", "Mon", "09:00", "R0"}, 2, 0},
		"left out":                 {booking{"E2", "", "", ""}, 1, 0},
	} {
		got := in.score([]booking{{"E0", "Mon", "08:00", "R0"}, {"E1", "Mon", "09:00", "R0"}, c.last})
		if got.hard != c.hard || got.soft != c.soft {
			t.Errorf("%s: got %v, want hard %d, soft %d", name, got, c.hard, c.soft)
		}
	}
	reversed := []booking{{"E1", "Mon", "08:00", "R0"}, {"E0", "Mon", "09:00", "R0"}, {"E2", "Mon", "12:00", "R0"}}
	if got := in.score(reversed); got.hard != 1 {
		t.Errorf("out of order: got %v, want hard 1", got)
	}
}
