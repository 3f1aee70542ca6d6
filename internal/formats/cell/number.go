package cell

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/pattern"
)

var (
	numeral = pattern.Lazy(`^(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?) ?` +
		`(?:sks|kredit|credits?|orang|org|mhs|mahasiswa|pelajar|students?|kursi|kerusi|seats?|pax|menit|` +
		`minit|min|mins|minutes|')?\.?$`)
	thousands = pattern.Lazy(`^[1-9]\d{0,2}[.,]\d{3}$`)
)

// Number reads a whole number that is not negative: 40, 40.0, 40,0 or 40 orang.
func Number(text string) (int, error) {
	if n, err := strconv.ParseUint(text, 10, 31); err == nil {
		return int(n), nil
	}
	match := numeral().FindStringSubmatch(plain(text))
	if match == nil {
		return 0, fmt.Errorf("%q is not a whole number from 0 up; write one such as 3 or 40", text)
	}
	if thousands().MatchString(match[1]) {
		return 0, fmt.Errorf("%q could be a decimal or thousands; write it with digits alone", text)
	}
	value, err := strconv.ParseFloat(strings.Replace(match[1], ",", ".", 1), 64)
	switch {
	case err != nil || value > math.MaxInt32:
		return 0, fmt.Errorf("%q is over the limit of %d", text, limit.Count)
	case math.Abs(value-math.Round(value)) > 1e-9:
		return 0, fmt.Errorf("%q is not a whole number; round it", text)
	}
	return int(math.Round(value)), nil
}

// Meetings reads lengths in periods: 3, 2+1, or 3x2 for three of two. It refuses
// more than most meetings before it allocates for them.
func Meetings(text string, most int) ([]int, error) {
	terms := []string{text}
	if _, err := Number(text); err != nil {
		terms = Split(strings.NewReplacer("×", "x", "*", "x").Replace(plain(text)), "+;")
	}
	var lengths []int
	for _, term := range terms {
		count, length, ok := repeated(term)
		if !ok {
			return nil, fmt.Errorf("%q is not a list of lengths in periods; write 3, 2+1, "+
				"or 3x2 for three meetings of two", text)
		}
		if count > most-len(lengths) {
			return nil, fmt.Errorf("%q takes the problem over the limit of %d meetings", text, limit.Meetings)
		}
		lengths = append(lengths, slices.Repeat([]int{length}, count)...)
	}
	return lengths, nil
}

func repeated(term string) (count, length int, ok bool) {
	times, each, found := strings.Cut(term, "x")
	if !found {
		times, each = "1", term
	}
	count, countErr := Number(times)
	length, lengthErr := Number(each)
	return count, length, countErr == nil && lengthErr == nil && count > 0 && length > 0
}

var hoursByKind = pattern.Lazy(`^(\d\d?) ?[-+/:] ?(\d\d?) ?[-+/:] ?(\d)(?: ?[-+/:] ?\d\d?(?:[.,]5)?)?$`)

// HoursByKind cuts 3-1-2 into lecture, tutorial and lab hours, or gives nil. A fourth number is the credits.
func HoursByKind(text string) []string {
	if match := hoursByKind().FindStringSubmatch(plain(text)); match != nil {
		return match[1:]
	}
	return nil
}
