package tables

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTypedCasesEqualTheirCleanTwins(t *testing.T) {
	for typed, twin := range map[string]string{"prodi": "prodi-clean", "fakulti.xlsx": "fakulti-clean"} {
		got, err := Read(t.Context(), "testdata/"+typed, Options{})
		require.NoError(t, err)
		want, err := Read(t.Context(), "testdata/"+twin, Options{})
		require.NoError(t, err)
		assert.Equal(t, want.Problem, got.Problem)
		assert.Empty(t, got.Warnings)
		assert.Empty(t, want.Notes)
	}
}

// reading is a table as typed, its clean form, and something that must be said of it.
type reading struct{ name, typed, want, says string }

func testReadings(t *testing.T, table string, cases []reading) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			in, err := files{table + ".csv": c.typed}.read(t, nil)
			require.NoError(t, err)
			assert.Equal(t, c.want, clean(t, in.Problem, table))
			if c.says != "" {
				assert.Contains(t, said(in.Notes, in.Warnings), c.says)
			}
		})
	}
}

func TestWeekAsTyped(t *testing.T) {
	const head = "day,start,end,minutes\n"
	testReadings(t, "week", []reading{
		{"a span in one column", "Hari;Jam ke;Waktu\nSenin s/d Kamis;1;07.30 – 08.20\nJum'at;1;07:30 s/d 08:20", head + "Mon-Fri,07:30,08:20,50", `"Waktu" as time`},
		{"Jam beside Waktu is the period's number", "Hari,Jam,Waktu\nSenin,1,08.00-09.00", head + "Mon,08:00,09:00,60", `"Jam"`},
		{"a week from Sunday", "Hari,Mula,Tamat\nAhad - Khamis,8.00 pagi,1.00 petang", head + "Sun-Thu,08:00,13:00,300", "over four hours"},
		{"days merged down", "Hari,Masa\nIsnin,0800-0900\n,0900-1000\nSelasa,8am-9am", head + "Mon,08:00,10:00,60\nTue,08:00,09:00,60", "row 3: the blank Hari"},
		{"a break in a remark", "Hari,Jam,Ket\nSenin,11-12,\nSenin,12-13,ISTIRAHAT\nSenin,13-14,sesudah istirahat", head + "Mon,11:00,12:00,60\nMon,13:00,14:00,60", "row 3: skipped as a break"},
		{"a break in place of the time", "Hari,Masa\nIsnin,11-12\nIsnin,R E H A T\nRehat,12-13", head + "Mon,11:00,12:00,60", "rows 3, 4: skipped as a break"},
		{"a break after the time", "Hari,Jam\nSenin,11-12\nSenin,12.00-13.00 (Istirahat)", head + "Mon,11:00,12:00,60", "row 3: skipped as a break"},
		{"a short break", "Hari,Jam,Ket\nSenin,9-10\nSenin,10.00-10.15,Istirahat", head + "Mon,09:00,10:00,60", "may run across it"},
		{"fractions of a day", "day;start;end\nMon;0,3125;0,375", head + "Mon,07:30,09:00,90", ""},
		{"a header in two rows", "Hari,Waktu,\n,Mulai,Selesai\nSenin,7:00:00,8:00:00", head + "Mon,07:00,08:00,60", ""},
		{"a span over three columns", "Hari,Waktu,,\nSenin,07.30,-,08.20", head + "Mon,07:30,08:20,50", ""},
		{"a remainder", head + "Mon,08:00,10:00,50", head + "Mon,08:00,09:40,50", "09:40-10:00 is left out"},
		{"an afternoon on the 12-hour clock", head + "Mon,2:00,4:00,60", head + "Mon,02:00,04:00,60", "use the 24-hour clock"},
		{"days of one's own", head + `Day 1,08:00,09:00,` + "\n" + `"""Market day""",08:00,09:00,`, head + "Day 1,08:00,09:00,60\n" + `"""Market day""",08:00,09:00,60`, ""},
	})
}

