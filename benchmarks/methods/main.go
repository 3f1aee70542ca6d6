// Methods prints the table in docs/methods.md: the four methods on the five
// papers' faculties. Run it from the module's folder:
//
//	go run ./benchmarks/methods
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

func main() {
	limit := flag.Duration("time", 25*time.Second, "the limit of the exact method; the others have their default budgets")
	seed := flag.Uint64("seed", 1, "the seed of each run")
	flag.Parse()

	ctx := context.Background()
	methods := []jadual.Method{jadual.Sequential, jadual.Classic, jadual.Evolve, jadual.Exact}
	fmt.Println("| faculty | `sequential` | `classic` | `evolve` | `exact` |\n|---|---|---|---|---|")
	for _, name := range []string{"upm", "ipb", "iium", "maranatha", "uin"} {
		in, err := jadual.Load(ctx, filepath.Join("examples", name, "tables"), jadual.LoadOptions{})
		if err != nil {
			log.Fatal(err)
		}
		cells := []string{name}
		for _, method := range methods {
			options := jadual.Options{Method: method, Seed: *seed}
			switch method {
			case jadual.Exact:
				options.Time = *limit
			case jadual.Sequential:
				options.Seed = 0
			}
			result, err := jadual.Solve(ctx, in.Problem, options)
			if err != nil {
				log.Fatal(err)
			}
			cells = append(cells, describe(result))
		}
		fmt.Printf("| %s |\n", strings.Join(cells, " | "))
	}
	fmt.Printf("\nSeed %d; %s on %s/%s with %d cores.\n",
		*seed, runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
}

func describe(r *jadual.Result) string {
	soft := strings.ReplaceAll(strings.Trim(fmt.Sprint(r.Soft), "[]"), " ", ", ")
	score := fmt.Sprintf("%d / %s", r.Hard, soft)
	switch {
	case !slices.ContainsFunc(r.Timetable, problem.Meeting.Placed):
		score = "none"
	case r.Stop == ga.StopOptimal:
		score = "**" + score + "**"
	}
	return fmt.Sprintf("%s (%.2f s)", score, r.Elapsed.Seconds())
}
