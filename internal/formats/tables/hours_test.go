package tables

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"
)

const (
	partsHeader = "course,part,meetings,room type\n"
	threeParts  = partsHeader + "X,,2,\nX,tutorial,1,\nX,lab,3,lab"
	twoParts    = partsHeader + "X,,2,\nX,lab,3,lab"
)

func TestContactHoursAreParts(t *testing.T) {
	for typed, want := range map[string]string{
		"Kod,Kredit,Jam Seminggu,,\n,,Kuliah,Tutorial,Amali\nX,3,2,1,3": threeParts,
		"Kod,Kredit,Jam Seminggu,,,\n,,K,T,A,Jumlah\nX,3,2,1,3,6":       threeParts,
		"Kod,Kredit,Kuliah,Tutorial,Amali\nX,3,2,1,3":                   threeParts,
		"Kod,Kredit,K,T,A\nX,3,2,1,3":                                   threeParts,
		"Kod,Jam Kredit,Jam Amali,Jam Kuliah,Jam Tutorial\nX,3,3,2,1":   threeParts,
		"Code,L,T,P,Credits\nX,2,1,3,4":                                 threeParts,
		"Code,Credits,Teaching Scheme,,\n,,L,T,P\nX,4,2,1,3":            threeParts,
		"Code,L-T-P\nX,2-1-3":                                           threeParts,
		"Code,Credits,Hours (L/T/P)\nX,4,2/1/3":                         threeParts,
		"Code,Lecture hours,Tutorial (hrs),Lab hours per week\nX,2,1,3": threeParts,
		"Ders Kodu,T,U,L,Kredi\nX,2,1,3,4":                              threeParts,
		"Ders Kodu,T,U,Kredi\nX,2,3,3":                                  twoParts,
		"Código,Créditos,Horas Teóricas,Horas Práticas\nX,4,2,3":        twoParts,
		"Code,Credits,Lecture,Lab\nX,3,2,3":                             twoParts,
		"Kode,SKS,,Jam,\n,T,P,T,P\nX,1,1,2,3":                           twoParts,
		"Kod,Kredit,Kuliah,Tutorial,Amali\nX,3,2,-,3":                   twoParts,
		"Kod,Kredit,Kuliah,Tutorial,Amali\nX,1,0,0,3\nY,6,0,0,0":        partsHeader + "X,lab,3,lab",
		"Kode,SKS,\n,T,P\nX,2,1":                                        partsHeader + "X,,2,\nX,lab,2,lab",
		"Kode,SKS,T,P,Jam Kuliah\nX,3,2,1,4":                            partsHeader + "X,,2,\nX,lab,2,lab",
		"Kode,Kredit,L,P\nX,3,4,5":                                      "course,meetings\nX,3",
		"Kode,SKS,Jam Kuliah\nX,3,":                                     "course,meetings\nX,3",
	} {
		in, err := files{"courses.csv": typed}.read(t, nil)
		if assert.NoError(t, err, typed) {
			assert.Equal(t, want, clean(t, in.Problem, "courses"), typed)
		}
	}
}

func TestHoursThatAreNotUsedAreWarnedOf(t *testing.T) {
	for _, c := range []struct{ typed, want, warning string }{
		{"Kod,Kredit,Kuliah,Tutorial,Amali\nX,3,28,14,0\nY,2,28,0,0\nZ,1,0,0,10", "course,meetings\nX,3\nY,2\nZ,1",
			"rows 2, 3, 4: the hours look like a whole term's"},
		{"Kod,Kredit,K,T,A\nX,3,2,0,0\nY,4,,,", "course,meetings\nX,2\nY,4", "row 3: it has no contact hours"},
		{"Code,Credits,Lab hours\nX,2,3", twoParts, "no column gives the lecture's hours"},
		{"Code,Credits,Studio hours\nX,2,3", "course,meetings\nX,2", `"Studio hours" is ignored, though it looks like`},
		{"Kod,Kredit,Jam Seminggu\nX,3,4", "course,meetings\nX,3", `try "Jam Seminggu" as lecture hours`},
	} {
		in, err := files{"courses.csv": c.typed}.read(t, nil)
		require.NoError(t, err, c.typed)
		assert.Equal(t, c.want, clean(t, in.Problem, "courses"), c.typed)
		assert.Contains(t, said(nil, in.Warnings), c.warning)
	}
	_, err := files{"courses.csv": "Code,L,T,P\nX,42,14,0"}.read(t, nil)
	assert.ErrorContains(t, err, "give hours a week")
}

func TestCreditsBesideHoursAreListedOnce(t *testing.T) {
	in, err := files{"courses.csv": "Kod,Kredit,K,T,A\nX,3,2,1,3"}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, Listings{problem.ClassKey{Course: "X"}: {Credits: "3"}}, in.Listings)
}

func TestHoursComeFromACatalogue(t *testing.T) {
	in, err := files{
		"courses.csv": absent,
		"katalog.csv": "Kod Kursus,Nama Kursus,Kredit,K,T,A\nAB101,Logik,3,2,1,0\nAB102,Etika,3,3,0,0",
		"agihan.csv":  "Kod Kursus,Seksyen,Pensyarah\nAB101,1,Dr. Ali\nAB102,1,Dr. Abu",
	}.read(t, nil)
	require.NoError(t, err)
	var lengths []int
	for _, class := range in.Problem.Classes {
		lengths = append(lengths, class.Meetings...)
	}
	assert.Equal(t, []int{2, 1, 3}, lengths)
}
