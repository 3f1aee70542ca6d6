// Rates repeats the study in docs/rates.md. It changes one thing at a time, and prints
// a table with a column for each input. The figures depend on the seeds alone.
//
//	go run ./benchmarks/rates classic examples/maranatha/tables examples/iium/tables
package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/alecthomas/kong"
	"gonum.org/v1/gonum/stat"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/sweep"
)

type settings struct {
	Method  ga.Method `arg:"" enum:"classic,evolve" help:"classic or evolve."`
	Inputs  []string  `arg:"" help:"The problems."`
	Seeds   int       `default:"10" help:"Runs of each setting."`
	Work    int       `default:"4000" help:"Children in each run."`
	Workers int       `help:"Runs at a time; one for each core by default."`
}

// variant is a method's usual setting with one thing changed.
type variant struct {
	name string
	sweep.Setting
}

type variants []variant

func (v *variants) crossovers(rate float64, names string) {
	for name := range strings.FieldsSeq(names) {
		s := (*v)[0].Setting
		s.CrossoverOperator, s.Crossover = name, rate
		*v = append(*v, variant{fmt.Sprint("crossover `", name, "` at ", rate), s})
	}
}

func (v *variants) mutations(rate float64, names string) {
	for name := range strings.FieldsSeq(names) {
		s := (*v)[0].Setting
		s.MutationOperator, s.Mutation = name, rate
		*v = append(*v, variant{fmt.Sprint("mutation `", name, "` at ", rate), s})
	}
}

func (v *variants) selections(names string) {
	for name := range strings.FieldsSeq(names) {
		s := (*v)[0].Setting
		s.Selection = name
		*v = append(*v, variant{"selection `" + name + "`", s})
	}
}

func (v *variants) population(size int) {
	s := (*v)[0].Setting
	s.Population = size
	*v = append(*v, variant{fmt.Sprint("population ", size), s})
}

func variantsOf(method ga.Method) (v variants) {
	if method == ga.Classic {
		v = variants{{"the paper's", sweep.Setting{Crossover: 0.8, Mutation: 0.2, Population: 40}}}
		v.crossovers(0, "point")
		v.crossovers(0.8, "day uniform class partition")
		v.mutations(0.05, "swap")
		v.mutations(1, "swap move room days scramble")
		v.selections("tournament rank")
		v.population(10)
		return v
	}
	v = variants{{"no crossover or mutation", sweep.Setting{Population: 4}}}
	v.crossovers(1, "regions")
	v.crossovers(0.1, "day")
	v.crossovers(0.8, "day point uniform class partition")
	v.mutations(0.2, "swap days")
	v.selections("tournament")
	v.population(1)
	return v
}

func main() {
	var s settings
	parsed := kong.Parse(&s, kong.Description("Compare operators and rates at equal work."))
	parsed.FatalIfErrorf(s.study(context.Background()))
}

func (s *settings) study(ctx context.Context) error {
	var problems []*problem.Problem
	header := "| mean KFO |"
	for _, path := range s.Inputs {
		in, err := jadual.Load(ctx, path, jadual.LoadOptions{})
		if err != nil {
			return err
		}
		problems, header = append(problems, in.Problem), header+" "+path+" |"
	}
	fmt.Printf("%s\n|---|%s\n", header, strings.Repeat("--:|", len(problems)))
	for _, v := range variantsOf(s.Method) {
		row := "| " + v.name + " |"
		for _, p := range problems {
			results, err := sweep.Run(ctx, p, s.plan(v.Setting), sweep.Options{Workers: s.Workers})
			if err != nil {
				return err
			}
			var costs []float64
			for _, run := range results.Runs {
				costs = append(costs, float64(run.Score.KFO()))
			}
			mean, deviation := stat.MeanStdDev(costs, nil)
			row += fmt.Sprintf(" %.1f ± %.1f |", mean, stat.StdErr(deviation, float64(len(costs))))
		}
		fmt.Println(row)
	}
	return nil
}

func (s *settings) plan(v sweep.Setting) sweep.Plan {
	return sweep.Plan{
		Method: s.Method, Seeds: s.Seeds, Work: s.Work,
		Crossover: []float64{v.Crossover}, Mutation: []float64{v.Mutation}, Population: []int{v.Population},
		CrossoverOperators: strings.Fields(v.CrossoverOperator), MutationOperators: strings.Fields(v.MutationOperator),
		Selections: strings.Fields(v.Selection),
	}
}