func TestRoomsAsTyped(t *testing.T) {
	const want = "room,capacity\n3.1,40\n3.10,45"
	testReadings(t, "rooms", []reading{
		{"a declared separator", "sep=;\r\nRuang;Kapasitas\r\n3.1;40,0\r\n3.10;45 orang", want, ""},
		{"a title that is also a header", "Ruang\n\nNo,Nama Ruang,Kapasitas (orang)\n1,3.1,40\n2,3.10,45", want, ""},
		{"column numbers", "Ruang,Kapasitas\n1,2\n3.1,40\n3.10,45", want, "row 2: skipped as the columns' numbers"},
		{"rooms that look like column numbers", "room,capacity\n1,2\n2,3", "room,capacity\n\"\"\"1\"\"\",2\n2,3", ""},
		{"headings, a total and a signature", "Bilik,Kapasiti\nAras 3,\n3.1,40\n3.10,45\nJumlah,85\n\nDisediakan oleh:\nPegawai A", want, "warning: rooms.csv row 8: skipped as a signature"},
		{"a code beside a name", "Kode Ruang,Nama Ruang,Kapasitas\n3.1,Ruang Kuliah,40\n3.10,Ruang Kuliah,45", want, ""},
		{"a total of seats", "Ruang,Kapasitas\n3.1,40\n3.10,45\nTotal daya tampung,85\nJumlah kursi,85", want, "rows 4, 5: skipped as a total"},
		{"no seats", "room,capacity\nA,0\nB,", "room,capacity\nA,0\nB,", "row 3: a room with no capacity"},
		{"a room spelled twice", "room\nD.33\nD. 33", "room\nD.33\nD. 33", "look like one room spelled twice"},
		{"a misspelt header", "room,capcity\nA,4", "room\nA", `warning: rooms.csv: the column "capcity" is ignored`},
		{"a guarded formula", "room\n'=1+1", "room\n'=1+1", ""},
		{"a room named as an office", "Ruang\nR1\nKetua Hall\nR2", "room\nR1\nKetua Hall\nR2", ""},
	})
}

