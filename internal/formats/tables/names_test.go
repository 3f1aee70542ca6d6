package tables

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func (f files) readNaming(t *testing.T, names map[string]string) (*Input, error) {
	return ReadFS(t.Context(), f.folder(), ".", Options{Mapping: mapping.Mapping{Names: names}})
}

func TestEitherSpellingOfALookAlikeSettlesItInEveryTable(t *testing.T) {
	f := files{
		"courses.csv":   "Kode,SKS,Dosen\nX,2,Budi Santoso\nY,2,Dr. Ani Sari / Budi Santosa",
		"lecturers.csv": "Dosen,Tidak bisa\nBudi Santoso,Senin\nBudi Santosa,Selasa",
		"rules.csv":     "rule,for,value\nmax per day,lecturer:Budi Santosa,4\nmax days,lecturer:Budi Santoso,3",
	}
	in, err := f.read(t, nil)
	require.NoError(t, err)
	fixes := fixesOf(in, mapping.Warning)
	require.Len(t, fixes, 2)
	for _, fix := range fixes {
		in, err := f.readNaming(t, fix.Names)
		require.NoError(t, err)
		p := in.Problem
		require.Len(t, p.Lecturers, 1)
		one := p.Lecturers[0].Name
		assert.NotContains(t, fix.Names, one)
		assert.Len(t, p.Lecturers[0].Unavailable, 2)
		assert.Equal(t, []string{one, one, one, one},
			[]string{p.Classes[0].Lecturers[0], p.Classes[1].Lecturers[1], p.Rules[0].For[0].Name, p.Rules[1].For[0].Name})
		assert.Empty(t, fixesOf(in, mapping.Warning))
	}
}

func fixesOf(in *Input, level mapping.Level) (fixes []mapping.Fix) {
	for _, m := range in.Messages {
		if m.Level == level && len(m.Fixes) > 0 && m.Fixes[0].Names != nil {
			fixes = append(fixes, m.Fixes...)
		}
	}
	return fixes
}

func TestNamesThatWereTakenForOneCanBeKeptApart(t *testing.T) {
	f := files{"courses.csv": "Kode,SKS,Dosen\nX,2,\"Siti Aminah, M.T.\"\nY,2,\"Dr. Siti Aminah, M.Pd.\""}
	in, err := f.read(t, nil)
	require.NoError(t, err)
	require.Equal(t, in.Problem.Classes[0].Lecturers, in.Problem.Classes[1].Lecturers)
	in, err = f.readNaming(t, fixesOf(in, mapping.Warning)[0].Names)
	require.NoError(t, err)
	assert.Equal(t, []string{"Dr. Siti Aminah, M.Pd."}, in.Problem.Classes[1].Lecturers)
	assert.Empty(t, fixesOf(in, mapping.Warning))
}

func TestRoomsGroupsAndCoursesAreRespelledToo(t *testing.T) {
	in, err := files{
		"week.csv": absent, "rooms.csv": absent,
		"courses.csv": "Hari,Jam,Kode,Dosen,Ruang,groups\n" +
			"Senin,08:00-10:00,IF1,Ani,Aula,TI 1\nSelasa,08:00-10:00,IF-2,Ani,Aula Besar,TI Satu",
	}.readNaming(t, map[string]string{"aula besar": "Hall", "Hall": "Aula", "TI Satu": "TI 1", "IF-2": "IF2", "Z": "Y"})
	require.NoError(t, err)
	assert.Equal(t, []problem.Room{{Name: "Aula"}}, in.Problem.Rooms)
	assert.Equal(t, []string{"IF2", "TI 1"}, []string{in.Problem.Classes[1].Course, in.Problem.Classes[1].Groups[0]})
	assert.Contains(t, said(in.Notes, nil), `no sheet has the name "Z"`)
}

func TestANameMustBeReadAsSomething(t *testing.T) {
	for _, names := range []map[string]string{{"Ann": ""}, {"Ann": "Bo", "Bo": "Ann"}} {
		_, err := files{}.readNaming(t, names)
		assert.ErrorContains(t, err, `no name for "Ann"`)
	}
}

func TestAnAbbreviatedNameLooksLikeTheWholeOne(t *testing.T) {
	for names, alike := range map[string]bool{
		"Muh. Awan, M.Kom.; Muhammad Awan, M.Kom.": true,
		"Moh. Awan; Dr. Muhammad Awan":             true,
		"Mohd Awan bin Biru; Mohamad Awan b. Biru": true,
		"M. Awan; Muh. Awan":                       true,
		"Abd. Awan; Abdul Awan":                    true,
		"Hujan R., M.T.; Hujan Rintik":             true,
		"J Cloud; A Cloud; J Rain; J. R. Cloud":    false,
		"Hujan R.; H. Rintik":                      false,
		"Awan Biru; Awang Biru Muda; Ani Biru":     false,
		"Dosen A; Dosen AB":                        false,
	} {
		in, err := files{"courses.csv": "course,lecturers,meetings\nX,\"" + names + "\",2"}.read(t, nil)
		require.NoError(t, err)
		if fixes := fixesOf(in, mapping.Warning); alike {
			assert.Len(t, fixes, 2, names)
		} else {
			assert.Empty(t, fixes, names)
		}
	}
}

func TestOneSlipInALecturersName(t *testing.T) {
	for pair, alike := range map[string]bool{
		"Awan Biru Pelangisari; Awan Biru Felangisari":   true,
		"Awan Pelangi; Awan Melangi":                     false,
		"Rina Pelangi Senjakala; Dina Pelangi Senjakala": false,
		"A Flint; A Faint":                               false,
		"A Flintstone; A Flintstome":                     true,
		"A Featherstonehaugh; B Featherstonehaugh":       false,
	} {
		in, err := files{"courses.csv": "course,lecturers,meetings\nX," + pair + ",1"}.read(t, nil)
		require.NoError(t, err)
		assert.Equal(t, alike, strings.Contains(said(nil, in.Warnings), "spelled twice"), pair)
	}
}

func TestModesOfTeachingAreNotLecturers(t *testing.T) {
	in, err := files{"courses.csv": "Kode,SKS,Dosen,\nX,2,Ann,Daring\nY,2,Bob,Luring\nZ,2,Bob,Luring"}.read(t, nil)
	require.NoError(t, err)
	assert.NotContains(t, said(nil, in.Warnings), "looks like lecturers")
}
