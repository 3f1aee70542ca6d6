package cell

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/problem"
)

var (
	weekWord  = pattern.Lazy(`\b(?:weeks?|wks?|w|minggu|mgg|mg|m|pekan|pertemuan|only|sahaja|saja)(?: ?ke-?)?\.?(\d|\b|$)`)
	rangeWord = pattern.Lazy(`(\d) ?(?:-|\.\.|to|through|until|hingga|sampai|s/d|s\.d\.?|sd) ?(\d)`)
	listWord  = pattern.Lazy(`[,&+]|\b(?:and|dan)\b`)
	oddWord   = pattern.Lazy(`\b(?:ganjil|gasal)\b`)
	evenWord  = pattern.Lazy(`\bgenap\b`)
	dateLike  = pattern.Lazy(`^\d{4}-\d\d-\d\d|^\d{5}$|` +
		`^\d+[-/ ](?:jan|feb|mar|apr|ma[yc]|mei|ju[nl]|aug|agu|ogo|sep|o[ck]t|nov|de[cs]|dis)`)
	roomWord = pattern.Lazy(` ?\b(?:rooms?|ruang(?:an)?|bilik)$`)
	atMost   = pattern.Lazy(`^(?:up to|at most|max\.?|maks\.?|maksimum|hingga|sampai|<=|≤) ?`)
	orWord   = pattern.Lazy(`(?i) (?:or|atau) `)
)

// Weeks reads weeks of term: 1-7, odd, ganjil, weeks 1, 3 and 8 to 10, or 2-12 even.
func Weeks(text string) (problem.Weeks, error) {
	words := plain(text)
	every := []string{"all", "all weeks", "every week", "weekly", "semua", "semua minggu", "setiap minggu"}
	if IsBlank(text) || slices.Contains(every, words) {
		return 0, nil
	}
	if err := notDate(text); err != nil {
		return 0, err
	}
	if week, err := Number(text); err == nil {
		return problem.WeekRange(week, week)
	}
	words = weekWord().ReplaceAllString(strings.NewReplacer("(", " ", ")", " ").Replace(words), "$1")
	words = rangeWord().ReplaceAllString(strings.Join(strings.Fields(words), " "), "$1-$2")
	words = evenWord().ReplaceAllString(oddWord().ReplaceAllString(words, "odd"), "even")
	words = listWord().ReplaceAllString(words, ";")
	var weeks problem.Weeks
	if strings.Trim(words, "; ") == "" {
		words = text
	}
	err := weeks.UnmarshalText([]byte(words))
	return weeks, err
}

// notDate catches a range such as 1-7 that a spreadsheet took for a date.
func notDate(text string) error {
	if dateLike().MatchString(plain(text)) {
		return fmt.Errorf("%q looks like a range that the spreadsheet turned into a date; "+
			"format the column as text, and type it again", text)
	}
	return nil
}

// RoomCount reads 2, 1-3, or up to 3.
func RoomCount(text string) (problem.RoomCount, error) {
	if err := notDate(text); IsBlank(text) || err != nil {
		return problem.RoomCount{}, err
	}
	words := atMost().ReplaceAllString(roomWord().ReplaceAllString(plain(text), ""), "1-")
	from, to, _ := strings.Cut(rangeWord().ReplaceAllString(orWord().ReplaceAllString(words, "-"), "$1-$2"), "-")
	least, errLeast := Number(from)
	most, errMost := Number(cmp.Or(to, from))
	switch {
	case errLeast != nil || errMost != nil || most < least || strings.HasSuffix(words, "-"):
		return problem.RoomCount{}, fmt.Errorf(
			"%q is not a count of rooms; write one such as 2, or 1-3 for as few as will do", text)
	case least == 0:
		return problem.RoomCount{}, fmt.Errorf("%q asks for no room; write yes in the column no room instead", text)
	case least == most:
		most = 0
	}
	return problem.RoomCount{Min: least, Max: most}, nil
}

// Alternatives cuts "A or B" and "A atau B" into their names. A quoted name is whole.
func Alternatives(text string) []string {
	var names []string
	for text != "" {
		skip := 0
		if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
			skip = len(quoted)
		}
		cut := orWord().FindStringIndex(text[skip:])
		if cut == nil {
			return append(names, text)
		}
		names, text = append(names, strings.TrimSpace(text[:skip+cut[0]])), strings.TrimSpace(text[skip+cut[1]:])
	}
	return names
}
