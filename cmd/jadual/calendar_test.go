package main

import (
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func eventIDs(t *testing.T, path string) []string {
	ids := regexp.MustCompile(`UID:\S+`).FindAllString(string(contentOf(t, path)), -1)
	require.NotEmpty(t, ids)
	return slices.Sorted(slices.Values(ids))
}

func TestCalendarsUpdateTheirOwnEventsAndNoOthers(t *testing.T) {
	inRelease(t)
	require.NoError(t, os.CopyFS("law", os.DirFS("term")))
	publish := func(input, output, first, flags string) []string {
		answer(t, "check "+input+" timetable.csv --term "+first+"..2027-12-01 -o "+output+" "+flags)
		return eventIDs(t, output)
	}
	released, ours := eventIDs(t, "timetable.ics"), publish("term", "ours.ics", "2027-02-01", "")

	assert.NotContains(t, ours, publish("law", "law.ics", "2027-02-01", "")[0], "another faculty")
	assert.Equal(t, ours, publish("term", "later.ics", "2027-02-08", ""), "a corrected first day")
	assert.Equal(t, ours, publish("law", "ours.ics", "2027-01-25", ""), "a renamed input, written over its calendar")
	assert.NotContains(t, ours, publish("term", "ours.ics", "2027-09-06", "")[0], "the next term")

	assert.Equal(t, released, publish("term", "new.ics", "2027-02-01", "--calendar-id 2027-02-01"), "the upgrade step")
	assert.Equal(t, released, publish("term", "timetable.ics", "2027-02-01", ""), "written over the release's file")
	assert.Equal(t, released, publish("term", "timetable.ics", "2027-02-08", ""), "and once more")

	named := publish("term", "named.ics", "2027-02-01", `--calendar-id a,b;c\nd`)
	assert.Equal(t, named, publish("term", "named.ics", "2027-02-01", ""), "an id that needs escapes")
}
