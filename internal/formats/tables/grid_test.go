package tables

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

// roomGrid has a room for each cell. What follows "//" is in the next hour's cell.
func roomGrid(cells ...string) files {
	rows := []string{"Hari,Jam", "Senin,08.00-09.00", ",09.00-10.00"}
	for i, text := range cells {
		first, second, _ := strings.Cut(text, "//")
		for j, text := range []string{fmt.Sprint("R", i+1), first, second} {
			rows[j] += `,"` + text + `"`
		}
	}
	return files{"old.csv": strings.Join(rows, "\n")}
}

func TestAGridsCells(t *testing.T) {
	const head, art, law = "course,lecturers,groups,meetings\n", "Seni\nSemester 1 | QA", "Hukum\nSemester 3 | QB"
	const both = head + "Seni,QA,1,1\nHukum,QB,3,1\n"
	testHabits(t, nil, []habit{
		{"a column of percentages", roomGrid(art, law, "40%//0.5"), strings.TrimSpace(both), `"R3"`},
		{"semesters with a plus", roomGrid(art, law, "Optik\nSemester 5 + Semester 7 | QC"),
			both + "Optik,QC,5; 7,1", ""},
		{"credits first", roomGrid(art, law, "Optik\n(2 SKS) Semester 5"), both + "Optik,,5,1", ""},
		{"a semester among other words", roomGrid(art, law, "Optik\nulang semester 5 saja"), both + "Optik,,,1",
			`"ulang semester 5 saja" is not understood`},
		{"a team with a plus", roomGrid("Seni//Sem 1 / QA + QB / 2 SKS", "Hukum//Sem 3 / QC / 2 SKS"),
			head + "Seni,QA; QB,1,2\nHukum,QC,3,2", ""},
		{"a title with commas", roomGrid("Data, AI, dan Hukum//Sem 1 / QA / 2 SKS", "Seni//Sem 3 / QB / 2 SKS"),
			head + "\"Data, AI, dan Hukum\",QA,1,2\nSeni,QB,3,2", ""},
		{"tails beside details", roomGrid("Seni (FR)//Sem 1 / QA", "Hukum//Sem 3 / QB", "Optik - Sore//Sem 5 / QC",
			"Kimia - PG//Sem 7 / 2 SKS", "Musik (QA)//Sem 2 / 2 SKS"),
			head + "Seni,QA,1,2\nHukum,QB,3,2\nOptik,QC,5,2\nKimia,,7,2\nMusik,QA,2,2",
			`"FR" after a title is not read`},
		{"tails where details name nobody", roomGrid("Seni (QA)\nSem 1 / 2 SKS", "Hukum - QB\nSem 3 / 2 SKS"),
			strings.TrimSpace(both), ""},
		{"twice the usual lines", roomGrid(art, law, "Optik\n(2 SKS)\nSemester 5 | QC\n*bawa laptop"),
			both + "Optik,QC,5,1", `the line "*bawa laptop" is not understood`},
		{"another start", roomGrid(art, law, "Optik\nSemester 5 | QC\nKelas mulai jam 08.30"), both + "Optik,QC,5,1",
			"so the class keeps the hours of its cell"},
	})
}

func TestPrefixesOfTitles(t *testing.T) {
	for says, c := range map[string]struct {
		titles []string
		groups string
	}{
		"(FI, KI) are read as programmes": {
			[]string{"FI_Optik A", "FI_Optik B", "KI_Zat A", "FI & KI_Seni A", "Hukum - KI"},
			"[FI 1A][FI 1B][KI 1A][FI 1A KI 1A][KI 1]"},
		"(FI, KI) are not read": {[]string{"FI_Optik A", "FI_Optik B", "KI_Zat A"}, "[1A][1B][1A]"},
		"(LAB, TEORI) are not read": {
			[]string{"LAB_Zat A", "LAB_Zat B", "TEORI_Zat A", "TEORI_Zat B"}, "[1A][1B][1A][1B]"},
	} {
		for i := range c.titles {
			c.titles[i] += fmt.Sprintf("//Sem 1 / Q%c / 2 SKS", 'A'+i)
		}
		in, err := roomGrid(c.titles...).alone(t, Options{Mapping: mapping.Mapping{ExactTimes: true}})
		require.NoError(t, err)
		groups := ""
		for _, class := range in.Problem.Classes {
			groups += fmt.Sprint(class.Groups)
		}
		assert.Equal(t, c.groups, groups)
		assert.Contains(t, said(nil, in.Warnings), says)
	}
}

func TestAMessageAboutACellHasItsColumn(t *testing.T) {
	in, err := roomGrid("Seni\nSemester 1 | QA", "Hukum\nQB", "Dr. Awan", "Optik\nSemester 1 | QC\n*baru").
		alone(t, Options{})
	require.NoError(t, err)
	for text, column := range map[string]int{"no semester": 4, "names no course": 5, "not understood": 6} {
		i := slices.IndexFunc(in.Messages, func(m mapping.Message) bool { return strings.Contains(m.Text, text) })
		require.GreaterOrEqual(t, i, 0, text)
		assert.Equal(t, mapping.Place{File: "old.csv", Row: 2, Column: column}, in.Messages[i].Place)
	}
}

func TestOnlyAHiddenColumnWithClassesIsWarnedOf(t *testing.T) {
	b, head := newBook(t), row{"Hari", "Jam", "R1", "R2", "R3"}
	b.sheet("Jadwal", head, row{"Senin", "08.00-09.00", "Seni\nDr. Ann", "Hukum\nDr. Bob"},
		head, row{"Selasa", "08.00-09.00", "Optik\nDr. Ann"})
	b.do(b.DeleteSheet("courses"))
	b.do(b.SetColVisible("Jadwal", "D:E", false))
	in, err := files{"old.xlsx": b.content().String()}.alone(t, Options{})
	require.NoError(t, err)
	assert.Contains(t, said(nil, in.Warnings), "R2: this column is hidden")
	assert.NotContains(t, said(nil, in.Warnings), "R3: this column is hidden")
}
