package report_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/report"
)

func TestWarningsAndReasonsAreTranslatedForPeopleOnly(t *testing.T) {
	doc := scored(t, faculty())
	doc.Language, doc.Warnings = "ms", []string{"a.csv row 2: left out, as its length is 0", "something new"}
	doc.Reasons = []advice.Reason{{
		Message: "A has 5 students but its 2 sections take 3", Remedies: []string{"Add periods to the week"},
	}}
	book, err := excelize.OpenReader(strings.NewReader(written(t, report.XLSX, doc)))
	require.NoError(t, err)
	var cells bytes.Buffer
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet)
		require.NoError(t, err)
		fmt.Fprint(&cells, rows)
	}
	page, data := written(t, report.HTML, doc), written(t, report.JSON, doc)
	for english, malay := range map[string]string{
		doc.Warnings[0]:            "a.csv baris 2: ditinggalkan, kerana tempohnya 0",
		doc.Warnings[1]:            "something new",
		doc.Reasons[0].Message:     "A mempunyai 5 pelajar, tetapi 2 seksyennya hanya menampung 3",
		doc.Reasons[0].Remedies[0]: "Tambah waktu dalam seminggu",
	} {
		assert.Contains(t, page, malay)
		assert.Contains(t, cells.String(), malay)
		assert.Contains(t, data, english)
	}
	assert.Contains(t, data, "Add periods to the week", "the document is left as it was")
}
