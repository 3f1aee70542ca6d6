package sweep

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
)

// columns ends with the label, so that a row cut short is known by it.
func columns() []string {
	return slices.Concat(requiredColumns(), []string{
		"diversity_curve", "crossover_operator", "mutation_operator", "selection", "sweep",
	})
}

// requiredColumns, with the label, are in every file of runs.
func requiredColumns() []string {
	return []string{
		"crossover", "mutation", "population", "seed", "hard", "soft", "kfo", "generations", "seconds",
		"ceiling", "best_kfo_curve", "mean_kfo_curve",
	}
}

// WriteCSV writes a header and a row for each run.
func (r *Results) WriteCSV(w io.Writer) error {
	if err := csv.NewWriter(w).WriteAll([][]string{columns()}); err != nil {
		return err
	}
	return r.writeRows(w, r.Runs)
}

// AppendCSV writes the new run's row alone, to follow what WriteCSV wrote
// earlier. A file that is kept up in this way survives a crash.
func (p Progress) AppendCSV(w io.Writer) error {
	return p.Results.writeRows(w, p.Results.Runs[len(p.Results.Runs)-1:])
}

func (r *Results) writeRows(w io.Writer, runs []Outcome) error {
	out, label := csv.NewWriter(w), r.label()
	for _, run := range runs {
		err := out.Write([]string{
			formatNumber(run.Crossover), formatNumber(run.Mutation), strconv.Itoa(run.Population),
			strconv.FormatUint(run.Seed, 10),
			strconv.Itoa(run.Score.Hard), joinNumbers(run.Score.Soft), strconv.Itoa(run.Score.KFO()),
			strconv.Itoa(run.Generations),
			strconv.FormatFloat(run.Elapsed.Seconds(), 'f', 6, 64), strconv.Itoa(run.ceiling),
			joinNumbers(run.bestKFO), joinNumbers(run.meanKFO), joinNumbers(run.diversity),
			run.CrossoverOperator, run.MutationOperator, run.Selection, label,
		})
		if err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}
