package report_test

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/report"
)

func TestWhatIsWrittenReadsBack(t *testing.T) {
	formats := map[string]func(io.Writer, *report.Document) error{"t.csv": report.CSV, "t.json": report.JSON, "t.xlsx": report.XLSX}
	for name, doc := range map[string]*report.Document{
		"troubled": troubled(t), "labelled": labelled(), "formula": named("=1+1"), "markup": named("<b>\"two\"\nlines"),
	} {
		for file, write := range formats {
			for _, doc.Language = range []string{"en", "id", "ms"} {
				t.Run(name+" "+file+" "+doc.Language, func(t *testing.T) {
					read, err := tables.ReadTimetableFrom(t.Context(), strings.NewReader(written(t, write, doc)), file, doc.Problem, tables.Options{})
					require.NoError(t, err)
					again := &report.Document{Problem: doc.Problem, Timetable: read.Timetable}
					assert.Equal(t, written(t, report.CSV, doc), written(t, report.CSV, again))
				})
			}
		}
	}
}
