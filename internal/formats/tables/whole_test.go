package tables

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestNoEnrolmentIsLostOrMerged(t *testing.T) {
	const courses = "course,section,meetings\nART,,1\nLAB,1,1\nLAB,2,1\nGYM,1,1\nGYM,North,1"
	for _, c := range []reading{
		{"namesakes with lists", "ID,Name,Courses\n7,Ann,ART; LAB\n8,Ann,ART", "[{7 ART } {7 LAB } {8 ART }]", ""},
		{"namesakes in rows", "ID,Name,Course\n7,Ann,ART\n7,Ann,LAB\n8,Ann,ART", "[{7 ART } {7 LAB } {8 ART }]", ""},
		{"namesakes with ticks", "ID,Name,ART,LAB\n7,Ann,x,\n8,Ann,,x", "[{7 ART } {8 LAB }]", ""},
		{"a number in another language", "Student Name,NIM,Course\nAnn,7,ART\nAnn,8,ART", "[{7 ART } {8 ART }]", ""},
		{"numbered rows", "ID,Name,Course\n1,Ann,ART\n2,Ann,LAB", "[{Ann ART } {Ann LAB }]", "number the rows"},
		{"stars above ticks", "student,ART,LAB\n**Zq1**,x,x\nBo,,x", "[{**Zq1** ART } {**Zq1** LAB } {Bo LAB }]", ""},
		{"stars in a list", "student,course\n**Zq1**,ART\nBo,LAB", "[{**Zq1** ART } {Bo LAB }]", ""},
		{"a footnote", "student,ART,LAB\nBo,,x\n* provisional,,", "[{Bo LAB }]", "footnote"},
		{"numbered sections", "student,LAB,GYM\nAl,1,1\nBo,2,", "[{Al LAB 1} {Al GYM 1} {Bo LAB 2}]", ""},
		{"named sections", "student,ART,GYM\nAl,x,North", "[{Al ART } {Al GYM North}]", ""},
		{"ones as ticks", "student,ART,LAB\nAl,1,0\nBo,0,1", "[{Al ART } {Bo LAB }]", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			in, err := files{"courses.csv": courses, "enrolments.csv": c.typed}.read(t, nil)
			require.NoError(t, err)
			assert.Equal(t, c.want, fmt.Sprint(in.Problem.Enrolments))
			assert.Contains(t, said(in.Notes, in.Warnings), c.says)
		})
	}
}

func TestRemarksThatNameRoomTypes(t *testing.T) {
	testReadings(t, "courses", []reading{
		{"all types", "Kode,SKS,Ket.\nX,2,Lab\nY,2,", "course,meetings,room type\nX,2,lab\nY,2,", "any room, the labs too"},
		{"some types", "Kode,SKS,Catatan\nX,2,Lab\nY,2,baru\nZ,2,lama", "course,meetings\nX,2\nY,2\nZ,2", `"Catatan" as room type`},
		{"another word", "Kode,SKS,Keterangan\nX,2,Praktikum\nY,2,", "course,meetings,room type\nX,2,lab\nY,2,", `"Keterangan" as activity`},
	})
	testReadings(t, "rooms", []reading{
		{"of rooms", "Ruang,Ket\nR1,Lab\nR2,Kelas\nR3,", "room,type\nR1,Lab\nR2,Kelas\nR3,", `"Ket" as type`},
		{"of some rooms", "Ruang,Ket\nR1,Lab\nR2,rusak", "room\nR1\nR2", `try "Ket" as type`},
	})
}

func TestDaysThatTheWholeInputSettles(t *testing.T) {
	const head, hour = "day,start,end,minutes\n", ",08:00,09:00,60"
	week := func(one, other string) string { return head + one + hour + "\n" + other + hour }
	testReadings(t, "week", []reading{
		{"Spanish", week("LU", "DO"), head + "Sun-Mon" + hour, `"DO" is read as Sun`},
		{"German", week("Mo", "Do"), week("Mon", "Thu"), ""},
		{"English", head + "Mo-Fr" + hour, head + "Mon-Fri" + hour, ""},
		{"day first", week("12/05/2027", "14/05/2027"), week("2027-05-12", "2027-05-14"), "day first"},
		{"month first", week("5/12/2027", "5/14/2027"), week("2027-05-12", "2027-05-14"), "month first"},
		{"closer together", week("01.06.2027", "03.06.2027"), week("2027-06-01", "2027-06-03"), "warning: week.csv"},
		{"any header", "Tanggal,Jam\n12/05/2027,08:00-09:00\n14/05/2027,08:00-09:00", week("2027-05-12", "2027-05-14"), ""},
	})
	for _, open := range []string{week("Mi", "Do"), week("Ra", "Ju"), head + "05/06/2027" + hour, week("13/05/2027", "05/14/2027")} {
		_, err := files{"week.csv": open}.read(t, nil)
		require.Error(t, err, open)
	}
	in, err := files{"week.csv": absent, "courses.csv": absent,
		"horario.csv": "Asignatura,Horario\nX,Lu 08:00 - 09:00\nY,Ju 08:00 - 09:00"}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, week("Mon", "Thu"), clean(t, in.Problem, "week"))
}

func TestAvailabilityWithARowForEachSlot(t *testing.T) {
	for name, typed := range map[string]string{
		"a list":   "Lecturer,Day,Start,End,Available\nAnn,Mon,08:00,09:00,1\nAnn,Tue,08:00,09:00,0\nBo,Mon,08:00,09:00,0\nBo,Tue,08:00,09:00,",
		"a matrix": "Day,Time,Ann,Bo\nMon,08:00-09:00,1,\nTue,08:00-09:00,0,",
	} {
		t.Run(name, func(t *testing.T) {
			in, err := files{"availability.csv": typed}.read(t, nil)
			require.NoError(t, err)
			assert.Equal(t, "lecturer,available,unavailable\nAnn,Mon 08:00-09:00,Tue 08:00-09:00\nBo,,Mon-Tue 08:00-09:00",
				clean(t, in.Problem, "lecturers"))
		})
	}
}

func TestALabsGridOfGroups(t *testing.T) {
	in, err := files{"week.csv": absent, "courses.csv": absent,
		"labs.csv": "Hari,Ruang,08.00-09.00,09.00-10.00,10.00-11.00\nSenin,R1,2A-QZ,2A-QZ,1 QZ B\nSenin,R2,Logic,Logic,Logic"}.read(t, nil)
	require.NoError(t, err)
	var groups []string
	for _, class := range in.Problem.Classes {
		groups = append(groups, class.Groups...)
	}
	assert.ElementsMatch(t, []string{"2A-QZ", "1 QZ B"}, groups)
}
