package cell

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

// A date has its year first, or its month in letters: 05/06/2027 could be either of two.
const (
	yearFirst   = `(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:[ t]00:00(?::00)?z?$)?`
	monthNamed  = `(\d{1,2})[ -]([a-z]{3,9})\.?[ -](\d{4})`
	oneDate     = `(?:([a-z']{3,9})\.?,? )?(?:` + yearFirst + `|` + monthNamed + `)`
	betweenDays = ` ?(?:\.\.+|[-~]+|[,;&/]) ?| (?:s/d|s\.d\.?|sd|sampai dengan|sampai|sehingga|hingga|to|and|dan) `
)

var (
	firstDate     = pattern.Lazy(`^` + oneDate)
	leadingDates  = pattern.Lazy(`(?i)^` + oneDate + `(?:(?:` + betweenDays + `|\s?[–—]\s?)` + oneDate + `)*\b`)
	dateJoint     = pattern.Lazy(`^(?:` + betweenDays + `)`)
	ambiguousDate = pattern.Lazy(`^\d{1,2}[-/.]\d{1,2}[-/.]\d{4}\b`)
)

// months has the first three letters of each month, in English, Indonesian and Malay.
const months = "jan feb/peb mar/mac apr may/mei jun jul aug/agu/ags/ogo sep oct/okt nov/nop dec/des/dis"

// dates reads a date, a range such as 2027-05-13..2027-05-21, or a list of these.
// It gives nothing, and no error, for text that starts with no date.
func dates(text string) ([]problem.DayName, error) {
	rest := strings.ToLower(plain(text))
	if ambiguousDate().MatchString(rest) {
		return nil, fmt.Errorf("%q could have its day or its month first; write a date as 2027-05-13", text)
	}
	var days []problem.DayName
	var last time.Time
	for inRange := false; firstDate().MatchString(rest); {
		found := firstDate().FindStringSubmatch(rest)
		date, err := dateOf(found)
		if err != nil {
			return nil, err
		}
		if !inRange {
			last = date.AddDate(0, 0, -1)
		} else if date.Before(last) || date.After(last.AddDate(0, 0, limit.Days)) {
			return nil, fmt.Errorf("%q must run forwards, for up to %d days", text, limit.Days)
		}
		for last.Before(date) {
			last = last.AddDate(0, 0, 1)
			days = append(days, problem.DayName(last.Format(time.DateOnly)))
		}
		if rest = rest[len(found[0]):]; rest == "" {
			return days, nil
		}
		joint := dateJoint().FindString(rest)
		word := strings.TrimSpace(joint)
		rest, inRange = rest[len(joint):], !slices.Contains([]string{",", ";", "&", "and", "dan"}, word)
	}
	if days != nil {
		return nil, fmt.Errorf("%q is not a date or a range such as 2027-05-13..2027-05-21", text)
	}
	return nil, nil
}

// dateOf takes a match of oneDate.
func dateOf(found []string) (time.Time, error) {
	number := func(i int) int { n, _ := strconv.Atoi(found[i]); return n }
	year, month, day := number(2), number(3), number(4)
	if found[2] == "" {
		year, day = number(7), number(5)
		for i, names := range strings.Fields(months) {
			if strings.Contains(names, found[6][:3]) {
				month = i + 1
			}
		}
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if int(date.Month()) != month || date.Day() != day {
		return date, fmt.Errorf("there is no date %q", found[0])
	}
	if name, _ := Weekday(found[1]); found[1] != "" && string(name) != date.Weekday().String()[:3] {
		return date, fmt.Errorf("%s is a %s, not %q", date.Format(time.DateOnly), date.Weekday(), found[1])
	}
	return date, nil
}

// StoredDate reads the number that a workbook keeps for a date, whatever format shows it.
func StoredDate(number string) (problem.DayName, bool) {
	const earliest, latest = 30_000, 80_000 // 1982 and 2119: a smaller number is a day's, not a date
	days, err := strconv.Atoi(number)
	if err != nil || days < earliest || days > latest {
		return "", false
	}
	return problem.DayName(time.Date(1899, time.December, 30+days, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)), true
}
