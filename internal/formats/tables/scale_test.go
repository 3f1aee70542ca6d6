package tables

import (
	"bytes"
	"fmt"
	"path/filepath"
	"runtime"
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

// typedTerm is a faculty's own file: a teaching load, an old timetable, or that as a grid.
func typedTerm(shape string, classes int) []byte {
	days, perRoom := []string{"Senin", "Selasa", "Rabu", "Kamis", "Jumat"}, 20
	var text strings.Builder
	when := func(slot int) string {
		return fmt.Sprintf("%s;%02d.00-%02d.00", days[slot/4], 8+2*(slot%4), 10+2*(slot%4))
	}
	if shape == "grid" {
		text.WriteString("Hari;Jam")
		for room := range classes / perRoom {
			fmt.Fprintf(&text, ";R%d (40 kursi)", room)
		}
		for slot := range perRoom {
			text.WriteString("\n" + when(slot))
			for room := range classes / perRoom {
				fmt.Fprintf(&text, ";Kuliah %d-%d / Dr. Dosen %d", room, slot, room*4+slot/5)
			}
		}
		return []byte(text.String())
	}
	text.WriteString("Kode MK;Mata Kuliah;SKS;Prodi;Smt;Kelas;Dosen")
	if shape == "list" {
		text.WriteString(";Hari;Jam;Ruang")
	}
	for i := range classes {
		fmt.Fprintf(&text, "\nMK%d;Kuliah %[1]d;2;P%d;%d;%c;Dr. Dosen %d, M.T. / Dr. Tamu %[5]d", i/2, i/80, 1+i/20%4*2, 'A'+i%2, i/5)
		if shape == "list" {
			fmt.Fprintf(&text, ";%s;R%d", when(i%perRoom), i/perRoom)
		}
	}
	return []byte(text.String())
}

// BenchmarkTypedTerm shows the time and the memory for each class, which stay level as the term grows.
func BenchmarkTypedTerm(b *testing.B) {
	for _, shape := range []string{"load", "list", "grid"} {
		for _, classes := range []int{200, 2_000, 20_000} {
			text, options := typedTerm(shape, classes), Options{}
			if shape == "load" {
				options.Mapping.Week = []string{"Mon-Fri 08:00-16:00/60"}
			}
			b.Run(fmt.Sprint(shape, "/", classes), func(b *testing.B) {
				var before, after runtime.MemStats
				runtime.ReadMemStats(&before)
				for b.Loop() {
					in, err := ReadFrom(b.Context(), bytes.NewReader(text), "term.csv", options)
					require.NoError(b, err)
					require.Equal(b, classes, len(in.Problem.Classes))
				}
				runtime.ReadMemStats(&after)
				b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*classes), "µs/class")
				b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N*classes), "B/class")
			})
		}
	}
}
