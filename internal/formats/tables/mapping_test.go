package tables

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

func follow(o Options, fix mapping.Fix) Options {
	o.Columns = maps.Collect(maps.All(o.Columns))
	switch {
	case fix.Week != nil:
		o.Mapping.Week = fix.Week
	case fix.Names != nil:
		o.Mapping.Names = fix.Names
	case fix.Only != "":
		o.Mapping.Only = map[string]string{fix.Header: fix.Only}
	case fix.Default != "":
		o.Mapping.Defaults = map[mapping.Meaning]string{fix.Means: fix.Default}
	case fix.Sheet != "":
		o.Mapping.Sheets = append(o.Mapping.Sheets, mapping.Sheet{Name: fix.Sheet, Table: fix.Table})
	default:
		o.Columns[string(fix.Table)+":"+fix.Header] = string(fix.Means)
	}
	return o
}

func TestEveryFixSettlesItsMessage(t *testing.T) {
	for name, f := range map[string]files{
		"no week":                  {"week.csv": absent},
		"numbered periods":         {"week.csv": absent, "courses.csv": "Hari,Waktu,MK,Dosen\nSabtu,2/3,X,Ann\nSenin,13/14,Y,Ann"},
		"two terms":                {"courses.csv": "Kode,SKS,Periode\nX,2,Ganjil\nY,2,Genap"},
		"two columns of names":     {"lecturers.csv": "Nama Dosen,Dosen\nAnn,TI"},
		"no lengths":               {"courses.csv": "No,Kode,Dosen,Banyak\n1,X,Ann,2"},
		"blank credits":            {"courses.csv": "Kode,SKS\nX,2\nY,"},
		"no header":                {"courses.csv": absent, "a.csv": "AB101,Logika,2,1,A,Dr. Ann"},
		"a section or a room":      {"courses.csv": "Kode,SKS,Kelas\nX,2,R1"},
		"two sections":             {"courses.csv": "Kode,SKS,Kelas,Kumpulan\nX,2,A,B"},
		"credits with a practicum": {"courses.csv": "Kode,SKS,SKS P\nX,3,1", "rooms.csv": "room,type\nL,lab"},
		"lectures in labs":         {"courses.csv": "Kod,K,T,A\nX,2,1,2"},
		"unused hours":             {"courses.csv": "Kod,Kredit,Jam Seminggu\nX,3,4"},
		"two columns alike":        {"rooms.csv": "room,capacity,seats\nA,1,2"},
		"two sheets alike":         {"ruang.csv": "Ruang\nR9"},
		"unused people":            {"courses.csv": "Kode,SKS,Dosen,\nX,2,Ann,Bob"},
		"unused times":             {"lecturers.csv": "Dosen,Hari\nAnn,Senin"},
		"a bad head count":         {"courses.csv": "Kode,SKS,Peserta\nX,2,30-40"},
		"another term":             {"courses.csv": absent, "Ganjil.csv": "Kode MK,SKS\nX,2", "Genap.csv": "Kode MK,SKS\nY,2"},
	} {
		t.Run(name, func(t *testing.T) {
			in, _ := ReadFS(t.Context(), f.folder(), ".", Options{})
			followed := 0
			for _, m := range in.Messages {
				assert.NotContains(t, m.Error(), "--")
				for _, fix := range m.Fixes {
					after, err := ReadFS(t.Context(), f.folder(), ".", follow(Options{}, fix))
					require.NoError(t, err, fix)
					assert.NotContains(t, after.Warnings, m.Error(), fix)
					followed++
				}
			}
			assert.Positive(t, followed)
		})
	}
}

func TestOnlyAColumnThatCouldBeReadIsSuggested(t *testing.T) {
	_, err := files{"courses.csv": "No,Kode,Catatan,Ukuran,Banyak\n1,X,baru,40,2"}.read(t, nil)
	var fault mapping.Message
	require.ErrorAs(t, err, &fault)
	assert.Equal(t, []mapping.Fix{{Table: mapping.Courses, Header: "Banyak", Means: "meetings"}, {Means: "meetings", Default: "2"}}, fault.Fixes)
}

func TestAFaultPointsAtTheCellThatWasTyped(t *testing.T) {
	_, err := files{"courses.csv": "Kode MK,Kelas,Dosen\nX,A,Ann", "katalog.csv": "Katalog\nKode MK,Nama,SKS\nX,Logika,99"}.read(t, nil)
	var fault mapping.Message
	require.ErrorAs(t, err, &fault)
	assert.Equal(t, mapping.Place{File: "katalog.csv", Row: 3, Column: 3, Header: "SKS"}, fault.Place)
}

