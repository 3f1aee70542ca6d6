package tables

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/mapping"
)

// alone reads just these files.
func (f files) alone(t *testing.T, options Options) (*Input, error) {
	folder := fstest.MapFS{}
	for name, text := range f {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return ReadFS(t.Context(), folder, ".", options)
}

func saved(t *testing.T, m *mapping.Mapping) (again mapping.Mapping) {
	text, err := json.Marshal(m)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(text, &again))
	return again
}

func TestEachHabitEqualsItsCleanTwin(t *testing.T) {
	given := map[string]mapping.Mapping{
		"no-week-sheet": {Week: []string{"Mon-Wed 08:00-12:00/60"}},
		"no-header-row": {Sheets: []mapping.Sheet{{Name: "Sheet1", Table: mapping.Courses}}},
	}
	inputs, _ := filepath.Glob("testdata/habits/*/input*")
	require.Len(t, inputs, 15)
	for _, input := range inputs {
		habit := filepath.Base(filepath.Dir(input))
		t.Run(habit, func(t *testing.T) {
			want, err := Read(t.Context(), filepath.Join(filepath.Dir(input), "clean"), Options{})
			require.NoError(t, err)
			got, err := Read(t.Context(), input, Options{Mapping: given[habit]})
			require.NoError(t, err)
			assert.Equal(t, want.Problem, got.Problem)
			again, err := Read(t.Context(), input, Options{Mapping: saved(t, got.Mapping)})
			require.NoError(t, err)
			assert.Equal(t, want.Problem, again.Problem)
			assert.Equal(t, got.Mapping, again.Mapping)
		})
	}
}

// habit is some files, their courses as a clean table, and something that must be said of them.
type habit struct {
	name string
	files
	want, says string
}

func testHabits(t *testing.T, week []string, habits []habit) {
	for _, c := range habits {
		t.Run(c.name, func(t *testing.T) {
			in, err := c.alone(t, Options{Mapping: mapping.Mapping{Week: week}})
			require.NoError(t, err)
			assert.Equal(t, c.want, clean(t, in.Problem, "courses"))
			assert.Contains(t, said(in.Notes, in.Warnings), c.says)
			again, err := c.alone(t, Options{Mapping: saved(t, in.Mapping)})
			require.NoError(t, err)
			assert.Equal(t, in.Problem, again.Problem)
		})
	}
}