func TestCoursesAsTyped(t *testing.T) {
	const twoSections = "course,section,name,groups,meetings\nX,A,Logika,3A,2\nX,B,Logika,3B,2"
	testReadings(t, "courses", []reading{
		{"merged cells saved as CSV", "Kode,Mata Kuliah,SKS,SMT,Kelas\nX,Logika,2,III,A\n,,,,B", twoSections, "row 3: the course is blank"},
		{"ditto marks", "Kode,Mata Kuliah,SKS,SMT,Kelas\nX,Logika,2,3,A\nsda,idem,2,3,B", twoSections, "ditto"},
		{"a semester named once", "Smt,Kode,SKS\n1,X,2\n,Y,2\n3,Z,2", "course,groups,meetings\nX,1,2\nY,1,2\nZ,3,2", "the blank Smt"},
		{"a blank semester among full ones", "Smt,Kode,SKS\n1,X,2\n1,Y,2\n,Z,2", "course,groups,meetings\nX,1,2\nY,1,2\nZ,,2", "row 4: no semester"},
		{"semesters as headings", "SEMESTER I\nKode,Kelas,SKS\nX,A,2\nJumlah SKS,,2\nSemester 3 (Tiga)\nSKS,Kode,Kelas\n3,Y,A", "course,section,groups,meetings\nX,A,1A,2\nY,A,3A,3", "row 5: skipped as a heading"},
		{"programmes", "Kode,Prodi,Sem,Kelas,SKS\nX,TI,1,A,2\nY,SI,1,A,2\nZ,ti,1,1A,2", "course,section,groups,meetings\nX,A,TI 1A,2\nY,A,SI 1A,2\nZ,1A,TI 1A,2", "(SI 1A, TI 1A)"},
		{"joint sections", "Kode,Sem,Kelas,SKS\nX,1,A+B,2", "course,section,groups,meetings\nX,A+B,1A; 1B,2", "attend together"},
		{"sections that are cohorts", "Kode,Kelas,SKS\nX,TI-3A,2", "course,section,groups,meetings\nX,TI-3A,TI-3A,2", ""},
		{"sections with no semester", "Kode,Kelas,SKS\nX,A,2", "course,section,meetings\nX,A,2", "nothing keeps one student's classes apart"},
		{"groups win over the semester", "course,semester,groups,meetings\nX,1,G,2", "course,groups,meetings\nX,G,2", `"semester"`},
		{"Course beside a code is a title", "Course,Course Code,Credits\nLogic,X,2", "course,name,meetings\nX,Logic,2", ""},
		{"a title with no code", "Nama MK,SKS\nLogika,2 SKS", "course,meetings\nLogika,2", ""},
		{"practicum credits", "Kode,SKS,,\n,T,P,Jumlah\nX,2,1,3\nY,-,2,2", "course,part,meetings,room type\nX,,2,\nX,lab,2,lab\nY,lab,4,lab", "two periods"},
		{"credits split in brackets", "Kode,SKS\nX,3 (2-1)", "course,part,meetings,room type\nX,,2,\nX,lab,2,lab", ""},
		{"credits that leave out the practicum", "Kode,SKS,SKS Praktikum\nX,2,1\nY,0,1", "course,part,meetings,room type\nX,,2,\nX,lab,2,lab\nY,lab,2,lab", `"SKS" as theory credits`},
		{"no credits", "Kode,SKS\nX,2\nY,0", "course,meetings\nX,2", "row 3: left out"},
		{"Jenis as a room type", "Kode,SKS,Jenis\nX,2,Lab\nY,2,", "course,meetings,room type\nX,2,lab\nY,2,", `"Jenis" as room type`},
		{"Jenis as a course type", "Kode,SKS,Jenis\nX,2,Wajib\nY,2,Pilihan", "course,meetings\nX,2\nY,2", `"Jenis"`},
		{"Kelas as a room", "Kode,Seksyen,Kelas,SKS\nX,A,r1,2", "course,section,meetings,rooms\nX,A,2,R1", `"Kelas" as rooms`},
		{"Group as a section", "Code,Semester,Group,Credits\nX,1,A,2", "course,section,groups,meetings\nX,A,1A,2", `"Group" as section`},
		{"years of study in one semester", "Kod,Tahun,Semester,Kredit\nX,1,2,2\nY,3,2,2", "course,groups,meetings\nX,1,2\nY,3,2", `"Tahun" as semester`},
		{"P that counts women", "Kode,SKS,L,P,Jumlah\nX,2,10,20,30", "course,students,meetings\nX,30,2", ""},
		{"Jumlah that counts credits", "Kode,T,P,Jumlah\nX,2,0,2", "course,meetings\nX,2", `"Jumlah" as total credits`},
		{"a lecturer under no header", "Kode,Dosen,,SKS\nX,Ann,Bob,2", "course,lecturers,meetings\nX,Ann,2", `warning: courses.csv: the column "#3" is ignored, though it looks like lecturers`},
		{"placeholders", "Kode,SKS,Dosen\nX,2,TBA\nY,2,Tim Agama\nZ,2,-", "course,meetings\nX,2\nY,2\nZ,2", `"Tim Agama" is read as a placeholder`},
		{"a lecturer named Tim", "course,meetings,lecturers\nX,2,Tim Example", "course,lecturers,meetings\nX,Tim Example,2", ""},
		{"case and spacing", "course,meetings,lecturers\nX,2,DR.  ANN\nY,2,Dr.\u00a0Ann ", "course,lecturers,meetings\nX,Dr. Ann,2\nY,Dr. Ann,2", ""},
		{"a lecturer on each line", "Kode,SKS,Dosen\nX,2,\"1. Ann\n2. Bob\"", "course,lecturers,meetings\nX,Ann; Bob,2", "each line"},
		{"numbered lecturers on one line", "Kode,SKS,Dosen\nX,2,1. Ann 2. Bob", "course,lecturers,meetings\nX,Ann; Bob,2", ""},
		{"a role after a name", "Kode,SKS,Dosen\nX,2,Ann\nY,2,Ann (Koord.)", "course,lecturers,meetings\nX,Ann,2\nY,Ann (Koord.),2", "one lecturer spelled twice"},
		{"a placeholder with a remark", "Kode,SKS,Dosen\nX,2,TBA (MKU)", "course,meetings\nX,2", "placeholder"},
		{"a count of sections", "Kode,SKS,Jumlah Kelas\nX,2,3", "course,section,meetings\nX,A,2\nX,B,2\nX,C,2", "read as parallel classes"},
		{"a column for each section", "Kode,SKS,Kelas A\nX,2,Ann", "course,section,lecturers,meetings\nX,A,Ann,2", "as a section each"},
		{"placeholders in brackets", "Kode,SKS,Dosen\nX,2,(Tim MKU)\nY,2,[TBA]\nZ,2,Dosen Luar Biasa", "course,meetings\nX,2\nY,2\nZ,2", "placeholder"},
		{"totals in more words", "Mata Kuliah,SKS\nSUM 101,2\nJumlah Beban Studi,2\nJ U M L A H,2\nTotal credit hours,2", "course,meetings\nSUM 101,2", "rows 3, 4, 5: skipped as a total"},
		{"a name that wraps", "Kode,SKS,Dosen\nX,2,\"Ann\nBob\"", "course,lecturers,meetings\n" + `X,"""Ann\nBob""",2`, "read as one name"},
		{"a lecturer on each row", "Kode,SKS,Dosen\nX,2,Ann\n,,Bob", "course,lecturers,meetings\nX,Ann; Bob,2", "further lecturer"},
		{"a signature under the lecturers", "Kode,SKS,Dosen\nX,2,Ann\n\n,,\"Kota A, 3 Agustus 2026\"\n,,Ketua Prodi\n,,Bob\n,,NIP. 1", "course,lecturers,meetings\nX,Ann,2", "rows 4, 5, 6, 7: skipped"},
		{"a name alone below the table", "Kode,SKS,Dosen\nX,2,Ann\n\n,,Bob", "course,lecturers,meetings\nX,Ann,2", "row 4: skipped"},
		{"a course named Total", "Kode,Nama,SKS\nX,Total,2\nTotal Quality,,2", "course,name,meetings\nX,\"\"\"Total\"\"\",2\nTotal Quality,,2", ""},
		{"a free meeting before a pinned one", "course,meetings,fixed\nX,1+1,; Selasa 9.00 r1", "course,meetings,fixed\nX,1+1,; Tue 09:00 R1", ""},
		{"no room and no students", "course,meetings,no room,students\nX,3x2,Ya,0", "course,students,meetings,no room\nX,0,2+2+2,yes", ""},
	})
}

