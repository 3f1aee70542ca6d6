package tables

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/problem"
)

// largeTerm has one meeting a class, so that its tables are as long as they can be.
func largeTerm(meetings int) (*problem.Problem, string) {
	p := &problem.Problem{Week: problem.NewWeek(problem.Hours{
		Days: problem.Days(problem.Mon, problem.Sat), Start: problem.At(6, 0), End: problem.At(22, 0), Minutes: 15,
	})}
	for i := range meetings / 20 {
		p.Rooms = append(p.Rooms, problem.Room{Name: fmt.Sprint("R", i), Capacity: 40})
	}
	var timetable strings.Builder
	timetable.WriteString("course,section,day,start,end,room\n")
	for i := range meetings {
		class := problem.Class{
			Course: fmt.Sprint("C", i/2), Section: string(rune('A' + i%2)), Name: fmt.Sprint("Subject ", i/2), Students: 30, Meetings: []int{2},
			Lecturers: []string{fmt.Sprint("Lecturer ", i/5)}, Groups: []string{fmt.Sprint("G", i/10)},
		}
		p.Classes = append(p.Classes, class)
		fmt.Fprintf(&timetable, "%s,%s,Mon,08:00,08:30,R%d\n", class.Course, class.Section, i/20)
	}
	return p, timetable.String()
}

func BenchmarkLargeTerm(b *testing.B) {
	for _, meetings := range []int{10_000, 100_000} {
		p, timetable := largeTerm(meetings)
		run := func(job string, do func() error) {
			b.Run(fmt.Sprint(job, "/", meetings), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					require.NoError(b, do())
				}
			})
		}
		for _, name := range []string{"folder", "term.xlsx"} {
			path := filepath.Join(b.TempDir(), name)
			require.NoError(b, Write(path, p))
			run("read "+name, func() error { _, err := Read(b.Context(), path, Options{}); return err })
		}
		run("read timetable", func() error {
			_, err := ReadTimetableFrom(b.Context(), strings.NewReader(timetable), "t.csv", p, Options{})
			return err
		})
	}
}
