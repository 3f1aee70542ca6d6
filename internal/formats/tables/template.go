package tables

import (
	"context"
	"embed"
	"fmt"
	"os"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/guess"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/problem"
)

//go:embed starter/*.csv exam_starter/*.csv
var starter embed.FS

// Starter is a small term that shows each table in use.
func Starter(ctx context.Context) (*problem.Problem, error) {
	in, err := ReadFS(ctx, starter, "starter", Options{})
	return in.Problem, err
}

// ExamStarter is a Starter for an exam period.
func ExamStarter(ctx context.Context) (*problem.Problem, error) {
	in, err := ReadFS(ctx, starter, "exam_starter", Options{})
	return in.Problem, err
}

// Create is Write for tables that are to be filled in: a folder keeps every
// column, and nothing is ever overwritten.
func Create(name string, p *problem.Problem) error {
	if err := checkDestination(name); err != nil {
		return err
	}
	taken := tablesIn(name)
	if info, err := os.Lstat(name); err == nil && !info.IsDir() {
		taken = []string{name}
	}
	if len(taken) > 0 {
		return fmt.Errorf("%s exists already; choose another name, or remove it first", taken[0])
	}
	if source.Extension(name) == ".xlsx" {
		return Write(name, p)
	}
	tables, err := Format(p)
	if err != nil {
		return err
	}
	return writeFolder(name, tables, nil)
}

// helpTable is the page of a workbook that explains the others.
func helpTable(tables []sheet.Table) sheet.Table {
	help := sheet.Table{
		Name:    guess.HelpSheet,
		Columns: []sheet.Column{{Header: "sheet"}, {Header: "column"}, {Header: "needed"}, {Header: "what to write"}},
		Rows: [][]string{
			{"all", "", "", "Fill in week, rooms and courses; the other sheets may stay empty."},
			{"all", "", "", "Dark headers are the columns that are needed."},
			{"all", "", "", "To check the workbook: jadual check FILE.xlsx"},
			{"all", "", "", "To make the timetable: jadual solve FILE.xlsx -o timetable.html"},
		},
	}
	for _, t := range tables {
		for _, c := range t.Columns {
			help.Rows = append(help.Rows, []string{t.Name, c.Header, yes(c.Required), c.Help})
		}
	}
	for _, name := range schema.RuleNames() {
		if rule := rules.Of(problem.Kind(name)); rule != nil {
			help.Rows = append(help.Rows, []string{"rules", "rule: " + name, "", rule.Help})
		}
	}
	return help
}
