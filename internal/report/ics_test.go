package report_test

import (
	"io"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

const term = "2027-02-03..2027-05-21" // a Wednesday to a Friday

func calendarOf(t *testing.T, doc *report.Document) string {
	t.Helper()
	if doc.Term == "" {
		doc.Term = term
	}
	return strings.NewReplacer("\r\n ", "", "\r\n", "\n").Replace(written(t, report.ICS, doc))
}

func TestEventsRepeatFromTheirFirstDayInTheTermToItsLast(t *testing.T) {
	doc := faculty()
	doc.Timezone = "Asia/Jakarta"
	text := calendarOf(t, doc)
	assert.Contains(t, text, "DTSTART;TZID=Asia/Jakarta:20270208T080000\nDTEND;TZID=Asia/Jakarta:20270208T100000\n"+
		"RRULE:FREQ=WEEKLY;COUNT=15\nSUMMARY:ALG Algebra\nLOCATION:R1\nDESCRIPTION:Lecturers: Lecturer A\\nGroups: Year 1\n")
	assert.Contains(t, text, "20270203T140000\nRRULE:FREQ=WEEKLY;COUNT=16\n")
	assert.Contains(t, text, "20270205T100000\nRRULE:FREQ=WEEKLY;COUNT=16\nSUMMARY:GEO/B\nDESCRIPTION")
	assert.Contains(t, text, "TZOFFSETFROM:+0700\nTZOFFSETTO:+0700\nTZNAME:WIB\nEND:STANDARD\nEND:VTIMEZONE")
}

func TestOnlyWhatFallsInTheTermIsAnEvent(t *testing.T) {
	doc := troubled(t)
	doc.Term = "2027-02-02..2027-02-05"
	text := calendarOf(t, doc)
	assert.Equal(t, 1, strings.Count(text, "BEGIN:VEVENT"))
	assert.Contains(t, text, "DTSTART:20270205T090000\n", "with no zone, times are the reader's own")
	assert.NotContains(t, text, "2 constraints were skipped", "a calendar goes to everyone")
}

func TestTheZoneListsItsChangesInTheClockTimeBeforeThem(t *testing.T) {
	for zone, want := range map[string]string{
		"Europe/London":    "BEGIN:DAYLIGHT\nDTSTART:20270328T010000\nTZOFFSETFROM:+0000\nTZOFFSETTO:+0100\n",
		"America/New_York": "BEGIN:DAYLIGHT\nDTSTART:20270314T020000\nTZOFFSETFROM:-0500\nTZOFFSETTO:-0400\n",
		"Australia/Sydney": "BEGIN:STANDARD\nDTSTART:20270404T030000\nTZOFFSETFROM:+1100\nTZOFFSETTO:+1000\n",
	} {
		doc := faculty()
		doc.Timezone = zone
		assert.Contains(t, calendarOf(t, doc), want)
	}
}

// idsByStart maps each event's start to its id.
func idsByStart(t *testing.T, doc *report.Document) map[string]string {
	t.Helper()
	ids := map[string]string{}
	for _, found := range regexp.MustCompile(`(?s)UID:(\S+).*?DTSTART:(\S+)`).FindAllStringSubmatch(calendarOf(t, doc), -1) {
		ids[found[2]] = found[1]
	}
	return ids
}

func TestIDsFollowTheirMeetings(t *testing.T) {
	const long, short = "20270208T080000", "20270203T130000"
	before := idsByStart(t, faculty())
	require.Len(t, before, 4)
	assert.NotEqual(t, before[long], before[short])

	moved := faculty()
	moved.Timetable[3] = at(moved.Timetable[3].ClassKey, problem.Thu, 9, 11, "3.10")
	assert.Equal(t, before[long], idsByStart(t, moved)["20270204T090000"], "moved past its sibling")

	moved.For = "room:R1"
	assert.Equal(t, map[string]string{short: before[short]}, idsByStart(t, moved), "narrowed")

	next := faculty()
	next.Term = "2027-09-06..2027-12-17"
	assert.NotEqual(t, before[long], idsByStart(t, next)[long], "another term")
}

func TestRepeatedAndOffGridRowsHaveIDsOfTheirOwn(t *testing.T) {
	doc := troubled(t)
	doc.Timetable = append(doc.Timetable, doc.Timetable...)
	seen := map[string]bool{}
	for _, id := range regexp.MustCompile(`UID:\S+`).FindAllString(calendarOf(t, doc), -1) {
		seen[id] = true
	}
	assert.Len(t, seen, len(doc.Timetable))
}

func TestCalendarTextIsEscapedAndFolded(t *testing.T) {
	tail := strings.Repeat("数学 ", 60)
	doc := named("a,b;c\\d\r\nEND:VEVENT\rX\x00" + tail)
	text := calendarOf(t, doc)
	for _, property := range []string{"LOCATION:", "X-WR-CALNAME:"} {
		assert.Contains(t, text, property+`a\,b\;c\\d\nEND:VEVENT X `+tail+"\n")
	}
	for line := range strings.SplitSeq(written(t, report.ICS, doc), "\r\n") {
		assert.True(t, len(line) <= 75 && utf8.ValidString(line) && !strings.ContainsAny(line, "\r\n"), line)
	}
}

func TestACalendarNeedsClockTimes(t *testing.T) {
	doc := faculty()
	doc.Term, doc.Problem.Week[0].Periods[0].Label = term, "Slot 1"
	assert.ErrorContains(t, report.ICS(io.Discard, doc), `needs clock times, but this problem only names its periods, such as "Slot 1"`)
}
