package tables

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/report/words"
)

func TestNotesNameTablesAndMeaningsInTheirLanguage(t *testing.T) {
	ms, err := words.New("ms")
	require.NoError(t, err)
	for english, want := range map[string]string{
		`the courses table; read "A" as programme, "B" as total credits`: `helaian kursus; ` +
			`dibaca "A" sebagai program, "B" sebagai jumlah kredit`,
		`the timetable table; read a cell's lines as ["name" "room"]`: `helaian jadual; ` +
			`dibaca baris-baris dalam sel sebagai "nama" "bilik"`,
		`"A" and "B" could both be the column "room"`: `"A" dan "B" kedua-duanya mungkin lajur "bilik"`,
		`the column "A" is ignored, though it looks like "section"`: `lajur "A" diabaikan, ` +
			`walaupun nampaknya berisi "seksyen"`,
	} {
		text, _ := ms.Message(english)
		assert.Equal(t, want, text)
	}
	alike := []string{"label", "semester", "status"}
	for _, table := range schema.All() {
		for _, c := range table.Columns {
			text, _ := ms.Message(`the week table; read "A" as ` + c.Header)
			if c.Help != "" && text == `helaian waktu kuliah; dibaca "A" sebagai `+c.Header {
				assert.Contains(t, alike, c.Header, "add it to messages.tsv, under {meaning}")
			}
		}
	}
}
