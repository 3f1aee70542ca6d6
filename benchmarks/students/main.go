// Students turns two standard benchmarks into tables, and scores timetables for
// them with none of jadual's own code.
//
//	go run ./benchmarks/students run FOLDER
//	go run ./benchmarks/students convert FOLDER tables
//	go run ./benchmarks/students score FOLDER/sta-f-83.stu timetable.csv
//
// A .tim file is a post-enrolment instance from track 2 of ITC-2007, by Lewis,
// Paechter and McCollum. A .stu file is one of the Toronto exam instances, by
// Carter, Laporte and Lee.
package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/alecthomas/kong"
)

// instance is one problem of either benchmark.
type instance interface {
	// tables gives the rows of each table, by its name.
	tables(asGroups bool) map[string][][]string
	score(timetable []booking) score
}

func isInstance(path string) bool {
	return filepath.Ext(path) == ".tim" || filepath.Ext(path) == ".stu"
}

func nameOf(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func readInstance(path string) (instance, error) {
	text, err := os.ReadFile(path)
	switch {
	case err != nil:
		return nil, err
	case filepath.Ext(path) == ".tim":
		return parsePostEnrolment(string(text))
	case filepath.Ext(path) == ".stu":
		return parseToronto(nameOf(path), string(text))
	}
	return nil, errors.New("not a .tim or .stu file")
}

// findInstances lists the instances in a folder and below, or the one file named.
func findInstances(root string) (paths []string, err error) {
	err = filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && isInstance(path) {
			paths = append(paths, path)
		}
		return err
	})
	if err == nil && len(paths) == 0 {
		err = fmt.Errorf("%s holds no .tim or .stu file", root)
	}
	return paths, err
}

type convertCommand struct {
	Data   string `arg:"" help:"A .tim or .stu file, or a folder that holds some."`
	Output string `arg:"" help:"Gets a folder of CSV tables for each instance."`
	Groups bool   `help:"Write each post-enrolment student as a group, with no table of enrolments."`
}

func (c *convertCommand) Run() error {
	paths, err := findInstances(c.Data)
	if err != nil {
		return err
	}
	for _, path := range paths {
		in, err := readInstance(path)
		if err == nil {
			err = writeTables(filepath.Join(c.Output, nameOf(path)), in.tables(c.Groups))
		}
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	return nil
}

func writeTables(folder string, tables map[string][][]string) error {
	if err := os.MkdirAll(folder, 0o750); err != nil {
		return err
	}
	for name, rows := range tables {
		file, err := os.Create(filepath.Join(folder, name+".csv"))
		if err != nil {
			return err
		}
		if err := errors.Join(csv.NewWriter(file).WriteAll(rows), file.Close()); err != nil {
			return err
		}
	}
	return nil
}

func main() {
	var commands struct {
		Convert convertCommand `cmd:"" help:"Write instances as tables."`
		Score   scoreCommand   `cmd:"" help:"Score a timetable by the benchmark's own rules."`
		Run     runCommand     `cmd:"" help:"Solve each instance on several seeds, beside the published figures."`
	}
	parsed := kong.Parse(&commands, kong.Description("The post-enrolment and Toronto benchmarks."))
	parsed.FatalIfErrorf(parsed.Run())
}
