package report_test

import (
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

func TestTextDrawsALongMeetingAsOneCell(t *testing.T) {
	doc := faculty()
	doc.For, doc.Width = "room:R1", 80
	assert.Contains(t, written(t, report.Text, doc), `Room: R1
┌─────────────┬────────────┬────────────┬────────────┬────────────┬────────────┐
│             │ Monday     │ Tuesday    │ Wednesday  │ Thursday   │ Friday     │
├─────────────┼────────────┼────────────┼────────────┼────────────┼────────────┤
│ 08:00–09:00 │ ALG        │            │            │            │            │
│             │ Algebra    │            │            │            │            │
├─────────────┤ Lecturer A ├────────────┼────────────┼────────────┼────────────┤
│ 09:00–10:00 │ Year 1     │            │            │            │            │
`)
}

func TestTextGridsFitTheTerminalAndLineUp(t *testing.T) {
	// Each 数 takes two columns, and the accent none.
	columns := strings.NewReplacer("数", "..", "\u0301", "")
	for _, width := range []int{40, 61, 100, 200} {
		doc := named(strings.Repeat("数e\u0301", 40))
		doc.Width = width
		want := 0
		for _, line := range regexp.MustCompile(`(?m)^[┌│├└].*$`).FindAllString(written(t, report.Text, doc), -1) {
			got := utf8.RuneCountInString(columns.Replace(line))
			if strings.HasPrefix(line, "┌") {
				want = got
			}
			assert.Equal(t, want, got, line)
			assert.LessOrEqual(t, got, width)
		}
		assert.Positive(t, want)
	}
}

func TestTextHasNoControlCharacters(t *testing.T) {
	doc := named("a\x1b[2J\r\n\u009b\u202eb")
	doc.Timetable[2].Day = problem.Mon
	text := written(t, report.Text, scored(t, doc))
	assert.Contains(t, text, "Room: a\ufffd[2J  \ufffd\ufffdb\n")
	assert.False(t, strings.ContainsAny(text, "\x1b\r\u009b\u202e"))
}

func TestSummaryHasEveryList(t *testing.T) {
	doc := troubled(t)
	doc.Run.Free = []report.FreeSlots{{"R1", problem.Tue, 5}}
	text := regexp.MustCompile(` +`).ReplaceAllString(written(t, report.Summary, doc), " ")
	for _, want := range []string{
		"Free periods\n Room Monday Tuesday Wednesday Thursday Friday\n R1 0 5 0 0 0\n",
		"Meetings left out\n Class Lecturers Groups\n ALG Algebra Lecturer A Year 1\n",
		" Asked to accept: Friday 09:00–10:00\n Alternative: Monday 13:00–14:00 (cost -1)\n",
		" BIO/A (lab) Tuesday 08:00–09:00, 3.10 Monday 09:00–10:30, R1 Lecturer B, M.Sc.; Lecturer A; 1A\n",
		" room clash hard 1 1\n",
		"Hard violations: 5 Soft cost: 1 KFO: 5001 KFK: 124999\n",
	} {
		assert.Contains(t, text, want)
	}
	assert.NotContains(t, text, "┌")
}

func TestViolationsAreToldInTheReadersLanguage(t *testing.T) {
	for language, want := range map[string]string{
		"id": "R1, Senin 09:00–10:00 — Ruang dipakai beberapa pertemuan sekaligus: ALG, Senin 08:00–10:00, R1; BIO/A (lab)",
		"ms": "Lecturer C, Jumaat 09:00–10:00 — 1 waktu berada di luar masa yang diminta: GEO/B",
	} {
		doc := troubled(t)
		doc.Language = language
		doc.Report.Violations = append(doc.Report.Violations, fitness.Violation{Rule: "full moon", Message: "ALG meets by moonlight"})
		text := written(t, report.Summary, doc)
		assert.Contains(t, text, want)
		assert.Contains(t, text, "ALG meets by moonlight")
	}
}

func TestLabelsStandInForNominalTimes(t *testing.T) {
	doc := labelled()
	doc.Width = 160
	doc.Timetable[2].Day, doc.Timetable[2].Room = "Day Mon", "R1"
	text := written(t, report.Text, scored(t, doc))
	assert.Contains(t, text, "Slot 1 – Slot 2")
	assert.Contains(t, text, "at once on Day Mon Slot 1")
	assert.NotContains(t, text, ":00")
}

func TestMeetingsInNoRoomStillShow(t *testing.T) {
	doc := faculty()
	assert.Regexp(t, `No room\n.*\n +GEO/B +Friday 09:00–10:00 +Lecturer C +1B\n`, written(t, report.Text, doc))

	doc.Timetable = doc.Timetable[:1]
	assert.Regexp(t, `(?s)Group: 1B\n.*│ GEO/B `, written(t, report.Text, doc), "no room is used")

	doc.Problem.Classes[2].Lecturers, doc.Problem.Classes[2].Groups = nil, nil
	assert.Regexp(t, `(?s)>No room</a></h2>.*<h4>GEO/B</h4>`, written(t, report.HTML, doc), "nobody attends")
}
