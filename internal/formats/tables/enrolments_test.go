package tables_test

import (
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/tables"
)

func TestEnrolmentsAsRegistrarsExportThem(t *testing.T) {
	const courses = "course,section,name,meetings\nART,,Fine Art,1\nLAB,01,Laboratory,1\nLAB,02,Laboratory,1\n"
	for name, enrolments := range map[string]string{
		"rows":          "student,course,section\n7,ART,\n7,LAB,02\n8,LAB,\n",
		"a list":        "student,courses\n7,\"art, LAB/02\"\n8,LAB\n",
		"columns":       "Student,Course 1,Course 2\n7,ART,LAB (2)\n8,LAB,\n",
		"titles":        "student,course\n7,Fine Art\n7,LAB-2\n8,LAB - Laboratory\n",
		"by course":     "course,section,students\nART,,7\nLAB,2,7\nLAB,,8; 8\n",
		"with statuses": "Student ID,Course Code,Section,Status\n7,ART,1,Enrolled\n7,LAB,02,\n8,ART,1,Dropped\n8,LAB,,\n",
		"Indonesian":    "No,NIM,Nama Mahasiswa,Kode MK,Kelas\n1,7,Sama,ART,\n2,7,Sama,LAB,02\n3,8,Sama,LAB,\n",
	} {
		t.Run(name, func(t *testing.T) {
			in, err := tables.ReadFS(t.Context(), fstest.MapFS{
				"week.csv":       {Data: []byte("day,start,end,minutes\nMon,08:00,12:00,60\n")},
				"rooms.csv":      {Data: []byte("room\nR1\n")},
				"courses.csv":    {Data: []byte(courses)},
				"enrolments.csv": {Data: []byte(enrolments)},
			}, ".", tables.Options{})
			require.NoError(t, err)
			rows := map[string]bool{}
			for _, e := range in.Problem.Enrolments {
				rows[fmt.Sprint(e)] = true
			}
			assert.Equal(t, map[string]bool{"{7 ART }": true, "{7 LAB 02}": true, "{8 LAB }": true}, rows)
		})
	}
}
