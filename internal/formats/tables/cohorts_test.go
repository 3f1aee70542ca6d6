package tables

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestWhoAttendsAsTyped(t *testing.T) {
	const sections, programmes = "Kode,SKS,Smt,Kelas\n", "Kode,SKS,Smt,Prodi,Kelas\n"
	for _, c := range []struct{ name, typed, groups, says string }{
		{"semesters in words", "Kode,SKS\nSemester Satu\nX,2\nSemester Tujuh\nY,2\n3rd Year\nZ,2\nSem4\nW,2", "1|7|3|4", ""},
		{"headings that say more", "MATA KULIAH SEMESTER I 2026/2027\nKode,SKS\nX,2\nSEMESTER V - REGULER\nY,2", "1|5", ""},
		{"years within one term", "Kod,Kredit\nTahun 1 Semester 1\nX,2\nTahun 2 Semester 1\nY,2", "1|2", ""},
		{"a title that names the term", "Jadual Semester 1 2026/2027\nKod,Kredit,Sem\nX,2,3\nY,2,3\nZ,2,", "3|3|", "row 5: no semester"},
		{"a heading with no number", "Kode,SKS\nSemester 1\nX,2\nSemester 3\nY,2\nSemester Pendek\nZ,2", "1|3|3", "stay in semester 3"},
		{"a semester that is no number", sections + "X,2,3,A\nY,2,Pilihan,A", "3A|Pilihan-A", "not a semester's number"},
		{"all sections", sections + "X,2,3,A\nY,2,3,Semua\nZ,2,3,ALL", "3A|3|3", "as the whole semester"},
		{"a range of sections", sections + "X,2,3,A-C", "3A;3B;3C", "attend together"},
		{"a section with its word", sections + "X,2,3,Kelas A\nY,2,3,A", "3A|3A", ""},
		{"a leading zero", sections + "X,2,1,01\nY,2,1,1\nZ,2,1,11", "1-01|1-01|1-11", "read as the group 1-01"},
		{"a section with its programme", programmes + "X,2,3,TI,A\nY,2,3,TI,TI-3A\nZ,2,3,SI,A", "TI 3A|TI 3A|SI 3A", ""},
		{"a subgroup", sections + "X,2,3,A\nY,2,3,A1", "3A|3A1", `"3A1" and "3A" are read as different students`},
		{"letters run together", sections + "X,2,3,A\nX,2,3,B\nY,2,3,AB", "3A|3B|3AB", `"3AB" and "3A" are read as different students`},
		{"a run of letters", sections + "X,2,3,A\nY,2,3,ABC", "3A|3ABC", `"3ABC" and "3A" are read as different students`},
		{"courses merged within a merged semester", sections + "X,2,1,A\n,,,B\nY,3,,A\n,,,B\nZ,2,3,A", "1A|1B|1A|1B|3A", ""},
		{"joint programmes", programmes + "X,2,3,TI,A\nY,2,3,SI,A\nZ,2,3,TI/SI,A", "TI 3A|SI 3A|TI 3A;SI 3A", ""},
		{"no programme", programmes + "X,2,3,TI,A\nY,2,3,SI,A\nZ,2,3,-,", "TI 3A|SI 3A|3", "row 4: no one programme"},
	} {
		t.Run(c.name, func(t *testing.T) {
			in, err := files{"courses.csv": c.typed}.read(t, nil)
			require.NoError(t, err)
			var groups []string
			for _, class := range in.Problem.Classes {
				groups = append(groups, strings.Join(class.Groups, ";"))
			}
			assert.Equal(t, c.groups, strings.Join(groups, "|"))
			if c.says == "" {
				require.Len(t, in.Warnings, 1)
				assert.Contains(t, in.Warnings[0], "have no lecturer")
			} else {
				assert.Contains(t, said(in.Notes, in.Warnings), c.says)
			}
		})
	}
}
