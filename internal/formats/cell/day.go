package cell

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/jadual-go/jadual/internal/base/near"
	"github.com/jadual-go/jadual/internal/formats/lexicon"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

var daysByKey = sync.OnceValue(func() map[string]problem.DayName {
	days := map[string]problem.DayName{}
	for _, day := range problem.Days(problem.Mon, problem.Sun) {
		for _, word := range lexicon.Words(string(day), lexicon.All()...) {
			days[Key(word)] = day
		}
	}
	return days
})

var (
	numberedDay = pattern.Lazy(`^(?i:day|hari|d) ?\d{1,2}\b`)
	dayList     = pattern.Lazy(` ?[,&/] ?(?:dan |and )?| dan | and | e | y | ve `)
	dayRange    = pattern.Lazy(` ?[-~]+ ?| (?:s/d|s\.d\.?|sd|sampai dengan|sampai|sehingga|hingga|to|a|à) `)
	everyDay    = pattern.Lazy(`^(?:every ?day|daily|setiap hari|tiap hari|semua hari)$`)
)

// Weekday reads one day's name or its abbreviation.
func Weekday(text string) (problem.DayName, bool) {
	day, ok := daysByKey()[strings.TrimPrefix(Key(text), "hari")]
	return day, ok
}

// IsNumberedDay reports whether the text is a name such as "Day 1". Any other
// day that is no weekday needs quotes, so that a misspelt weekday is an error.
func IsNumberedDay(text string) bool { return text != "" && numberedDay().FindString(text) == text }

// Days reads a day, a range such as Senin s/d Kamis, or a list of these.
func Days(text string) ([]problem.DayName, error) {
	if name, literal := Literal(text); literal || IsNumberedDay(text) {
		return []problem.DayName{problem.DayName(name)}, nil
	}
	if days, ok := weekdays(text); ok {
		return days, nil
	}
	if days, err := dates(text); days != nil || err != nil {
		return days, err
	}
	return nil, notDay(text)
}

func dayEntries(text string) []string {
	return dayList().Split(dayRange().ReplaceAllString(strings.ReplaceAll(plain(text), "-feira", ""), "-"), -1)
}

func weekdays(text string) (days []problem.DayName, ok bool) {
	for _, entry := range dayEntries(text) {
		from, to, isRange := strings.Cut(entry, "-")
		if !isRange {
			to = from
		}
		first, firstOK := Weekday(from)
		last, lastOK := Weekday(to)
		if !firstOK || !lastOK {
			return nil, false
		}
		days = append(days, problem.Days(first, last)...)
	}
	return days, true
}

func notDay(text string) error {
	var spellings []string
	for _, day := range problem.Days(problem.Mon, problem.Sun) {
		spellings = append(spellings, lexicon.Words(string(day), lexicon.Home()...)...)
	}
	words := strings.Split(strings.Join(dayEntries(text), "-"), "-")
	word := words[max(0, slices.IndexFunc(words, func(word string) bool { _, ok := Weekday(word); return !ok }))]
	if hint := near.Hint(word, slices.Values(spellings)); hint != "" && len(word) > 2 {
		return fmt.Errorf("%q is not a day%s", text, hint)
	}
	return fmt.Errorf(`%q is not a day; write Mon or Mon-Thu, or put a name of your own in double quotes`, text)
}

// CutDays parts an entry such as "Fri 11:30-13:10" into its days and the rest.
func CutDays(entry string) (days, rest string) {
	end := strings.IndexAny(entry, "0123456789")
	if quoted, err := strconv.QuotedPrefix(entry); err == nil && entry[0] == '"' {
		return quoted, strings.TrimSpace(entry[len(quoted):])
	} else if dated := leadingDates().FindString(entry); dated != "" {
		return dated, strings.TrimLeft(entry[len(dated):], " ,")
	} else if name := numberedDay().FindString(entry); name != "" {
		end = len(name)
	} else if end < 0 {
		end = len(entry)
	}
	words := strings.Fields(entry[:end])
	if n := len(words); n > 0 && slices.Contains([]string{"pukul", "pkl", "jam"}, Key(words[n-1])) {
		words = words[:n-1]
	}
	return strings.TrimRight(strings.Join(words, " "), " ,:("), strings.TrimSpace(entry[end:])
}

// Times reads one entry of a list of times: Mon, Mon-Wed, 08:00-12:00 or Fri 11:30-13:10.
func Times(entry string) (problem.Times, error) {
	dayText, hours := CutDays(entry)
	days := []problem.DayName{""}
	var span problem.Span
	var err error
	if dayText != "" && !everyDay().MatchString(plain(dayText)) {
		if days, err = Days(dayText); err != nil {
			return nil, err
		}
	}
	if hours != "" || dayText == "" {
		if span.Start, span.End, err = Span(hours); err != nil {
			if strings.ContainsAny(hours, ",&") || dayText == "" && hours == "" {
				err = fmt.Errorf("%q is not one span of time; part several with a semicolon, "+
					"as in Mon 08:00-12:00; Tue", entry)
			}
			return nil, err
		}
	}
	times := make(problem.Times, len(days))
	for i, day := range days {
		times[i] = problem.Span{Day: day, Start: span.Start, End: span.End}
	}
	return times, nil
}
