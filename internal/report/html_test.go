package report_test

import (
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/testkit/generate"
)

func TestEveryLinkOfThePageLeadsWithinIt(t *testing.T) {
	doc := troubled(t)
	doc.Problem.Classes[2].Lecturers = []string{"Lecturer C", "Lecturer-C", "?", "!"}
	page := written(t, report.HTML, doc)
	ids := map[string]bool{"data:,": true}
	for _, found := range regexp.MustCompile(` id="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		assert.False(t, ids["#"+found[1]], "repeated id %s", found[1])
		ids["#"+found[1]] = true
	}
	links := regexp.MustCompile(` (?:href|src)="([^"]*)"`).FindAllStringSubmatch(page, -1)
	require.NotEmpty(t, links)
	for _, found := range links {
		assert.True(t, ids[found[1]], found[1])
	}
	assert.NotRegexp(t, `url\(|@import|ZgotmplZ`, page)
}

func TestAViewsLinkOutlivesOtherChanges(t *testing.T) {
	doc := faculty()
	doc.Language, doc.Problem.Classes[0].Lecturers = "ms", []string{"Another"}
	for _, doc := range []*report.Document{faculty(), doc} {
		assert.Contains(t, written(t, report.HTML, doc), `id="lecturer-lecturer-b-m-sc"`)
	}
}

func TestThePageHasEveryList(t *testing.T) {
	doc := troubled(t)
	doc.Language, doc.Term = "id", term
	page := written(t, report.HTML, doc)
	for _, want := range []string{
		`<html lang="id">`, "<h3>Senin</h3>", "2 constraints were skipped", "Too much to teach", "<polyline", "3 Februari 2027 – 21 Mei 2027",
		"Senin 13:00–14:00 (penalti -1)", "Yang terdampak", "Pertemuan yang belum terjadwal: ALG Algebra",
	} {
		assert.True(t, strings.Contains(page, want), want)
	}
	assert.False(t, strings.Contains(written(t, report.HTML, faculty()), "<polyline"), "a check has no plot")
}

func BenchmarkWriters(b *testing.B) {
	p, timetable, err := generate.University(10, 1)
	require.NoError(b, err)
	doc := &report.Document{Problem: p, Timetable: timetable, Options: report.Options{Term: term}}
	for name, write := range map[string]func(io.Writer, *report.Document) error{
		"csv": report.CSV, "json": report.JSON, "text": report.Text, "xlsx": report.XLSX, "html": report.HTML, "ics": report.ICS,
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				require.NoError(b, write(io.Discard, doc))
			}
		})
	}
}