func TestOneCauseGetsFewMessages(t *testing.T) {
	same, each := "course,meetings,rooms", "course,meetings,rooms"
	for i := range 374 {
		same, each = same+fmt.Sprintf("\nC%d,1,Q", i), each+fmt.Sprintf("\nC%d,1,Q%[1]d", i)
	}
	var faults mapping.Errors
	_, err := files{"courses.csv": same}.read(t, nil)
	require.ErrorAs(t, err, &faults)
	require.Len(t, faults, 1)
	assert.Len(t, faults[0].Rows, 374)
	_, err = files{"courses.csv": each}.read(t, nil)
	require.ErrorAs(t, err, &faults)
	require.Len(t, faults, 9)
	assert.Len(t, faults[8].Rows, 366)
}

func TestACorrectedMappingServesNextTerm(t *testing.T) {
	const head = "Sandi Baru,Bobotnya,Oleh,Dosen\n"
	first, err := files{"2026.csv": head + "X,2,Ann,Old"}.alone(t, Options{})
	require.Error(t, err)
	m := saved(t, first.Mapping)
	m.Week, m.Sheets[0].Table = []string{"Mon 08:00-12:00/60"}, mapping.Courses
	for i, means := range []mapping.Meaning{"course", "credits", "lecturers", mapping.Ignore} {
		m.Sheets[0].Columns[i].Means = means
	}
	for name, text := range map[string]string{
		"2026.csv": head + "Y,3,Bob,Old",
		"2027.csv": "Oleh,Sandi Baru,Bobotnya,Dosen\nBob,Y,3,Old",
		"2028.csv": "Beban mengajar\n\n" + head + "Y,3,Bob,Old",
	} {
		in, err := files{name: text}.alone(t, Options{Mapping: m})
		require.NoError(t, err, name)
		assert.Equal(t, "course,lecturers,meetings,no room\nY,Bob,3,yes", clean(t, in.Problem, "courses"), name)
	}
}

func TestAMappingSaysWhatIsNotGuessed(t *testing.T) {
	f := files{"courses.csv": "Kode,SKS,Smt,Kelas,Dosen\nX,2,1,A,Ann\nX,2,1,A,Bob\nY,banyak,1,A,Cy"}
	entry := mapping.Sheet{File: "courses.csv", Skip: []int{4}, Groups: mapping.NoGroups, Repeats: mapping.Parallel}
	in, err := ReadFS(t.Context(), f.folder(), ".", Options{Mapping: mapping.Mapping{Sheets: []mapping.Sheet{entry}}})
	require.NoError(t, err)
	assert.Equal(t, "course,section,part,lecturers,meetings\nX,A,,Ann,2\nX,A,2,Bob,2", clean(t, in.Problem, "courses"))
}

func TestAMappingThatNamesNothingIsRefused(t *testing.T) {
	for want, m := range map[string]mapping.Mapping{
		`"corses" is no table; did you mean "courses"?`: {Sheets: []mapping.Sheet{{File: "courses.csv", Table: "corses"}}},
		`"secton" is no meaning`:                        {Sheets: []mapping.Sheet{{File: "courses.csv", Columns: []mapping.Column{{Means: "secton"}}}}},
		`there is no sheet or file "Rekap"`:             {Sheets: []mapping.Sheet{{Name: "Rekap", Table: mapping.Unused}}},
		`no default for "sks"`:                          {Defaults: map[mapping.Meaning]string{"sks": "2"}},
		`write days, hours and a period's minutes`:      {Week: []string{"Mon-Fri"}},
		`"Mon 8-12/x": "x" is not a whole number`:       {Week: []string{"Mon 8-12/x"}},
	} {
		_, err := ReadFS(t.Context(), files{}.folder(), ".", Options{Mapping: m})
		assert.ErrorContains(t, err, want)
	}
}

func TestAnEditedLecturerInATimetableIsWarnedOf(t *testing.T) {
	in, err := files{}.read(t, nil)
	require.NoError(t, err)
	for lecturer, warnings := range map[string]int{"ann": 0, "Bob": 1} {
		text := "course,day,start,end,room,lecturers\nX,Mon,08:00,10:00,R1," + lecturer
		read, err := ReadTimetableFrom(t.Context(), strings.NewReader(text), "t.csv", in.Problem, Options{})
		require.NoError(t, err)
		assert.Len(t, read.Warnings, warnings)
	}
}
