package sweep

import (
	"bytes"
	"context"
	"errors"
	"image/png"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

func faculty() *problem.Problem {
	p := &problem.Problem{
		Week:  problem.NewWeek(problem.Hours{Days: problem.Days(problem.Mon, problem.Wed), Start: problem.At(8, 0), End: problem.At(13, 0), Minutes: 60}),
		Rooms: []problem.Room{{Name: "R1"}, {Name: "R2"}},
		Rules: []problem.Rule{{Kind: problem.Early}, {Kind: problem.NoIsolated, Priority: 2}},
	}
	for i, course := range strings.Fields("A B C D E F") {
		p.Classes = append(p.Classes, problem.Class{Course: course, Lecturers: []string{"LM"[i%2:][:1]}, Meetings: []int{2, 1}})
	}
	return p
}

func smallPlan() Plan {
	return Plan{Method: ga.Classic, Crossover: []float64{0, 0.8}, Mutation: []float64{0.2}, Population: []int{4, 6}, Seeds: 4, Generations: 25}
}

func mustRun(t *testing.T, plan Plan, options Options) *Results {
	results, err := Run(t.Context(), faculty(), plan, options)
	require.NoError(t, err)
	return results
}

func untimed(r *Results) []Outcome {
	runs := slices.Clone(r.Runs)
	for i := range runs {
		runs[i].Elapsed = 0
	}
	return runs
}

func csvOf(t *testing.T, r *Results) string {
	var file strings.Builder
	require.NoError(t, r.WriteCSV(&file))
	return file.String()
}

func read(t *testing.T, file string) *Results {
	results, err := ReadCSV(strings.NewReader(file))
	require.NoError(t, err)
	return results
}

func TestThreeShardsGiveExactlyTheWholeSweep(t *testing.T) {
	evolve := Plan{Crossover: []float64{0, 0.8}, Mutation: []float64{0.2}, Population: []int{2}, Seeds: 2, Generations: 2}
	for _, plan := range []Plan{smallPlan(), evolve} {
		var parts []*Results
		for i := 3; i >= 1; i-- {
			parts = append(parts, read(t, csvOf(t, mustRun(t, plan, Options{Shard: Shard{i, 3}, Workers: i}))))
		}
		merged, repeated, err := Merge(parts...)
		require.NoError(t, err)
		require.Empty(t, repeated)
		require.Empty(t, merged.Missing())
		require.Equal(t, untimed(mustRun(t, plan, Options{})), untimed(merged))
	}
}

func TestARunIsTheGeneticAlgorithmAtItsSettingAndSeed(t *testing.T) {
	for _, run := range mustRun(t, smallPlan(), Options{Shard: Shard{2, 5}}).Runs {
		alone, err := ga.Run(t.Context(), faculty(), ga.Options{
			Method: ga.Classic, Generations: 25, Population: run.Population, Seed: run.Seed, CrossoverRate: &run.Crossover, MutationRate: &run.Mutation,
		})
		require.NoError(t, err)
		require.Equal(t, alone.Score, run.Score)
		require.InDelta(t, alone.History[0].MeanKFO, run.meanKFO[0], 0.051)
		require.EqualValues(t, alone.KFO(), run.bestKFO.at(math.MaxInt))
	}
}

func TestInterruptedSweepContinuesFromItsFinishedRuns(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	partial, err := Run(ctx, faculty(), smallPlan(), Options{Workers: 1, Finished: func(p Progress) error {
		if p.Done == 5 {
			cancel()
		}
		return nil
	}})
	require.ErrorIs(t, err, context.Canceled)
	require.Len(t, partial.Runs, 5)

	var file bytes.Buffer
	require.NoError(t, partial.WriteCSV(&file))
	resumed := mustRun(t, smallPlan(), Options{Resume: partial, Finished: func(p Progress) error { return p.AppendCSV(&file) }})
	require.Equal(t, untimed(mustRun(t, smallPlan(), Options{})), untimed(resumed))
	require.Equal(t, resumed, read(t, file.String()))
}

func TestAnErrorFromFinishedEndsTheSweep(t *testing.T) {
	full := errors.New("disk full")
	results, err := Run(t.Context(), faculty(), smallPlan(), Options{Workers: 1, Finished: func(Progress) error { return full }})
	require.ErrorIs(t, err, full)
	require.Less(t, len(results.Runs), 16)
}

func TestRefusesRunsOfADifferentSweep(t *testing.T) {
	earlier := mustRun(t, smallPlan(), Options{Shard: Shard{1, 16}})
	for difference, change := range map[string]func(*problem.Problem, *Plan){
		"problem=":                          func(p *problem.Problem, _ *Plan) { p.Rules[0].Weight = 2 },
		"generations=25, not generations=9": func(_ *problem.Problem, plan *Plan) { plan.Generations = 9 },
		"method=classic":                    func(_ *problem.Problem, plan *Plan) { plan.Method = ga.Evolve },
	} {
		p, plan := faculty(), smallPlan()
		change(p, &plan)
		_, err := Run(t.Context(), p, plan, Options{Resume: earlier})
		require.ErrorContains(t, err, "different sweep ("+difference)
	}
	renamed, reordered := faculty(), smallPlan()
	renamed.Name, reordered.Crossover = "a copy", []float64{0.8, 0, 0.8}
	_, err := Run(t.Context(), renamed, reordered, Options{Resume: earlier, Shard: Shard{1, 16}})
	require.NoError(t, err)
}

func TestMergeNamesMissingAndRepeatedRuns(t *testing.T) {
	whole := mustRun(t, smallPlan(), Options{})
	part := func(runs ...Outcome) *Results { return &Results{whole.Plan, whole.Problem, runs} }
	merged, repeated, err := Merge(part(whole.Runs[1:]...), part(whole.Runs[2], whole.Runs[2]))
	require.NoError(t, err)
	require.Equal(t, []Trial{{Setting{Crossover: 0, Mutation: 0.2, Population: 4}, 1}}, merged.Missing())
	require.Equal(t, []Trial{{Setting{Crossover: 0, Mutation: 0.2, Population: 4}, 3}}, repeated)

	changed := whole.Runs[0]
	changed.Score.Hard++
	_, _, err = Merge(whole, part(changed))
	require.ErrorContains(t, err, "seed 1 is repeated with another outcome")
}

func TestAllFaultsOfAPlanComeAtOnce(t *testing.T) {
	plan := Plan{Method: "exact", Crossover: []float64{1.5}, Mutation: []float64{math.NaN()}, Population: []int{0}, Seeds: math.MaxInt, Generations: -1}
	_, err := Run(t.Context(), nil, plan, Options{Workers: -1, Shard: Shard{4, 3}})
	for _, fault := range []string{"exact", "crossover 1.5", "mutation NaN", "population 0", "over the limit", "generations -1", "workers -1", "shard 4 of 3", "no problem"} {
		require.ErrorContains(t, err, fault)
	}
}

func TestReadsFilesAsPeopleAndCrashesLeaveThem(t *testing.T) {
	whole := mustRun(t, smallPlan(), Options{Shard: Shard{1, 4}})
	file := csvOf(t, whole)
	lines := strings.SplitAfter(file, "\n")
	for name, variant := range map[string]string{
		"a byte-order mark and CRLF": "\ufeff" + strings.ReplaceAll(file, "\n", "\r\n"),
		"tabs and decimal commas":    strings.Replace(strings.ReplaceAll(file, ",", "\t"), "\t0.2\t", "\t0,2\t", 1),
		"joined end to end":          lines[0] + lines[4] + lines[2] + "\n" + lines[0] + lines[1] + lines[3],
		"no last newline":            strings.TrimSpace(file),
	} {
		require.Equal(t, whole, read(t, variant), name)
	}
	for cut := 2; cut < len(lines[4]); cut++ {
		require.Equal(t, whole.Runs[:3], read(t, file[:len(file)-cut]).Runs)
	}
}

func TestBadFilesGetTheirRowAndColumn(t *testing.T) {
	file := csvOf(t, mustRun(t, smallPlan(), Options{Shard: Shard{1, 4}}))
	for variant, message := range map[string]string{
		"":                  "empty",
		"course,day\nA,Mon": "row 1: this is not the header",
		strings.Replace(file, "\n0,0.2,4,1,", "\n0,0.2,4,x,", 1): `row 2: seed: "x"`,
		strings.Replace(file, "\n0,0.2,6,1,", "\n0,0.2,6,9,", 1): "row 3: crossover 0, mutation 0.2, population 6, seed 9 is not a run",
		strings.Replace(file, ",130000,", `,"130,000",`, 1):      `row 2: ceiling: "130,000"`,
		strings.Replace(file, "seeds=4", "seeds=5", 1):           "row 3: the runs are from a different sweep",
		strings.Replace(file, "classic", "<script>", 1):          "row 2: sweep:",
	} {
		_, err := ReadCSV(strings.NewReader(variant))
		require.ErrorContains(t, err, message)
	}
}

func TestPageAndPicturesOfAPartialSweep(t *testing.T) {
	results := mustRun(t, smallPlan(), Options{Shard: Shard{1, 16}})
	var page, image bytes.Buffer
	require.NoError(t, results.WriteHTML(&page))
	for _, text := range []string{"No verdict yet", "Median KFO, population 4", "Convergence", "Mean KFK by generation", "Mean KFO against mean KFK"} {
		require.Contains(t, page.String(), text)
	}
	require.NoError(t, results.WritePNG(&image))
	size, err := png.DecodeConfig(&image)
	require.NoError(t, err)
	require.Equal(t, 1760, size.Width)
}

func TestZeroResultsAreHarmless(t *testing.T) {
	var results Results
	require.Contains(t, results.Summary().Verdict, "No verdict")
	require.NoError(t, results.WriteHTML(&bytes.Buffer{}))
	require.ErrorContains(t, results.WritePNG(&bytes.Buffer{}), "no runs")
	_, _, err := Merge(nil, &results)
	require.ErrorContains(t, err, "no runs")
}

func FuzzReadCSV(f *testing.F) {
	f.Add(strings.Join(columns(), ",") + "\n0,0.2,4,1,0,3;1,4,2,0.1,130000,9;4,12.5;6," +
		"method=classic crossover=0 mutation=0.2 population=4 seeds=1 generations=2 problem=0123456789ab\n")
	f.Fuzz(func(t *testing.T, file string) {
		results, err := ReadCSV(strings.NewReader(file))
		if err != nil {
			return
		}
		require.Len(t, read(t, csvOf(t, results)).Runs, len(results.Runs))
		require.NoError(t, results.WriteHTML(io.Discard))
	})
}
