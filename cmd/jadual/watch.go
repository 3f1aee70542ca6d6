package main

import (
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/report"
)

// watch tells the user how a search is going. While it runs, the console is
// reached only through it.
type watch struct {
	limit       time.Duration // of the whole command, or 0
	individuals bool
	stop        func()

	mutex  sync.Mutex
	con    *console
	latest ga.Generation
	end    time.Time // as expected, or zero
}

func startWatch(con *console, limit time.Duration, individuals bool) *watch {
	const refresh = 200 * time.Millisecond
	w := &watch{con: con, limit: limit, individuals: individuals}
	if limit > 0 {
		w.end = con.started.Add(limit)
	}
	ticker, stopped := time.NewTicker(refresh), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				w.show()
			case <-stopped:
				return
			}
		}
	}()
	w.stop = func() {
		stopped <- struct{}{}
		ticker.Stop()
		con.status("")
	}
	return w
}

func (w *watch) show() {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	left := time.Duration(-1)
	if !w.end.IsZero() {
		left = max(0, time.Until(w.end))
	}
	w.con.status(statusLine(w.latest, time.Since(w.con.started), left))
}

// statusLine takes a negative time left for one that is unknown.
func statusLine(latest ga.Generation, elapsed, left time.Duration) string {
	line := "searching"
	if latest.Number > 0 {
		soft := strings.ReplaceAll(strings.Trim(fmt.Sprint(latest.Best.Soft), "[]"), " ", ", ")
		line = fmt.Sprintf("generation %d   best: hard %d, cost %s", latest.Number, latest.Best.Hard, soft)
		if latest.Diversity > 0 {
			line += fmt.Sprintf("   diversity %.0f%%", 100*latest.Diversity)
		}
	}
	if left < 0 {
		return fmt.Sprintf("%s   %v so far", line, elapsed.Round(time.Second))
	}
	return fmt.Sprintf("%s   %v left", line, left.Round(time.Second))
}

func (w *watch) notef(format string, args ...any) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.con.notef(format, args...)
}

func (w *watch) observe(p ga.Progress) {
	if w.individuals {
		w.notef("%s", individualsTable(p))
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.latest = p.Generation
	if p.Done > 0 {
		w.end = time.Now().Add(timeLeft(p))
	}
	if deadline := w.con.started.Add(w.limit); w.limit > 0 && w.end.After(deadline) {
		w.end = deadline
	}
}

// timeLeft extrapolates from the share of the budget spent, up to a year.
func timeLeft(p ga.Progress) time.Duration {
	const year = 365 * 24 * time.Hour
	return time.Duration(min(float64(p.Elapsed+1)*(1-p.Done)/p.Done, float64(year)))
}

// individualsTable is the UPM paper's report of one generation.
func individualsTable(p ga.Progress) string {
	var text strings.Builder
	fmt.Fprintf(&text, "Generation %d\n%10s %10s %10s %8s\n", p.Number, "individual", "KFK", "KFO", "KR")
	kr := fitness.KR(p.Scores, p.Ceiling)
	for i, score := range p.Scores {
		fmt.Fprintf(&text, "%10d %10d %10d %8.4f\n", i+1, score.KFK(p.Ceiling), score.KFO(), kr[i])
	}
	fmt.Fprintf(&text, "%10s %10.1f %10.1f\n", "mean", float64(p.Ceiling)-p.MeanKFO, p.MeanKFO)
	fmt.Fprintf(&text, "%10s %10.3f\n", "diversity", p.Diversity)
	return text.String()
}

func (w *watch) proved(reasons []advice.Reason) {
	w.notef("No timetable can keep every hard rule:")
	for _, reason := range reasons {
		w.notef("- %s", report.Harmless(reason.Message))
		for _, remedy := range reason.Remedies {
			w.notef("    %s", report.Harmless(remedy))
		}
	}
}
