package cell

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

const (
	noon     problem.Clock = 12 * 60
	midnight problem.Clock = 24 * 60

	halfOfDay = `a\.?m\.?|p\.?m\.?|pagi|pg|siang|sore|petang|ptg|tengah ?hari|tgh|malam|mlm|noon`
	through   = ` ?(?:-+|~|s/d|s\.d\.?|sd|sampai dengan|sampai|sehingga|hingga|to|until) ?`
)

var (
	clockFace = pattern.Lazy(`^(?:(\d{1,2})(?: ?[:.,h] ?(\d\d)(?:[:.]00(?:\.0+)?)?|[.,]([0-4]))?|(\d{1,2})(\d\d)) ?(` +
		halfOfDay + `)?$`)
	fraction = pattern.Lazy(`^0?[.,]\d+$|^\d[.,]\d+e-0?1$`)
	padding  = pattern.Lazy(`^(?:pukul|pkl|jam)\.? ?|^(?:1899-12-3[01]|1900-01-0[01])[ t]| ?(?:wib|wita|wit|hrs)$`)
	spanWord = pattern.Lazy(through)
)

// Clock reads a time of day: 08:00, 8.00, 0800, 7:00:00, 12:30PM, 2.00 petang,
// or a spreadsheet's fraction of a day.
func Clock(text string) (problem.Clock, error) {
	if clock, _, ok := readClock(plain(text)); ok {
		return clock, nil
	}
	return 0, fmt.Errorf("%q is not a time; write it as 08:00 or 13:30", text)
}

// readClock also reports whether the text says which half of the day it means.
func readClock(text string) (clock problem.Clock, marked, ok bool) {
	text = padding().ReplaceAllString(strings.TrimSpace(text), "")
	if fraction().MatchString(text) {
		part, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		minutes := part * float64(midnight)
		const slack = 0.1 // minutes: a fraction rounded to four decimals
		return problem.Clock(math.Round(minutes)), true, math.Abs(minutes-math.Round(minutes)) < slack
	}
	match := clockFace().FindStringSubmatch(text)
	if match == nil {
		return 0, false, false
	}
	// A spreadsheet shortens 07.30 to 7.3. It is not so with 7.5, which may be half past.
	tens, _ := strconv.Atoi(match[3])
	hour, _ := strconv.Atoi(match[1] + match[4])
	minute, _ := strconv.Atoi(match[2] + match[5])
	clock = inHalf(problem.At(hour, minute+10*tens), match[6])
	return clock, match[6] != "", minute < 60 && clock <= midnight
}

func inHalf(clock problem.Clock, half string) problem.Clock {
	hour := clock / 60
	switch Key(half) {
	case "":
	case "am", "pagi", "pg":
		if hour == 12 {
			return clock - noon
		}
	case "siang", "tengahhari", "tgh", "noon":
		if hour < 6 {
			return clock + noon
		}
	case "malam", "mlm":
		if hour <= 12 {
			return clock + noon
		}
	default:
		if hour < 12 {
			return clock + noon
		}
	}
	return clock
}

// Span reads two times: 08:00-12:00, 07:30 s/d 09:10, or 2-4pm.
func Span(text string) (start, end problem.Clock, err error) {
	ends := spanWord().Split(strings.Trim(plain(text), "()"), 3)
	if len(ends) != 2 {
		return 0, 0, fmt.Errorf("%q is not a span of time; write it as 08:00-12:00", text)
	}
	start, startMarked, startOK := readClock(ends[0])
	end, endMarked, endOK := readClock(ends[1])
	if !startOK || !endOK {
		return 0, 0, fmt.Errorf("%q is not a span of time; write it as 08:00-12:00", text)
	}
	if endMarked && !startMarked && start+noon < end && (start < 6*60 || sharesHalf(ends[0], ends[1])) {
		start += noon
	}
	if end == 0 {
		end = midnight
	}
	if end <= start {
		return 0, 0, fmt.Errorf("%q must end after it starts; use the 24-hour clock, as in 12:00-13:00", text)
	}
	return start, end, nil
}

// sharesHalf reports whether both ends are on the 12-hour clock, as in 7-9pm, so that
// the end's "pm" may cover the start. It is not so in 07:00-9pm, or 7-21.00 malam.
func sharesHalf(start, end string) bool {
	start, end = padding().ReplaceAllString(start, ""), padding().ReplaceAllString(end, "")
	match := clockFace().FindStringSubmatch(end)
	if match == nil {
		return false
	}
	hour, _ := strconv.Atoi(match[1] + match[4])
	return hour <= 12 && (!strings.HasPrefix(start, "0") || strings.HasPrefix(end, "0"))
}
