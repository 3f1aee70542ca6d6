package main

import (
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"strconv"
)

// booking is one row of a timetable, in the names that tables gives out.
type booking struct{ course, day, start, room string }

// score is a timetable's cost. Hard counts each event that is left out, too.
type score struct {
	hard, soft int
	published  float64 // soft, as papers give it
}

func (s score) String() string {
	return fmt.Sprintf("hard %d, soft %d, as published %.2f", s.hard, s.soft, s.published)
}

type scoreCommand struct {
	Instance  string `arg:"" help:"A .tim or .stu file."`
	Timetable string `arg:"" help:"A CSV timetable for its tables."`
}

func (c *scoreCommand) Run() error {
	in, err := readInstance(c.Instance)
	if err != nil {
		return fmt.Errorf("%s: %w", c.Instance, err)
	}
	timetable, err := readTimetable(c.Timetable)
	if err != nil {
		return fmt.Errorf("%s: %w", c.Timetable, err)
	}
	fmt.Println(in.score(timetable))
	return nil
}

func readTimetable(path string) ([]booking, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	const byteOrderMark = "\ufeff"
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	var columns [4]int
	for i, name := range []string{"course", "day", "start", "room"} {
		columns[i] = slices.IndexFunc(rows[0], func(cell string) bool { return cell == name || cell == byteOrderMark+name })
		if columns[i] < 0 {
			return nil, fmt.Errorf("no column %q", name)
		}
	}
	var timetable []booking
	for _, row := range rows[1:] {
		timetable = append(timetable, booking{row[columns[0]], row[columns[1]], row[columns[2]], row[columns[3]]})
	}
	return timetable, nil
}

func numbered(prefix string, n int) string { return prefix + strconv.Itoa(n) }

func ofOne(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
