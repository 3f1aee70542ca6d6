package tables

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

func TestAListUnderEachDay(t *testing.T) {
	testHabits(t, nil, []habit{{
		name: "two lecturers, and a column that is not read",
		files: files{"jadwal.csv": ",Senin,,,,,,Selasa,,,,,\n" +
			"Waktu,MK,Zz,D1,D2,Grup,Ruang,MK,Zz,D1,D2,Grup,Ruang\n" +
			"08.00-08.50,Aljabar,x,ANI,BUD,G1,R1,Fisika,y,CIT,-,G1,R2\n" +
			"08.50-09.40,Aljabar,x,ANI,BUD,G1,R1,,,-,-,G1,\n"},
		want: "course,lecturers,groups,meetings\nAljabar,ANI; BUD,G1,2\nFisika,CIT,G1,1",
		says: "and the columns that repeat it",
	}})
}

func TestSectionsThatOnlyNumberTheClassesAreWarnedOf(t *testing.T) {
	text := "Kode MK,SKS,Semester,Kelas,Dosen\n"
	for i := range 12 {
		text += fmt.Sprintf("X%d,2,1,%d,Ani\n", i, 90100+i)
	}
	in, err := files{"load.csv": text}.alone(t, Options{Mapping: mapping.Mapping{Week: []string{"Mon-Fri 08:00-16:00/60"}}})
	require.NoError(t, err)
	assert.Contains(t, said(nil, in.Warnings), "nearly every class has a group of its own")
}

func TestAColumnOfRoomTypesIsOffered(t *testing.T) {
	in, err := files{"courses.csv": "Kode MK,SKS,Dosen,Info\nX,2,Ani,Lab\nY,2,Ani,"}.read(t, nil)
	require.NoError(t, err)
	assert.Contains(t, said(nil, in.Warnings), `"Info" is ignored, though it looks like room types`)
}

func TestLecturesBesideMarkedPracticumsAreOfferedARoomType(t *testing.T) {
	sheets := files{
		"courses.csv": "Kode MK,SKS,Dosen,Jenis Ruang\nX,2,Ani,Lab\nY,2,Ani,",
		"rooms.csv":   "room,type\nR1,Teori\nR2,Lab",
	}
	in, err := sheets.read(t, nil)
	require.NoError(t, err)
	assert.Contains(t, said(nil, in.Warnings), "row 3: it has no room type")

	given := mapping.Mapping{Defaults: map[mapping.Meaning]string{"room type": "Teori"}}
	in, err = ReadFS(t.Context(), sheets.folder(), ".", Options{Mapping: given})
	require.NoError(t, err)
	assert.Equal(t, "course,lecturers,meetings,room type\nX,Ani,2,Lab\nY,Ani,2,Teori", clean(t, in.Problem, "courses"))
}
