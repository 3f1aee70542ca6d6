package tables

import (
	"context"
	"io/fs"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

func TestAFaultIsReportedOnceAtItsPlace(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"week", absent, "there is no week table; add week.csv"},
		{"week", "", "week.csv: it is empty"},
		{"week", "day,start,end\nMondy,8,9", `week.csv row 2, day: "Mondy" is not a day; did you mean "Monday"?`},
		{"week", "day,start,end\nMon,12:00,1:00", `row 2, end: "1:00" is not after the start`},
		{"week", "day,start,end\nMon,7.5,9", `row 2, start: "7.5" is not a time`},
		{"week", "day,start,end\nMon-Tue,8,10\nTue,9,11", "row 3, start: Tue 09:00-11:00 overlaps 08:00-10:00 in row 2"},
		{"week", "day,start,end,minutes\nMon,8,18,1", `row 2, minutes: "1" makes 600 periods, over the limit of 64`},
		{"week", "Hari,Jam,Ket\nSenin,8-16\nSenin,12-13,Rehat", "row 3, Jam: the break 12:00-13:00 lies inside the hours of row 2"},
		{"week", "Hari,Jam,Istirahat\nSenin,8-16,12-13", "row 2: a break inside a span is not read"},
		{"rooms", "room,capacity\nA,1.200", `row 2, capacity: "1.200" could be a decimal or thousands`},
		{"rooms", "room,capacity\nA,-1", `row 2, capacity: "-1" is not a whole number`},
		{"rooms", "room,capacity\nA,#REF!", `row 2, capacity: "#REF!" is a spreadsheet's error`},
		{"rooms", "room\nr1\n\nR1", `row 4, room: room "r1" is listed twice, first in row 2`},
		{"rooms", "room\n3.1\n3.1", "format the column as text"},
		{"rooms", "room,capacity,seats\nA,1,2", `"capacity" and "seats" could both be the column "capacity"`},
		{"rooms", "room\n\"A\nB\nC", "row 2: a double quote in cell 1 is not closed"},
		{"rooms", "room\n\xc4\xe0\xe2\xe0", "line 2 is not in UTF-8"},
		{"courses", "course,meetings", "courses.csv: there are no classes"},
		{"courses", "course,meetngs\nX,1", `courses.csv row 1: no column "meetings" among "course", "meetngs"; add it; try "meetngs" as meetings`},
		{"courses", "course,name,meetings,rooms\nX,\"a\nb\",1,\nY,,1,R11", `courses.csv row 3, rooms: no room "R11"; did you mean "R1"?`},
		{"courses", "course,meetings,rooms\nX,1,\"R1, R2\"", "as in R1; R2"},
		{"courses", "course,meetings,lecturers\nX,1,Ann, M.T.", `row 2: "M.T." is beyond the header's 3 columns`},
		{"courses", "course,section,meetings\nX,A,1\n,B,1", "row 3, course: the row with \"B\" has no course"},
		{"courses", "course,meetings\nX,1\nx,2", "is listed twice, first in row 2"},
		{"courses", "course,meetings\nX,1\nY,", `row 3, meetings: "Y" has no meetings`},
		{"courses", "course,meetings\nX,1\nProgram Design,", `row 3, meetings: "Program Design" has no meetings`},
		{"courses", "course,meetings\nX,2000000000x1", "over the limit of 200000 meetings"},
		{"courses", "course,meetings,fixed\nX,1,Mon 08:30", `row 2, fixed: no period starts at "Mon 08:30"`},
		{"courses", "Kod,Kredit\nX,2+1", `"2+1" could be theory and practicum credits, or two meetings`},
		{"courses", "Kode,SKS\nX,99", "row 2, SKS: 99 is not a length"},
		{"courses", "Kode,Nama,SKS\nX,A,2\nJumlah,,2\nY,B,", `row 4, SKS: "Y" has no credits`},
		{"courses", "Kode,SKS,SKS T,SKS P\nX,4,2,1", `row 2, SKS: "4" is not the sum`},
		{"courses", "Kode,Kelas,Kumpulan,SKS\nX,A,B,2", "could both be the section"},
		{"lecturers", "lecturer,available\nAnn,mornings", `row 2, available: "mornings" is not a day`},
		{"lecturers", "lecturer,available\nAnn,\"Mon 8-9, Tue 8-9\"", "part several with a semicolon"},
		{"lecturers", "lecturer,available\nAnn,Mon\n\n,Tue", "row 4, lecturer: the lecturer has no name"},
		{"groups", "group,part of\nG,G", `row 2, part of: group "G" ends up as a part of itself`},
		{"rules", "rule\nearly\n\nerly", `row 4, rule: no rule "erly"; did you mean "early"?`},
		{"rules", "rule,value\nmax days,", `row 2, value: "max days" needs a value`},
		{"rules", "rule,weight\nearly,0.5", "multiply all weights"},
		{"rules", "rule,priority\nearly,0", "1 is the highest"},
		{"rules", "rule,for\nearly,Ann", `row 2, for: "Ann" does not say what it names`},
		{"rules", "rule,for\nearly,course:X/B", `row 2, for: no class "X/B"`},
	} {
		t.Run(c.want, func(t *testing.T) {
			_, err := files{c.file + ".csv": c.text}.read(t, nil)
			require.ErrorContains(t, err, c.want)
			assert.Len(t, err, 1)
		})
	}
}

