// Rates repeats the study in docs/rates.md: it prints the tables and draws the
// pictures. The figures depend on the seeds alone. Run it from the module's folder:
//
//	go run ./benchmarks/rates
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/sweep"
)

func main() {
	pictures := flag.String("pictures", filepath.Join("docs", "img"), "the folder for rates-NAME.png")
	seeds := flag.Int("seeds", 20, "seeds for each setting")
	generations := flag.Int("generations", 100, "the limit of each run")
	flag.Parse()

	names := flag.Args()
	if len(names) == 0 {
		names = []string{"upm", "iium", "maranatha"}
	}
	plan := sweep.Plan{
		Method: ga.Classic, Crossover: []float64{0, 0.4, 0.8}, Mutation: []float64{0.05, 0.2, 0.5, 1},
		Population: []int{40}, Seeds: *seeds, Generations: *generations,
	}
	for _, name := range names {
		if err := study(context.Background(), name, plan, *pictures); err != nil {
			log.Fatal(err)
		}
	}
}

func study(ctx context.Context, name string, plan sweep.Plan, pictures string) error {
	in, err := jadual.Load(ctx, filepath.Join("examples", name, "tables"), jadual.LoadOptions{})
	if err != nil {
		return err
	}
	results, err := sweep.Run(ctx, in.Problem, plan, sweep.Options{})
	if err != nil {
		return err
	}
	fmt.Printf("## %s\n\n```\n", name)
	if err := results.Summary().WriteText(os.Stdout); err != nil {
		return err
	}
	fmt.Printf("```\n\n![The pictures of the sweep on %s](img/rates-%s.png)\n\n", name, name)
	return atomicfile.Write(filepath.Join(pictures, "rates-"+name+".png"), results.WritePNG)
}