func TestTeachingLoads(t *testing.T) {
	load := func(text string) files { return files{"beban.csv": text, "ruang.csv": "Ruang\nR1\nLab 1"} }
	const head = "course,section,lecturers,groups,meetings\n"
	testHabits(t, []string{"Mon-Fri 08:00-12:00/60"}, []habit{
		{"lecturers under an unknown header", load("Kode;SKS;Smt;Kelas;Oleh\nX;2;1;A;Dr. Awan Biru"), head + "X,A,Dr. Awan Biru,1A,2", `"Oleh" as lecturers`},
		{"a second column of people", load("Kode;SKS;Dosen;Asisten\nX;2;Ann;Bob"), "course,lecturers,meetings\nX,Ann,2", `"Asisten" is ignored, though it looks like lecturers`},
		{"a code beside each name", load("Kode MK;SKS;Kode Dosen;Nama Dosen\nX;2;AB;Awan Biru"), "course,lecturers,meetings\nX,Awan Biru,2", ""},
		{"a team with commas and degrees", load("Kode;SKS;Dosen\nX;2;Awan Biru, S.T., M. Eng, Dr. Hujan Rintik, ST MT / Kabut"),
			"course,lecturers,meetings\n" + `X,"Awan Biru, S.T., M. Eng; Dr. Hujan Rintik, ST MT; Kabut",2`, ""},
		{"a team of initials", load("Kode;SKS;Dosen\nX;2;AB, HR"), "course,lecturers,meetings\nX,AB; HR,2", ""},
		{"surnames first", load("Code;Credits;Instructor\nX;2;Slate, Ann\nY;2;Flint, Bob"), "course,lecturers,meetings\nX,\"Slate, Ann\",2\nY,\"Flint, Bob\",2", ""},
		{"a name with and without degrees", load("Kode;SKS;Dosen\nX;2;Dr. Awan Biru, M.T.\nY;2;AWAN BIRU"),
			"course,lecturers,meetings\nX,\"Dr. Awan Biru, M.T.\",2\nY,\"Dr. Awan Biru, M.T.\",2", "is read as"},
		{"a row for each of a team", load("Kode,SKS,Smt,Kelas,Dosen\nX,2,1,A,Ann\nX,2,1,A,Bob"), head + "X,A,Ann; Bob,1A,2", "teach together"},
		{"a row for each parallel class", load("Kode,SKS,Smt,Dosen\nX,2,1,Ann\nX,2,1,Bob"), head + "X,A,Ann,1A,2\nX,B,Bob,1B,2", "as a parallel class"},
		{"sections in the titles", load("Mata Kuliah,SKS,Smt,Dosen\nLogika A,2,1,Ann\nLogika I,2,1,Bob\nLogika B,2,1,Bob\nKimia I,2,3,Bob"),
			head + "Logika,A,Ann,1A,2\nLogika,I,Bob,1I,2\nLogika,B,Bob,1B,2\nKimia I,,Bob,3,2", "as course and section"},
		{"sections under Semester", load("Smt,Kode,SKS\n1A,X,2\nIIIB,Y,2\n7,Z,2"), "course,section,groups,meetings\nX,1A,1A,2\nY,IIIB,IIIB,2\nZ,7,7,2", ""},
		{"column numbers with a slip", load("No,Kode,SKS,Dosen,Dosen\n1,2,3,4,4\n1,X,2,Ann"), "course,lecturers,meetings\nX,Ann,2", "columns' numbers"},
		{"groups beside a semester and a number", load("No,Code,Hours,Student Group,Program,Semester\n1,X,2,G1,CS,4"), "course,groups,meetings\nX,G1,2", ""},
		{"Nama beside titles", load("Nama,Makul,SKS\nANN,Logika Dasar,2"), "course,lecturers,meetings\nLogika Dasar,ANN,2", ""},
		{"a list of rooms with commas", load("Kode;SKS;Ruang\nX;2;R1, Lab 1, R-1"), "course,meetings,rooms\nX,2,R1; Lab 1", `"R-1" is read as "R1"`},
		{"a lecturer named once for their courses", load("Dosen,Kode MK,SKS\nAnn,X,2\n,Y,2\nBob,Z,2"), "course,lecturers,meetings\nX,Ann,2\nY,Ann,2\nZ,Bob,2", "the blank Dosen"},
		{"groups as headings", load("Kelas: TI-1A\nKode,SKS\nX,2\nKelas TI-1B\nX,2"), "course,section,groups,meetings\nX,TI-1A,TI-1A,2\nX,TI-1B,TI-1B,2", ""},
		{"two terms in one list", load("Kode,SKS,Periode\nX,2,Ganjil\nY,2,Genap"), "course,meetings\nX,2", `only the rows of "Ganjil"`},
		{"half credits", load("Kode;SKS\nX;1,5"), "course,meetings\nX,2", "rounded up"},
		{"hours a week", load("Subject,Hours,Lecturer\nX,3,Ann"), "course,lecturers,meetings\nX,Ann,3", `"Hours" as duration`},
		{"minutes, twice a week", load("Course,Duration,Sessions per week\nX,120,2"), "course,meetings\nX,2+2", ""},
		{"more credits than a morning", load("Kode,SKS\nX,6"), "course,meetings\nX,3+3", "divided into several"},
		{"a practicum by its kind", load("Kode,SKS,Jenis\nX,2,Teori\nX,1,Praktikum"), "course,part,meetings,room type\nX,Teori,2,\nX,Praktikum,1,lab", ""},
		{"electives", load("Kode,SKS,Smt,W/P\nX,2,7,W\nY,2,7,Pilihan\nZ,2,7,Pilihan"), "course,groups,meetings\nX,7,2\nY,7 (Y),2\nZ,7 (Z),2", "may overlap other electives"},
		{"two semesters side by side", load("Semester 1,,,Semester 3\nKode,SKS,,Kode,SKS\nX,2,,Y,3"), "course,groups,meetings\nX,1,2\nY,3,3", ""},
		{"a summary beside the table", load("Kode,SKS,Dosen,,No,Dosen,Total\nX,2,Ann,,1,Bob,9"), "course,lecturers,meetings\nX,Ann,2", "from column 5"},
		{"no rooms at all", files{"a.csv": "Kode,SKS\nX,2"}, "course,meetings,no room\nX,2,yes", "the classes get none"},
		{"rooms that only the rows name", files{"a.csv": "Kode,SKS,Ruang\nX,2,D.1\nY,2,D. 1"}, "course,meetings,rooms\nX,2,D.1\nY,2,D.1", "the 1 that its rows name"},
		{"Spanish", load("Clave,Asignatura,Créditos,Semestre,Grupo,Profesor\nX,Suelos,2,1,A,Ana"), "course,section,name,lecturers,groups,meetings\nX,A,Suelos,Ana,1A,2", ""},
		{"Turkish", load("DERS KODU,KREDİ,SINIF,ŞUBE,ÖĞRETİM ÜYESİ\nX,2,1. Sınıf,A,Ada"), head + "X,A,Ada,1A,2", ""},
		{"a catalogue and its lecturers", files{
			"matkul.csv": "Kode MK,SKS,Smt\nX,2,1\nY,3,1", "pengampu.csv": "Kode MK,Kelas,Dosen\nX,A,Ann\nX,B,Bob", "ruang.csv": "Ruang\nR1",
		}, head + "X,A,Ann,1A,2\nX,B,Bob,1B,2", "matkul.csv row 3: no class refers to this course"},
		{"a view of the same classes", files{
			"Ploting.csv": "Kode MK,SKS,Dosen\nX,2,Ann\nY,2,Bob", "Rekap.csv": "Dosen,Kode MK,SKS\nBob,Y,2\nAnn,X,2", "ruang.csv": "Ruang\nR1",
		}, "course,lecturers,meetings\nX,Ann,2\nY,Bob,2", "ignored: Rekap.csv"},
		{"another term", files{
			"Ganjil.csv": "Kode MK,SKS\nX,2", "Genap.csv": "Kode MK,SKS\nY,2", "ruang.csv": "Ruang\nR1",
		}, "course,meetings\nX,2", "it is another term's"},
	})
}

