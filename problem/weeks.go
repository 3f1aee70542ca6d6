package problem

import (
	"fmt"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
)

// Weeks is a set of the weeks of term, which count from 1. Join sets with |.
// The zero value is every week.
type Weeks uint64

// LastWeek is the highest week that a set can name. The bits above it tell a
// set that goes on for as long as the term does.
const LastWeek = 60

// The sets that go on for as long as the term does.
const (
	OddWeeks  Weeks = 0x5555555555555555
	EvenWeeks Weeks = OddWeeks << 1
)

// WeekRange is the weeks from first to last. It is an error for them to be out of
// order, or outside 1 to LastWeek.
func WeekRange(first, last int) (Weeks, error) {
	switch {
	case first < 1 || last < 1:
		return 0, fmt.Errorf("there is no week %d; the weeks of term count from 1", min(first, last))
	case max(first, last) > LastWeek:
		return 0, fmt.Errorf("week %d is over the limit of %d", max(first, last), LastWeek)
	case last < first:
		return 0, fmt.Errorf("weeks %d-%d run backwards; write %d-%d", first, last, last, first)
	}
	return Weeks(1)<<last - Weeks(1)<<(first-1), nil
}

// Has reports whether the week is in the set.
func (w Weeks) Has(week int) bool {
	if week > LastWeek {
		week = LastWeek + 2 - week%2
	}
	return week >= 1 && (w == 0 || w>>(week-1)&1 != 0)
}

// Shares reports whether the sets have a week in common.
func (w Weeks) Shares(other Weeks) bool { return w == 0 || other == 0 || w&other != 0 }

// Last is the highest week that the set names by its number, or 0.
func (w Weeks) Last() int { return bits.Len64(uint64(w &^ w.endless())) }

// endless is the part of the set that is written as odd or even.
func (w Weeks) endless() (part Weeks) {
	for _, every := range []Weeks{OddWeeks, EvenWeeks} {
		if w&every == every {
			part |= every
		}
	}
	return part
}

// String gives the form of the tables: odd, 1-7, or 1; 3; 8-10. It is empty for
// every week.
func (w Weeks) String() string {
	var entries []string
	switch w.endless() {
	case OddWeeks:
		entries = append(entries, "odd")
	case EvenWeeks:
		entries = append(entries, "even")
	}
	for rest := uint64(w &^ w.endless()); rest != 0; rest &= rest + rest&-rest {
		before := bits.TrailingZeros64(rest)
		entry := strconv.Itoa(before + 1)
		if run := bits.TrailingZeros64(^(rest >> before)); run > 1 {
			entry += "-" + strconv.Itoa(before+run)
		}
		entries = append(entries, entry)
	}
	return strings.Join(entries, "; ")
}

// MarshalText gives the form of String.
func (w Weeks) MarshalText() ([]byte, error) { return []byte(w.String()), nil }

// UnmarshalText reads the form of String. A range may be followed by odd or even.
func (w *Weeks) UnmarshalText(text []byte) error {
	var all Weeks
	for entry := range strings.SplitSeq(string(text), ";") {
		if entry = strings.TrimSpace(entry); entry == "" {
			continue
		}
		some, err := parseWeeks(entry)
		if err != nil {
			return err
		}
		all |= some
	}
	if *w = all; all == OddWeeks|EvenWeeks {
		*w = 0
	}
	return nil
}

var weeksEntry = regexp.MustCompile(`^(?:(\d{1,9})(?:-(\d{1,9}))?)? ?(odd|even)?$`)

func parseWeeks(entry string) (Weeks, error) {
	found := weeksEntry.FindStringSubmatch(entry)
	if found == nil {
		return 0, fmt.Errorf("%q is not weeks of term, such as 1-7, odd, even, or 1; 3; 8-10", entry)
	}
	weeks := map[string]Weeks{"": OddWeeks | EvenWeeks, "odd": OddWeeks, "even": EvenWeeks}[found[3]]
	if found[1] == "" {
		return weeks, nil
	}
	first, _ := strconv.Atoi(found[1])
	last, err := strconv.Atoi(found[2])
	if err != nil {
		last = first
	}
	between, err := WeekRange(first, last)
	if err == nil && weeks&between == 0 {
		err = fmt.Errorf("%q leaves no week", entry)
	}
	return weeks & between, err
}