func TestLecturersAsTyped(t *testing.T) {
	testReadings(t, "lecturers", []reading{
		{"days that cannot be", "Dosen,Hari Tidak Bisa\nAnn,Senin", "lecturer,unavailable\nAnn,Mon", ""},
		{"days that can", "Lecturer,Days Available,Preferred Hours\nAnn,Mon,8-10", "lecturer,available,preferred\nAnn,Mon,08:00-10:00", ""},
		{"days of an unknown kind", "Dosen,Hari Libur\nAnn,Senin", "lecturer\nAnn", `warning: lecturers.csv: the column "Hari Libur" is ignored`},
	})
}

func TestTwoLecturersInOneNameGetAWarning(t *testing.T) {
	for name, joined := range map[string]bool{
		"Dosen Satu, Dosen Dua": true, "Satu/Dua": true, "Dr. Satu, M.T., Empat, M.Kom.": true,
		"Satu a/l Dua": false, "Example, Ann": false, "Dr. Dosen Satu, S.Kom., M.T., Ph.D.": false, "Dosen Satu, ST MT": false,
	} {
		in, err := files{"courses.csv": "course\tmeetings\tlecturers\nX\t2\t" + name}.read(t, nil)
		require.NoError(t, err)
		assert.Equal(t, joined, len(in.Warnings) > 0, name)
	}
}

