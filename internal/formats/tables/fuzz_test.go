package tables

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/mapping"
)

// FuzzTable holds that whatever is read without an error is a valid problem.
func FuzzTable(f *testing.F) {
	for i, text := range []string{
		"Hari;Jam;Ket\nSenin s/d Rabu;07.30 - 08.20\n;08.20-09.00;Istirahat\nday,start,end,minutes,label",
		"Daftar\nRuang,Kapasitas,Jenis,available\n1,2\nR1,40,lab,Mon 8-9\nJumlah,40\n\nMengetahui",
		"Kode,Nama,SKS,,Smt,Kelas,Dosen,,fixed\n,,T,P,,,1,2\nX,a,2,1,III,A+B,\"1. a\n2. b\",TBA,Mon 8:00 R1\n,,,,,C\nSEMESTER 2\nsda,,1",
		"Kode Dosen,Dosen,preferred\nD,Ann,\"Mon-Tue 8-10; Fri\"",
		"group,part of,students\nG,H,3\nH,,0",
		"rule,for,when,value,weight\navoid,course:X; group:*,Mon,,hard\nprefer rooms,tag:a,,R1,2",
	} {
		f.Add(uint8(i), text)
	}
	f.Fuzz(func(t *testing.T, table uint8, text string) {
		schemas := schema.Problem()
		in, err := files{string(schemas[int(table)%len(schemas)].Name) + ".csv": text}.read(t, nil)
		if err != nil {
			require.ErrorAs(t, err, new(mapping.Errors))
			return
		}
		require.NoError(t, in.Problem.Validate())
	})
}

// FuzzTimetable holds that whatever is read without an error names only real classes.
func FuzzTimetable(f *testing.F) {
	f.Add(false, "Hari;Jam;Mata Kuliah;Kelas;Ruang\nSenin;08.00 - 10.00;LOGIKA;a;r1\n;;Fisika;;L\nRABU\n;10-11;Rehat")
	f.Add(false, "course,section,part,day,start,end,room\nY,,lab,Mon,08:00,10:00,3.1\nX,A")
	f.Add(true, `{"timetable":[{"course":"Y","day":"Mon","start":"08:00","end":"10:00","room":"L"}]}`)
	p := smallTerm(f)
	classes := map[string]bool{}
	for _, class := range p.Classes {
		classes[class.Key().String()] = true
	}
	f.Fuzz(func(t *testing.T, isJSON bool, text string) {
		name := map[bool]string{false: "t.csv", true: "t.json"}[isJSON]
		in, err := ReadTimetableFrom(t.Context(), strings.NewReader(text), name, p, Options{})
		for _, meeting := range in.Timetable {
			require.True(t, err != nil || classes[meeting.ClassKey.String()], meeting)
		}
	})
}
