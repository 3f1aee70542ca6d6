package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

// unknown prints as a dash, and makes any mean that includes it unknown too.
var unknown = math.NaN()

type table struct {
	out         io.Writer
	hasBaseline bool
	trials      []trial
}

func (t *table) line(baseline string, cells ...string) {
	if t.hasBaseline {
		cells = append(cells, baseline)
	}
	fmt.Fprintln(t.out, "|", strings.Join(cells, " | "), "|")
}

func (t *table) heading(second string) {
	names := []string{
		"instance", second, "hard", "cost", "best known", "gap", "first clash-free s", "M moves/s", "peak MiB", "seconds",
		"overrun s",
	}
	t.line("baseline", names...)
	t.line("--:", append([]string{"---"}, slices.Repeat([]string{"--:"}, len(names)-1)...)...)
}

func (t *table) header() { t.heading("seed") }

func (t *table) add(finished trial) {
	t.trials = append(t.trials, finished)
	t.row(finished.name, int(finished.seed), "%.0f", finished)
}

func (t *table) row(name string, count int, costFormat string, r trial) {
	t.line(figure(costFormat, r.baseline), name, fmt.Sprint(count), figure(costFormat, r.hard), figure(costFormat, r.cost),
		figure(costFormat, r.best), gap(r.cost, r.best), figure("%.3f", r.firstValid), figure("%.1f", r.moveRate),
		figure("%.0f", r.memory), figure("%.2f", r.seconds), figure("%.2f", r.overrun))
}

func (t *table) summary(instances []instance) {
	if len(t.trials) == 0 {
		return
	}
	fmt.Fprint(t.out, "\nMeans, but for memory and overrun, which are the largest:\n\n")
	t.heading("runs")
	for _, in := range instances {
		if own := slices.DeleteFunc(slices.Clone(t.trials), func(r trial) bool { return r.path != in.path }); len(own) > 0 {
			t.row(in.name, len(own), "%.1f", summarise(own))
		}
	}
	all := summarise(t.trials)
	t.row("**all**", len(t.trials), "%.1f", all)
	if all.baseline > 0 {
		fmt.Fprintf(t.out, "\nTotal cost is %.3f times the baseline's.\n", all.cost/all.baseline)
	}
}

func summarise(trials []trial) (sum trial) {
	n := float64(len(trials))
	for _, r := range trials {
		sum.hard += r.hard / n
		sum.cost += r.cost / n
		sum.best += r.best / n
		sum.baseline += r.baseline / n
		sum.firstValid += r.firstValid / n
		sum.moveRate += r.moveRate / n
		sum.seconds += r.seconds / n
		sum.memory, sum.overrun = max(sum.memory, r.memory), max(sum.overrun, r.overrun)
	}
	return sum
}

// gap is a share of the best known cost, or a difference where that is 0.
func gap(cost, best float64) string {
	if best == 0 {
		return fmt.Sprintf("%+.1f", cost)
	}
	return figure("%+.1f%%", 100*(cost-best)/best)
}

func figure(format string, value float64) string {
	if math.IsNaN(value) {
		return "-"
	}
	return fmt.Sprintf(format, value)
}