func TestRulesAsTyped(t *testing.T) {
	testReadings(t, "rules", []reading{
		{"local headers", "Aturan;Untuk;Waktu;Bobot\nAvoid;dosen:ANN;Jumat 11.30-13.00;wajib", "rule,for,when,weight\navoid,lecturer:Ann,Fri 11:30-13:00,hard", ""},
		{"a weight of 0", "rule,for,weight\nsame_room,all,0", "rule,weight\nsame room,off", ""},
		{"lists of days", "rule,when\navoid,\"Senin, Rabu 08:00-09:00; Fri\"", "rule,when\navoid,Mon 08:00-09:00; Wed 08:00-09:00; Fri", ""},
	})
}

func TestARowWithNoSectionIsForTheWholeSemester(t *testing.T) {
	in, err := files{"courses.csv": "Kode,Semester,Kelas,SKS\nX,3,A,2\nX,3,B,2\nY,3,,2\nZ,5,A,2", "groups.csv": "group,students\n3b,30"}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, []string{"3"}, in.Problem.Classes[2].Groups)
	assert.Equal(t, "group,students,part of\n3b,30,3\n3A,,3", clean(t, in.Problem, "groups"))
}

func TestTargetsAreResolvedAgainstTheClasses(t *testing.T) {
	in, err := files{
		"courses.csv": "course,section,part,meetings\nI/O: 1,A,lab,1\nY,,lab,1",
		"rules.csv":   "rule,for\nearly,course:i/o: 1; course:I/O: 1/a/lab; course:Y//lab",
	}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, `rule,for`+"\n"+`early,"course:""I/O: 1""; course:""I/O: 1""/""A""/""lab""; course:""Y""//""lab"""`, clean(t, in.Problem, "rules"))
}

func TestTablesAreFoundByNameOrByColumns(t *testing.T) {
	in, err := files{
		"week.csv": absent, "rooms.csv": absent, "courses.csv": absent,
		"Sheet1.CSV":                  "Hari,Jam\nSenin,8-9",
		"Daftar Ruang 2027.csv":       "Ruang,Jenis\nLab 1,Laboratorium",
		"Semester 1.csv":              "Kode,SKS P,Dosen\nX,1,D1",
		"Semester 3.csv":              "Kode,SKS\nY,1",
		"dosen.csv":                   "Kode Dosen,Nama Dosen,Tidak Bisa\nD1,Ann,Senin",
		"timetable of each room .csv": "course,day,start,end,room\nX,Mon,08:00,09:00,R1",
	}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, "course,part,lecturers,groups,meetings,room type\nX,lab,Ann,1,2,lab\nY,,,3,1,", clean(t, in.Problem, "courses"))
	assert.Equal(t, []string{"Laboratorium", "lab"}, in.Problem.Rooms[0].Types)
	assert.Len(t, in.Files, 5)
	assert.Contains(t, in.Notes, "ignored: timetable of each room .csv")
}

func TestAChosenColumnSettlesAHeader(t *testing.T) {
	f := files{"courses.csv": "Kode,Kelas,Jenis,SKS,SKS P\nX,R1,Kuliah,3,1", "rooms.csv": "Ruang,Jenis\nR1,lab"}
	_, err := f.read(t, nil)
	require.Len(t, err, 2)
	in, err := f.read(t, map[string]string{"kelas": "section", "courses:Jenis": "ignore", "SKS": "total credits"})
	require.NoError(t, err)
	assert.Equal(t, "course,section,part,meetings,room type\nX,R1,,2,\nX,R1,lab,2,lab", clean(t, in.Problem, "courses"))
	assert.Equal(t, []string{"lab"}, in.Problem.Rooms[0].Types)
	_, err = files{}.read(t, map[string]string{"Kelas": "secton"})
	assert.ErrorContains(t, err, `did you mean "section"?`)
}
