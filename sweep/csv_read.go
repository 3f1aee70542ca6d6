package sweep

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ReadCSV reads what WriteCSV wrote, also after a spreadsheet has saved it or
// files were joined end to end. It passes over a last row that a crash cut short.
// Repeated runs are kept, for Merge to name.
func ReadCSV(r io.Reader) (*Results, error) {
	data, err := io.ReadAll(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	if err != nil {
		return nil, err
	}
	records := csv.NewReader(bytes.NewReader(data))
	records.Comma, records.FieldsPerRecord = separator(data), -1
	var f runsFile
	var faults []error
	for {
		record, err := records.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		cutShort := f.header != nil && records.InputOffset() == int64(len(data)) && !bytes.HasSuffix(data, []byte("\n"))
		if cutShort && !f.hasLabel(record) {
			break
		}
		if err := f.add(record); err != nil {
			line, _ := records.FieldPos(0)
			if faults = append(faults, fmt.Errorf("row %d: %w", line, err)); f.header == nil {
				break
			}
		}
	}
	if f.header == nil && faults == nil {
		return nil, errors.New("it is empty; expected the runs of a sweep")
	} else if faults != nil {
		return nil, errors.Join(faults...)
	}
	f.sort()
	return &f.Results, nil
}

// separator is the first in the header, none of whose names holds one.
func separator(data []byte) rune {
	if i := bytes.IndexAny(data, ",;\t"); i >= 0 {
		return rune(data[i])
	}
	return ','
}

type runsFile struct {
	Results
	header     []string
	firstLabel string
}

func (f *runsFile) cell(record []string, column string) string {
	if i := slices.Index(f.header, column); i >= 0 && i < len(record) {
		return strings.TrimSpace(record[i])
	}
	return ""
}

func (f *runsFile) hasLabel(record []string) bool {
	_, err := parseLabel(f.cell(record, "sweep"))
	return err == nil
}

func (f *runsFile) add(record []string) error {
	if strings.TrimSpace(strings.Join(record, "")) == "" {
		return nil
	}
	if f.header == nil || strings.EqualFold(f.cell(record, "seed"), "seed") {
		return f.setHeader(record)
	}
	if err := f.setLabel(f.cell(record, "sweep")); err != nil {
		return err
	}
	run, err := f.outcome(record)
	if err == nil && !f.Plan.has(run.Trial) {
		err = fmt.Errorf("%v is not a run of this sweep", run.Trial)
	}
	f.Runs = append(f.Runs, run)
	return err
}

func (f *runsFile) setHeader(record []string) error {
	for i, name := range record {
		record[i] = strings.ToLower(strings.TrimSpace(name))
	}
	missing := slices.DeleteFunc(append(requiredColumns(), "sweep"), func(name string) bool {
		return slices.Contains(record, name)
	})
	if len(missing) > 0 {
		return fmt.Errorf("this is not the header of a sweep's runs; it lacks %s", strings.Join(missing, ", "))
	}
	f.header = record
	return nil
}

func (f *runsFile) setLabel(label string) error {
	if label != "" && label == f.firstLabel {
		return nil
	}
	described, err := parseLabel(label)
	if err != nil {
		return fmt.Errorf("sweep: %w", err)
	}
	if f.firstLabel == "" {
		f.Results, f.firstLabel = *described, label
	}
	return sameSweep(f.firstLabel, label)
}

func (f *runsFile) outcome(record []string) (Outcome, error) {
	row := &runsRow{file: f, record: record}
	var run Outcome
	run.Crossover = field(row, "crossover", parseNumber[float64])
	run.Mutation = field(row, "mutation", parseNumber[float64])
	run.Population, run.Seed = field(row, "population", parseNumber[int]), uint64(field(row, "seed", parseNumber[int]))
	run.Score.Hard, run.Score.Soft = field(row, "hard", parseNumber[int]), field(row, "soft", splitNumbers[int])
	run.Generations, run.ceiling = field(row, "generations", parseNumber[int]), field(row, "ceiling", parseNumber[int])
	run.Elapsed = time.Duration(field(row, "seconds", parseNumber[float64]) * float64(time.Second)).Round(resolution)
	run.bestKFO = field(row, "best_kfo_curve", splitNumbers[float64])
	run.meanKFO = field(row, "mean_kfo_curve", splitNumbers[float64])
	run.diversity = field(row, "diversity_curve", func(text string) ([]float64, error) {
		if text == "" {
			return nil, nil
		}
		return splitNumbers[float64](text)
	})
	run.CrossoverOperator, run.MutationOperator = f.cell(record, "crossover_operator"), f.cell(record, "mutation_operator")
	run.Selection = f.cell(record, "selection")
	if kfo := field(row, "kfo", parseNumber[int]); row.faults == nil && kfo != run.Score.KFO() {
		return run, fmt.Errorf("kfo: %d does not follow from hard and soft, which give %d", kfo, run.Score.KFO())
	}
	return run, errors.Join(row.faults...)
}

type runsRow struct {
	file   *runsFile
	record []string
	faults []error
}

func field[T any](row *runsRow, column string, parse func(string) (T, error)) T {
	value, err := parse(row.file.cell(row.record, column))
	if err != nil {
		row.faults = append(row.faults, fmt.Errorf("%s: %w", column, err))
	}
	return value
}
