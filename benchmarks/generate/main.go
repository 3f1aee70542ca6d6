// Generate writes a university that is known to have a timetable of cost 0.
//
//	go run ./benchmarks/generate --departments 100 big
//
// A department has 211 classes, 16 rooms and 40 lecturers. With --choices it is a
// faculty of about 330 classes, with weeks, lecturer choices, loads and halls.
package main

import (
	"context"
	"fmt"

	"github.com/alecthomas/kong"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/testkit/generate"
)

type settings struct {
	Output      string `arg:"" help:"A folder for the CSV tables, or an .xlsx workbook."`
	Departments int    `default:"1" help:"Each has 211 classes, 16 rooms and 40 lecturers."`
	Choices     bool   `help:"Make each department a faculty with weeks, lecturer choices, loads and halls."`
	Seed        uint64 `default:"1" help:"Another seed gives another university."`
	Timetable   string `help:"Also write the known timetable to this file."`
}

func main() {
	var s settings
	parsed := kong.Parse(&s, kong.Description("Write a university that has a timetable of cost 0."))
	parsed.FatalIfErrorf(s.write())
}

func (s *settings) write() error {
	build := generate.University
	if s.Choices {
		build = generate.Faculties
	}
	p, known, err := build(s.Departments, s.Seed)
	if err != nil {
		return err
	}
	result, err := jadual.Check(context.Background(), p, known)
	if err != nil {
		return err
	}
	if err := tables.Write(s.Output, p); err != nil {
		return err
	}
	fmt.Printf("%d classes, %d rooms, %d lecturers; the known timetable has KFO %d\n",
		len(p.Classes), len(p.Rooms), len(p.Lecturers), result.KFO())
	if s.Timetable == "" {
		return nil
	}
	return jadual.Save(s.Timetable, result, jadual.SaveOptions{})
}
