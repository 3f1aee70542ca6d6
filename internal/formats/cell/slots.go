package cell

import (
	"slices"
	"strings"
	"unicode"

	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

const looseClock = `(\d{1,2}(?: ?[:.,h] ?\d\d?){1,2}|\d{1,4})h?( ?(?:` + halfOfDay + `))?(?: ?wi(?:b|ta|t))?`

var (
	looseSpan     = pattern.Lazy(`\b` + looseClock + `(?:` + through + `| (?:às|as|a) )` + looseClock)
	dateWithin    = pattern.Lazy(`\b\d{4}-\d\d-\d\d\b|\b\d\d?[-/]\d\d?[-/]\d{2,4}\b`)
	dashedMinutes = pattern.Lazy(`(\d[.:]\d\d ?- ?\d\d?)-(\d\d)$`) // a slip: 15.10-16-40
	aside         = pattern.Lazy(`\([^()]*\)`)
	dayLetters    = pattern.Lazy(`^(?:(?:M[Oo]?|T[HhUu]?|W[Ee]?|R|F[Rr]?|S[AaUu]?)[-/, ]*)+$`)
	dayLetter     = pattern.Lazy(`M[Oo]?|T[HhUu]?|W[Ee]?|F[Rr]?|R|S[AaUu]?`)
)

// DaysWithin finds the weekdays in a timetable's cell: a range, names among other
// words, or letters such as MWF and T-TH.
func DaysWithin(text string) []problem.DayName {
	const edges = " ,;:()[]\n"
	if strings.Contains(text, "(") { // each day may have its room: M (L1) W (L2)
		if bare := strings.Trim(aside().ReplaceAllString(text, ""), edges); dayLetters().MatchString(bare) {
			text = bare
		}
	}
	text = strings.Trim(text, edges)
	if day, ok := Weekday(text); ok {
		return []problem.DayName{day}
	}
	var days []problem.DayName
	if dayLetters().MatchString(text) {
		letters := map[string]problem.DayName{
			"m": problem.Mon, "mo": problem.Mon, "t": problem.Tue, "tu": problem.Tue, "w": problem.Wed,
			"we": problem.Wed, "r": problem.Thu, "th": problem.Thu, "f": problem.Fri, "fr": problem.Fri,
			"s": problem.Sat, "sa": problem.Sat, "su": problem.Sun,
		}
		for _, letter := range dayLetter().FindAllString(text, -1) {
			days = append(days, letters[strings.ToLower(letter)])
		}
		return days
	}
	if days, ok := weekdays(text); ok {
		return days
	}
	for _, word := range Words(strings.NewReplacer("'", "", "’", "", "`", "").Replace(text)) {
		// Beside a day, "Mar" is a month and "Minggu" a week.
		ambiguous := len(days) > 0 && (word == "mar" || word == "minggu" || word == "min")
		if day, ok := Weekday(word); ok && !ambiguous && !slices.Contains(days, day) {
			days = append(days, day)
		}
	}
	return days
}

// Slots finds when a class met, in text such as "MWF 9-10", "Senin 08.00-09.40 R1;
// Rabu 13.00-14.40" or "1:00-2:30". A slot has no day if the text names none.
func Slots(text string) problem.Times {
	text = dateWithin().ReplaceAllString(dashedMinutes().ReplaceAllString(Tidy(text), "$1.$2"), " ")
	lower := plain(text)
	if len(lower) != len(text) {
		text = strings.Map(asciiDash, text) // to keep the capitals of MWF at the same offsets
	}
	if len(lower) != len(text) {
		text = lower
	}
	var hours problem.Times
	var before [][]problem.DayName
	from := 0
	for _, at := range looseSpan().FindAllStringSubmatchIndex(lower, -1) {
		if start, end, ok := daytime(lower[at[0]:max(at[3], at[5])], lower[at[6]:max(at[7], at[9])]); ok {
			hours, before = append(hours, problem.Span{Start: start, End: end}),
				append(before, DaysWithin(text[from:at[0]]))
			from = at[1]
		}
	}
	if len(hours) > 0 && len(before[0]) == 0 { // the days follow their hours
		before = append(before[1:], DaysWithin(text[from:]))
	}
	return onDays(hours, before)
}

func onDays(hours problem.Times, named [][]problem.DayName) problem.Times {
	if len(hours) > 1 && len(named[0]) == len(hours) && len(slices.Concat(named...)) == len(hours) {
		for i, day := range named[0] { // a list of days beside a list of hours
			hours[i].Day = day
		}
		return hours
	}
	var slots problem.Times
	days := []problem.DayName{""}
	for i, span := range hours {
		if len(named[i]) > 0 {
			days = named[i]
		}
		for _, span.Day = range days {
			slots = append(slots, span)
		}
	}
	return slots
}

// daytime is Span for a timetable, in which nobody teaches before 06:00.
func daytime(from, to string) (start, end problem.Clock, ok bool) {
	const dawn, longest = 6 * 60, 12 * 60
	start, startMarked, startOK := readClock(from)
	end, endMarked, endOK := readClock(to)
	if own, _, err := Span(from + "-" + to); err == nil {
		start = own
	}
	if !startMarked && start < dawn {
		start += noon
	}
	if end <= start && (!endMarked || end < dawn) && end < 10*60 {
		end += noon
	}
	return start, end, startOK && endOK && start < end && end-start < longest && end <= midnight
}

// IsHours reports whether the text is a span of clock times, and no range of numbers.
func IsHours(text string) bool {
	return len(text) < 80 && isClocked(text) && len(Slots(text)) > 0
}

// IsClock is IsHours for one time of day.
func IsClock(text string) bool {
	if !isClocked(text) {
		return false
	}
	_, _, ok := readClock(plain(text))
	return ok
}

func isClocked(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) && clocked().MatchString(plain(text))
}

var clocked = pattern.Lazy(`\d ?[:.,h] ?\d\d|\d ?(?:` + halfOfDay + `)|\b[01]\d[0-5][05]\b|\b[7-9][03]0 ?-`)
