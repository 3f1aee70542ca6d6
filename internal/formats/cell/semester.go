package cell

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/pattern"
)

// counting has a line for each number from 1.
const counting = `i satu one pertama first
ii dua two kedua second
iii tiga three ketiga third
iv empat four keempat fourth
v lima five kelima fifth
vi enam six keenam sixth
vii tujuh seven ketujuh seventh
viii delapan lapan eight kedelapan kelapan eighth
ix sembilan nine kesembilan ninth
x sepuluh ten kesepuluh tenth
xi
xii
xiii
xiv`

var (
	semester = pattern.Lazy(`^(?:(?:semest(?:er|re)|smt|smstr|sem|tahun|year|tingkat)[ .:]*(?:ke[ -]*)?)?(\d+|[a-z]+)` +
		`(?:st|nd|rd|th|[.o°])?(?: ?(?:semest(?:er|re)|sem|year|período|ano|s[ıi]n[ıi]f|yar[ıi]y[ıi]l))?(?: ?\(.*\))?:?$`)
	yearWithin     = pattern.Lazy(`\b(?:tahun|year|tingkat)[ .:]*(?:ke[ -]*)?(\d{1,2}|[a-z]+)\b`)
	semesterWithin = pattern.Lazy(`\b(?:semester|smt|smstr|sem)[ .:]*(?:ke[ -]*)?(\d{1,2}|[a-z]+)\b`)
)

// Semester reads 3, III, "Semester 3", "Smt. III", "Semester Tiga" or "3rd year" as "3".
func Semester(text string) (string, bool) {
	if n, err := Number(text); err == nil {
		return strconv.Itoa(n), true
	}
	return counted(semester().FindStringSubmatch(plain(text)))
}

// SemesterWithin finds the year of study, or else the semester, among other words,
// as in "Mata Kuliah Semester III 2026/2027".
func SemesterWithin(text string) (string, bool) {
	if year, ok := counted(yearWithin().FindStringSubmatch(plain(text))); ok {
		return year, true
	}
	return counted(semesterWithin().FindStringSubmatch(plain(text)))
}

func counted(match []string) (string, bool) {
	if match == nil {
		return "", false
	}
	for i, line := range strings.Split(counting, "\n") {
		if slices.Contains(strings.Fields(line), match[1]) {
			return strconv.Itoa(i + 1), true
		}
	}
	n, err := strconv.Atoi(match[1])
	return strconv.Itoa(n), err == nil
}