func TestAllFaultsComeAtOnceWithTheNotes(t *testing.T) {
	in, err := files{
		"week.csv":    "day,start,end\nMoon,8,9",
		"rooms.csv":   "Ruang,Kapasitas\nR1,many",
		"courses.csv": "course,meetings,rooms,fixed\nX,two,R9,Mon 08:00",
	}.read(t, nil)
	var faults mapping.Errors
	require.ErrorAs(t, err, &faults)
	var places []string
	for _, fault := range faults {
		places = append(places, fault.String())
	}
	assert.Equal(t, []string{"courses.csv row 2, meetings", "courses.csv row 2, rooms", "rooms.csv row 2, Kapasitas", "week.csv row 2, day"}, places)
	assert.Contains(t, in.Notes[0], `"Kapasitas" as capacity`)
}

func TestTwoFilesForOneTableAreRefused(t *testing.T) {
	_, err := files{"ruang.csv": "Ruang\nR9"}.read(t, nil)
	assert.ErrorContains(t, err, "rooms.csv, ruang.csv could each be the rooms table")
}

func TestAMissingInputAndACancelledReadKeepTheirCauses(t *testing.T) {
	_, err := Read(t.Context(), "testdata/none", Options{})
	require.ErrorIs(t, err, fs.ErrNotExist)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = Read(ctx, "testdata/prodi", Options{})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestWarnings(t *testing.T) {
	taughtBy := func(lecturers ...string) files {
		text := "course\tmeetings\tlecturers"
		for i, name := range lecturers {
			text += "\n" + strings.Repeat("X", i+1) + "\t1\t" + name
		}
		return files{"courses.csv": text}
	}
	const parts = "course,groups,meetings\nX,Year,1\nY,A,1"
	for name, c := range map[string]struct {
		files
		want string // empty for no warning
	}{
		"a name with and without degrees": {taughtBy("Dr. Dosen Alfa, M.T.", "Dosen Alfa"), "one lecturer spelled twice"},
		"a slip in a long name":           {taughtBy("Dosen Lambda", "Dosen Lamda"), "one lecturer spelled twice"},
		"names that only look alike":      {taughtBy("Lecturer A", "Lecturer B", "L001", "L002", "Dosen Beta", "Dosen Zeta", "Alfa a/l Beta", "Gama, Dr."), ""},
		"two names parted by a comma":     {taughtBy("Ann, Bob", "Bob"), `"Ann, Bob" is read as one lecturer`},
		"two names parted by a slash":     {taughtBy("Dosen Alfa / Dosen Beta"), "part several with a semicolon"},
		"two groups parted by a comma":    {files{"courses.csv": "course,meetings,groups\nX,1,\"1A, 1B\""}, "is read as one group"},
		"a lecturer with no class":        {files{"lecturers.csv": "lecturer,unavailable\nAnne,Mon"}, `row 2: no class names the lecturer "Anne", so its times change nothing; did you mean "Ann"?`},
		"a value that a rule ignores":     {files{"rules.csv": "rule,value\nearly,3"}, `row 2, value: "early" takes no value, so "3" is ignored`},
		"times that a rule ignores":       {files{"rules.csv": "rule,when\nearly,Mon"}, `row 2, when: "early" takes no times`},
		"a limit with no times":           {files{"rules.csv": "rule,when\nonly,"}, `"only" has no times, so it sets no limit`},
		"a group with no class":           {files{"groups.csv": "group,students\nH,3"}, "row 2: no class names this group"},
		"a limit on a whole":              {files{"courses.csv": parts, "groups.csv": "group,part of,unavailable\nYear,,Mon\nA,Year,"}, `not those of its parts, such as "A"`},
		"a limit on a whole and its part": {files{"courses.csv": parts, "groups.csv": "group,part of,unavailable\nYear,,Mon\nA,Year,Mon"}, ""},
		"a rule on a whole":               {files{"courses.csv": parts, "groups.csv": "group,part of\nA,Year", "rules.csv": "rule,for\nearly,group:Year"}, "rules.csv row 2: this covers"},
		"a type that no room has":         {files{"courses.csv": "course,meetings,room type\nX,1,studio"}, `no room has the type "studio"`},
		"an afternoon typed as 1-3":       {files{"lecturers.csv": "lecturer,unavailable\nAnn,Mon 1:00-3:00"}, "matches no period"},
		"a table under another name":      {files{"wishes.csv": "rule,weight\nearly,1"}, "looks like a rules table"},
		"times that say neither way":      {files{"lecturers.csv": "Dosen,Hari,Jam\nAnn,Senin,8-10"}, `try "Hari" as unavailable`},
	} {
		t.Run(name, func(t *testing.T) {
			in, err := c.read(t, nil)
			require.NoError(t, err)
			if c.want == "" {
				assert.Empty(t, in.Warnings)
			} else {
				assert.Contains(t, strings.Join(in.Warnings, "\n"), c.want)
			}
		})
	}
}