func TestOldTimetables(t *testing.T) {
	old := func(text string) files { return files{"lama.csv": text} }
	const head, taught = "Hari,Jam,MK,Smt,Kelas,Dosen,Ruang\n", "course,lecturers,meetings\n"
	testHabits(t, nil, []habit{
		{"periods of 50 minutes", old("Hari,Jam,MK,Dosen,Ruang\nSenin,07.30-09.10,X,Ann,R1\n,09.10-11.40,Y,Bob,R1\nSelasa,13.00-14.40,X,Ann,R1"),
			taught + "X,Ann,2+2\nY,Bob,3", `"Mon-Tue 07:30-11:40,13:00-14:40/50"`},
		{"days as letters", old("Course,Days,Time,Instructor,Room\nX,MWF,9:00-9:50,Ann,R1\nY,T-TH,1:00-2:50,Bob,R1"), taught + "X,Ann,1+1+1\nY,Bob,2+2", "13:00-15:00/60"},
		{"two meetings in a cell", old("MK;Dosen;Jadwal;Ruang\nX;Ann;Senin 08:00-10:00, Rabu 10:00-11:00;R1"), taught + "X,Ann,2+1", ""},
		{"a row for each period", old("Hari,Jam,MK,Dosen,Ruang\nSenin,08.00-09.00,X,Ann,R1\nSenin,09.00-10.00,X,Ann,R1"), taught + "X,Ann,2", ""},
		{"times under unknown headers", old("Kapan,Bila,MK,Dosen,Ruang\nSenin,08.00-10.00,X,Ann,R1"), taught + "X,Ann,2", `"Bila" as time`},
		{"a joint class", old(head + "Senin,08.00-10.00,X,1,A,Ann,R1\nSenin,08.00-10.00,X,1,B,Ann,R1"), "course,section,lecturers,groups,meetings\nX,A+B,Ann,1A; 1B,2", "one joint class"},
		{"a team", old(head + "Senin,08.00-10.00,X,1,A,Ann,R1\nSenin,08.00-10.00,X,1,A,Bob,R1"), "course,section,lecturers,groups,meetings\nX,A,Ann; Bob,1A,2", ""},
		{"a lab and a class online", old("Hari,Jam,MK,Ruang\nSenin,08.00-09.00,X,Lab Kimia\nSenin,09.00-10.00,Y,Daring"), "course,meetings,room type,no room\nX,1,lab,\nY,1,,yes", ""},
		{"a row with no time", old("Hari,Jam,MK,Dosen,Ruang\nSenin,08.00-09.00,X,Ann,R1\n,,Skripsi,Bob,"), taught + "X,Ann,1", "warning: lama.csv row 3: left out"},
		{"a column for each day", old("Course,Lecturer,Room,Mon,Tue\nX,Ann,R1,08:00-10:00,08:00-09:00"), taught + "X,Ann,2+1", ""},
		{"numbered periods", files{"jadwal.csv": "Hari,Jam ke,MK,Dosen,Ruang\nSenin,1-2,X,Ann,R1", "jam.csv": "Jam ke,Waktu\n1,07.00-07.50\n2,07.50-08.40"}, taught + "X,Ann,2", ""},
		{"columns for a second meeting", old("MK,Dosen,Hari 1,Jam 1,Ruang 1,Hari 2,Jam 2,Ruang 2\nX,Ann,Senin,08.00-10.00,R1,Rabu,08.00-09.00,R2\nY,Bob,Senin,08.00-09.00,R2,-,-,-"),
			taught + "X,Ann,2+1\nY,Bob,1", ""},
		{"rooms under their building, and a title that wraps", old("Hari,Jam,Gedung A,,\n,,R1,R2,R3\nSenin,08.00-09.00,\"Struktur\nData (2 SKS)\nSemester 2 | QA\",\"Kimia\nSemester 4 | QB\""),
			"course,lecturers,groups,meetings\nStruktur Data,QA,2,1\nKimia,QB,4,1", "the 2 that its rows name"},
		{"rooms numbered on each floor", old("Hari,Jam,MK,Gedung,Lantai,Ruang\nSenin,08.00-09.00,X,A,1,02\nSenin,08.00-09.00,Y,A,2,02"), "course,meetings\nX,1\nY,1", "the 2 that its rows name"},
		{"first periods and credits", files{"jadwal.csv": "Hari,Jam,MK,SKS,Dosen,Ruang\nSenin,1,X,2,Ann,R1", "jam.csv": "Waktu\n07.00-07.50\n07.50-08.40"}, taught + "X,Ann,2", "a period for each credit"},
		{"dates", old("Tanggal,Jam,MK,Dosen,Ruang\n2027-06-07,08.00-10.00,X,Ann,R1\n2027-06-14,08.00-10.00,Y,Ann,R1"), taught + "X,Ann,2\nY,Ann,2", "2027-06-14 08:00-10:00/60"},
		{"days across", old("Kelas: TI-1A\nJam,Senin,Selasa\n08.00-09.00,\"Logika\nDr. Ann\nR.1\",\n09.00-10.00,\"Logika\nDr. Ann\nR.1\",\"Kimia\nBob\nR.2\"\n" +
			"Kelas: TI-1B\nJam,Senin,Selasa\n08.00-09.00,\"Fisika\nBob\nR.2\""), "course,lecturers,groups,meetings\nLogika,Dr. Ann,TI-1A,2\nKimia,Bob,TI-1A,1\nFisika,Bob,TI-1B,1", ""},
		{"hours across", old("Hari,Ruang,08.00-09.00,09.00-10.00,10.00-11.00\nSenin,R1,Logika / Dr. Ann,Logika / Dr. Ann\n,R2,,,Kimia / Dr. Bob"), taught + "Logika,Dr. Ann,2\nKimia,Dr. Bob,1", ""},
		{"a day above rooms, and a row for each line", old("Jam,Senin,\n,R1,R2\n08.00-09.00,AB101 (A),\n,Logika,\n,Dosen : QA,\nJam,Selasa,\n,R1,R2\n08.00-09.00,,AB101 (A)\n,,Logika\n,,Dosen : QA"),
			"course,section,name,lecturers,meetings\nAB101,A,Logika,QA,1+1", ""},
		{"the lecturer in the next slot", old("Hari,Jam,R1,R2\nSenin,08.00-09.00,Logika,Kimia\n,09.00-10.00,Dr. Ann,Dr. Bob"), taught + "Logika,Dr. Ann,2\nKimia,Dr. Bob,2", ""},
		{"several meetings in a cell", old("Jam,Senin,Selasa\n08.00-09.00,\"Ruang 1: Logika - Dr. Ann\nRuang 2: Kimia - Dr. Bob\""), taught + "Logika,Dr. Ann,1\nKimia,Dr. Bob,1", ""},
		{"columns under each day", old("Jam,Senin,,,Selasa,,\n,MK,Dosen,Ruang,MK,Dosen,Ruang\n08.00-09.00,X,Ann,R1,Y,Bob,R1\n09.00-10.00,X,Ann,R1"), taught + "X,Ann,2\nY,Bob,1", ""},
		{"a database's tables", files{
			"jadwal.csv": "id,id_matkul,id_dosen,id_ruang,hari,jam_mulai,jam_selesai\n1,2,1,1,Senin,08:00,10:00",
			"matkul.csv": "id,kode,nama,sks\n1,X,Logika,2\n2,Y,Kimia,2", "dosen.csv": "id,nama\n1,Ann\n2,Bob", "ruang.csv": "id,nama\n1,R1\n2,R2",
		}, "course,name,lecturers,meetings\nY,Kimia,Ann,2", ""},
	})
}

