package tables

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
)

func TestWorkbookAsTyped(t *testing.T) {
	for name, c := range map[string]struct {
		build             func(book)
		table, want, says string
	}{
		"a room's number keeps its format": {func(b book) {
			b.sheet("rooms", row{"Ruang", "Kapasitas"}, row{3.1, 1200}, row{3.1, 40})
			b.format("rooms", "A3", "A3", "0.00")
			b.format("rooms", "B2", "B3", "#,##0")
		}, "rooms", "room,capacity\n3.1,1200\n3.10,40", ""},
		"times under any format": {func(b book) {
			b.sheet("week", row{"Hari", "Mulai", "Selesai"}, row{"Senin", 1.0 / 3, 0.375},
				row{"Senin", time.Date(2027, 1, 4, 9, 0, 0, 0, time.UTC), 10}, row{"Senin", 13.3, 14.3})
			b.format("week", "B2", "B2", "h.mm AM/PM")
			b.format("week", "C2", "C2", "0.00")
		}, "week", "day,start,end,minutes\nMon,08:00,10:00,60\nMon,13:30,14:30,60", ""},
		"simple formulas with no saved result": {func(b book) {
			b.sheet("week", row{"Hari", "Mulai", "Selesai"}, row{"Senin", 0.3125})
			b.do(b.SetCellFormula("week", "C2", "B2+TIME(0,50,0)"))
		}, "week", "day,start,end,minutes\nMon,07:30,08:20,50", ""},
		"merged headers, headings and lecturers": {func(b book) {
			b.sheet("courses", row{"Kod", "Kredit", "Seksyen", "Pensyarah"}, row{nil, nil, nil, 1, 2}, row{"Kursus Fakulti"},
				row{"X", 2, "A", "Ann", "Bob"}, row{nil, nil, nil, "Cy"}, row{nil, nil, "B", "Di"})
			b.merge("courses", "A1:A2", "B1:B2", "C1:C2", "D1:E1", "A3:E3", "A4:A6", "B4:B6", "C4:C5")
		}, "courses", "course,section,lecturers,meetings\nX,A,Ann; Cy; Bob,2\nX,B,Di,2", "row 3: skipped as a heading"},
		"one header over two lecturers": {func(b book) {
			b.sheet("courses", row{"Kode", "SKS", "Dosen"}, row{"X", 2, "Ann", "Bob"})
			b.merge("courses", "C1:D1")
		}, "courses", "course,lecturers,meetings\nX,Ann; Bob,2", ""},
		"a hidden sheet gives way": {func(b book) {
			b.sheet("Ruang", row{"Ruang"}, row{"Old"})
			b.do(b.SetSheetVisible("Ruang", false))
		}, "rooms", "room\nR1", `ignored: x.xlsx sheet "Ruang"`},
		"a hidden row is read": {func(b book) { b.do(b.SetRowVisible("rooms", 2, false)) }, "rooms", "room\nR1", "row 2: hidden"},
		"a struck row is read": {func(b book) {
			style, err := b.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
			b.do(err)
			b.do(b.SetCellStyle("rooms", "A2", "A2", style))
		}, "rooms", "room\nR1", "row 2: struck through"},
	} {
		t.Run(name, func(t *testing.T) {
			b := newBook(t)
			c.build(b)
			in, err := ReadFrom(t.Context(), b.content(), "x.xlsx", Options{})
			require.NoError(t, err)
			assert.Equal(t, c.want, clean(t, in.Problem, c.table))
			if c.says != "" {
				assert.Contains(t, said(in.Notes, in.Warnings), c.says)
			}
		})
	}
}

func TestAWorkbookHidesNoFault(t *testing.T) {
	b := newBook(t)
	b.sheet("rooms", row{"room", "capacity"}, row{"R1", 2.5}, row{"R2"}, row{time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC), 4})
	b.format("rooms", "B2", "B2", "0")
	b.do(b.SetCellFormula("rooms", "B3", `VLOOKUP(A3,other!A:B,2)`))
	in, err := ReadFrom(t.Context(), b.content(), "x.xlsx", Options{})
	require.ErrorContains(t, err, `x.xlsx sheet "rooms" row 2, capacity: "2.5" is not a whole number`)
	require.ErrorContains(t, err, `row 3, capacity: the formula "=VLOOKUP(A3,other!A:B,2)" was saved with no result`)
	assert.Contains(t, said(in.Notes, in.Warnings), "row 4: room is a date")
}
