package tables

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"
)

func smallTerm(t testing.TB) *problem.Problem {
	in, err := files{
		"rooms.csv":   "room,type\nR1,\nL,lab\n3.1,\n3.10,\n4.20,",
		"courses.csv": "course,section,part,name,meetings,room type\nX,A,,Logika,2,\nX,B,,Logika,2,\nY,,,Fisika,2,\nY,,lab,Fisika,2,lab\n=Z,01,,,1,",
	}.read(t, nil)
	require.NoError(t, err)
	return in.Problem
}

func TestTimetableAsTyped(t *testing.T) {
	const head = "course,section,day,start,end,room\n"
	for name, c := range map[string]struct{ text, want, says string }{
		"clean.csv":     {head + "X,A,Mon,08:00,10:00,R1\nX,B,,,,", "[X/A Mon 08:00-10:00 R1 X/B unplaced]", ""},
		"edited.csv":    {head + "'=Z,1,Monday,8:00:00 AM,9:00:00 AM,4.2", "[=Z/01 Mon 08:00-09:00 4.20]", ""},
		"shortened.csv": {head + "X,A,Mon,8,10,3.1", "[X/A Mon 08:00-10:00 3.1]", `"3.10" never is`},
		"by hand.csv": {
			"JADWAL KULIAH\nHari;Jam;Mata Kuliah;Kelas;Ruang\nSenin;08.00 - 10.00;LOGIKA;a;r1\n;;Fisika;;L\n;10.00-10.30;Istirahat\n;11.00-12.00\nSelasa;08.00-10.00;Fisika;;R1\n\nMengetahui",
			"[X/A Mon 08:00-10:00 R1 Y//lab Mon 08:00-10:00 L Y Tue 08:00-10:00 R1]", "told from the meeting's length and room",
		},
		"days as headings.csv": {"Masa,Kod,Seksyen,Bilik\nISNIN\n8-10,X,A,R1\nRABU\n8-10,X,B,R1", "[X/A Mon 08:00-10:00 R1 X/B Wed 08:00-10:00 R1]", ""},
		"with groups.csv":      {"Kode MK,Kelas,Kelompok,Hari,Jam,Ruang\n=Z,,G,Senin,08.00-09.00,R1", "[=Z/01 Mon 08:00-09:00 R1]", `"Kelas" as section`},
		"day with time.csv":    {"Kode,Hari/Jam,Kelas\n=Z,\"Senin, 08.00-09.00\",R1", "[=Z/01 Mon 08:00-09:00 R1]", `"Kelas" as room`},
		"grid.csv":             {"Jam,Senin,Selasa\n08.00-09.00,Logika A / R1,\n09.00-10.00,Logika A / R1,=Z / R1", "[X/A Mon 08:00-10:00 R1 =Z/01 Tue 09:00-10:00 R1]", ""},
		"ours.json": {
			`{"hard":1,"timetable":[{"course":"Y","part":"lab","name":"x","groups":[],"day":"Mon","start":"08:00","end":"10:00","room":"L"},{"course":"Y","day":"","start":""}]}`,
			"[Y//lab Mon 08:00-10:00 L Y unplaced]", "",
		},
	} {
		t.Run(name, func(t *testing.T) {
			in, err := ReadTimetableFrom(t.Context(), strings.NewReader(c.text), name, smallTerm(t), Options{})
			require.NoError(t, err)
			assert.Equal(t, c.want, fmt.Sprint(in.Timetable))
			if c.says != "" {
				assert.Contains(t, said(in.Notes, in.Warnings), c.says)
			}
		})
	}
}

func TestTimetableFaults(t *testing.T) {
	const head = "course,section,day,start,end,room\n"
	for _, c := range []struct{ name, text, want string }{
		{"t.csv", head + "X,C,Mon,8,10,R1", `t.csv row 2, section: the problem has no class "X/C"; it has "X/A", "X/B"`},
		{"t.csv", head + "X,,Mon,8,10,R1", `"X" could be any of "X/A", "X/B"`},
		{"t.csv", head + "X,A,Mon,8,10,R11", `row 2, room: the problem has no room "R11"; did you mean "R1"?`},
		{"t.csv", head + "X,A,Sun,8,10,R1", `row 2, day: the problem has no day "Sun"`},
		{"t.csv", head + "X,A,Mon,8,10,R1\nX,B,,8,10,R1", "row 3, day: the day is missing"},
		{"t.csv", head + "X,A,Mon,8,,R1", "row 2, end: the time is missing"},
		{"t.csv", "course,section,day,start,end\nX,A,Mon,8,10", `no column "room"`},
		{"t.csv", "course,section,start,end,room\nX,A,8,10,R1", `no column "day"`},
		{"t.json", `{"hard":0}`, `no list under "timetable"`},
		{"t.json", "{\n\"timetable\":[{\"start\":8}]}", "line 2: a number does not belong here"},
		{"t.xlsx", "text", "not a sound .xlsx workbook"},
	} {
		_, err := ReadTimetableFrom(t.Context(), strings.NewReader(c.text), c.name, smallTerm(t), Options{})
		assert.ErrorContains(t, err, c.want)
	}
}

func TestALenientReadKeepsWhatTheProblemLacks(t *testing.T) {
	text := "course,section,day,start,end,room\nGone,A,Mon,8,10,R1\nX,A,Ahad,8,10,Closed"
	in, err := ReadTimetableFrom(t.Context(), strings.NewReader(text), "t.csv", smallTerm(t), Options{Lenient: true})
	require.NoError(t, err)
	assert.Equal(t, "[Gone/A Mon 08:00-10:00 R1 X/A Sun 08:00-10:00 Closed]", fmt.Sprint(in.Timetable))
	assert.Len(t, in.Notes, 3)
}

func TestAMergedCourseCellIsOneMeeting(t *testing.T) {
	b := newBook(t)
	b.sheet("Senin", row{"Jam", "Kode", "Kelas", "Ruang"}, row{"08.00-09.00", "X", "A", "R1"}, row{"09.00-10.00"})
	b.merge("Senin", "B2:B3", "C2:C3", "D2:D3")
	b.sheet("Selasa", row{"Jam", "Kode", "Kelas", "Ruang"}, row{"08.00-10.00", "X", "B", "R1"})
	in, err := ReadTimetableFrom(t.Context(), b.content(), "t.xlsx", smallTerm(t), Options{})
	require.NoError(t, err)
	assert.Equal(t, "[X/A Mon 08:00-10:00 R1 X/B Tue 08:00-10:00 R1]", fmt.Sprint(in.Timetable))
}

func TestATimetableWithoutTimesIsToldSo(t *testing.T) {
	for _, typed := range []string{"Kod Kursus,Hari,Masa\nX,Isnin,\nY,,", "Kod Kursus,Hari\nX,Isnin"} {
		_, err := files{"courses.csv": typed}.read(t, nil)
		assert.ErrorContains(t, err, "it looks like a timetable, but most rows have no times", typed)
	}
}
