package tables

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

const typedRooms = "Ruang,Keterangan\nR1,Kelas\nR2,Lab"

func TestADefaultFillsOnlyWhatIsLeftOpen(t *testing.T) {
	for _, c := range []struct {
		name        string
		means       mapping.Meaning
		value       string
		typed, want string
	}{
		{"a lab by its activity", "room type", "Kelas", "Kode,SKS,Activity\nX,2,Praktikum\nY,2,",
			"course,meetings,room type\nX,2,Lab\nY,2,Kelas"},
		{"a lab by its credits", "room type", "Kelas", "Kode,SKS Teori,SKS Praktikum\nX,0,1\nY,2,",
			"course,part,meetings,room type\nX,lab,2,Lab\nY,,2,Kelas"},
		{"a room that is named", "room type", "Kelas", "Kode,SKS,Ruang\nX,2,R2\nY,2,",
			"course,meetings,room type,rooms\nX,2,,R2\nY,2,Kelas,"},
		{"rooms beside a lab", "rooms", "R1", "Kode,SKS,Activity\nX,2,Praktikum\nY,2,",
			"course,meetings,room type,rooms\nX,2,Lab,\nY,2,,R1"},
		{"a practicum's part", "part", "lecture", "Kode,SKS Teori,SKS Praktikum\nX,0,1\nY,2,",
			"course,part,meetings,room type\nX,lab,2,Lab\nY,lecture,2,"},
		{"a length in another row", "credits", "2", "Kode,Kelas,SKS\nX,A,3\nX,B,\nY,A,",
			"course,section,meetings\nX,A,3\nX,B,3\nY,A,2"},
		{"groups by semester", "groups", "G", "Kode,SKS,Smt\nX,2,1\nY,2,\nZ,2,3\nW,2,3",
			"course,groups,meetings\nX,1,2\nY,G,2\nZ,3,2\nW,3,2"},
		{"a semester in a heading", "semester", "5", "Kode,SKS\nX,2\nSEMESTER 3\nY,2",
			"course,groups,meetings\nX,5,2\nY,3,2"},
		{"parallel classes", "section", "A", "Kode,SKS,Dosen\nX,2,Ani\nX,2,Budi\nY,2,Ani",
			"course,section,lecturers,meetings\nX,A,Ani,2\nX,B,Budi,2\nY,A,Ani,2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			given := mapping.Mapping{Defaults: map[mapping.Meaning]string{c.means: c.value}}
			in, err := ReadFS(t.Context(), files{"courses.csv": c.typed, "rooms.csv": typedRooms}.folder(), ".",
				Options{Mapping: given})
			require.NoError(t, err)
			assert.Equal(t, c.want, clean(t, in.Problem, "courses"))
		})
	}
}

func TestLecturesBesideAnyKindOfPracticumAreOfferedARoomType(t *testing.T) {
	for typed, asks := range map[string]bool{
		"Kode,SKS,Activity\nX,2,Praktikum\nY,2,":   true,
		"Kode,SKS Teori,SKS Praktikum\nX,2,1":      true,
		"Kode,SKS\nX,2":                            false,
		"course,meetings,room type\nX,2,Lab\nY,2,": false,
	} {
		in, err := files{"courses.csv": typed, "rooms.csv": typedRooms}.read(t, nil)
		require.NoError(t, err)
		if warnings := said(nil, in.Warnings); asks {
			assert.Contains(t, warnings, `the labs too; try the default "Kelas" for room type`, typed)
		} else {
			assert.NotContains(t, warnings, "the labs too", typed)
		}
	}
}

func TestTheOfferedRoomTypeIsAnyRoomButTheLabs(t *testing.T) {
	for rooms, want := range map[string]string{
		"R1,\nR2,\nL,lab": "classroom",
		"R1,Dewan\nR2,Bilik Kuliah\nL,Makmal Fizik": "classroom",
		"R1,Kelas\nR2,\nL,lab\nMakmal 2,":           "classroom",
		"R1,Classroom\nR2,Hall\nL,lab":              "classroom 2",
		"R1,AC; Kelas\nR2,Kelas\nL,AC; lab":         "Kelas",
	} {
		input := files{"courses.csv": "Kod,Kuliah,Tutorial,Amali\nX,2,0,2", "rooms.csv": "room,type\n" + rooms}
		in, err := input.read(t, nil)
		require.NoError(t, err)
		require.Contains(t, said(nil, in.Warnings), `the labs too; try the default "`+want+`" for room type`, rooms)

		for _, courses := range []string{input["courses.csv"], "course,meetings\nX,2"} {
			input["courses.csv"] = courses
			given := mapping.Mapping{Defaults: map[mapping.Meaning]string{"room type": want}}
			in, err = ReadFS(t.Context(), input.folder(), ".", Options{Mapping: given})
			require.NoError(t, err)
			assert.Equal(t, []string{want}, in.Problem.Classes[0].RoomTypes)
			for _, room := range in.Problem.Rooms {
				assert.Equal(t, room.Name[0] == 'R', slices.Contains(room.Types, want), "%s of %s", room.Name, rooms)
			}
		}
	}
}