func TestAnOldTimetableKeepsItsTimesToTheMinuteWhenAsked(t *testing.T) {
	f := files{"a.csv": "Hari,Jam,MK,Dosen,Ruang\nSenin,07.30-09.10,X,Ann,R1\nSenin,09.05-10.45,Y,Ann,R2"}
	in, err := f.alone(t, Options{Mapping: mapping.Mapping{ExactTimes: true}})
	require.NoError(t, err)
	require.Len(t, in.Timetable, 2)
	assert.Equal(t, "Y Mon 09:05-10:45 R2", in.Timetable[1].String())
	assert.Equal(t, []int{2}, in.Problem.Classes[1].Meetings)
	assert.Empty(t, in.Problem.Classes[1].Fixed)
}

func TestLimitsAsTyped(t *testing.T) {
	for name, c := range map[string][3]string{
		"ticks where they cannot": {"tidak bisa.csv", "Dosen,Senin,Selasa\nAnn,,v", "lecturer,unavailable\nAnn,Tue"},
		"days for each span":      {"lecturers.csv", "Name,Free [08:00-10:00],Free [10:00-12:00]\nAnn,\"Monday, Friday\",", "lecturer,available\nAnn,Mon 08:00-10:00; Fri 08:00-10:00"},
		"a row for each day":      {"kesediaan dosen.csv", "Dosen,Hari,Mulai,Selesai\nAnn,Senin,08:00,10:00\nAnn,Rabu,09:00,12:00", "lecturer,available\nAnn,Mon 08:00-10:00; Wed 09:00-12:00"},
	} {
		t.Run(name, func(t *testing.T) {
			in, err := files{c[0]: c[1]}.read(t, nil)
			require.NoError(t, err)
			assert.Equal(t, c[2], clean(t, in.Problem, "lecturers"))
		})
	}
}

func TestTicksMayNameTheSection(t *testing.T) {
	in, err := files{
		"courses.csv": "course,section,meetings\nAB101,A,1\nAB101,B,1\nCD101,,1", "krs.csv": "NIM,AB101,CD101\n1,B,x\n2,x,",
	}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, "student,course,section\n1,AB101,B\n1,CD101,\n2,AB101,", clean(t, in.Problem, "enrolments"))
}

func TestWhatACellHidesIsSaid(t *testing.T) {
	for file, want := range map[string]string{
		"circ.xlsx":   "was saved with no result",
		"longid.xlsx": "lecturers is a long number",
		"hidcol.xlsx": "lecturers 2: this column is hidden",
		"zero.xlsx":   "",
		"fmt.xlsx":    "",
	} {
		in, _ := Read(t.Context(), "testdata/hidden/"+file, Options{})
		var all []string
		for _, m := range in.Messages {
			if m.Level != mapping.Note {
				all = append(all, m.Error())
			}
		}
		if assert.Contains(t, strings.Join(all, "\n"), want, file); want == "" {
			assert.Empty(t, all, file)
			assert.Equal(t, 80, in.Problem.Classes[0].Students, file)
		}
	}
}
