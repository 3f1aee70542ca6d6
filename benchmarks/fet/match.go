package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"regexp"
	"slices"
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/fet"
	"github.com/jadual-go/jadual/internal/formats/fet/fetcl"
	"github.com/jadual-go/jadual/problem"
)

// verifyLimit is for FET on a locked file, where it has nothing to search for.
const verifyLimit = 20 * time.Second

// match is both programs' runs on one file with one seed.
type match struct {
	name         string
	activities   int
	refusal      error // ours, in which case nothing was run
	seed         uint64
	oursOnly     bool // FET made no timetable to compare with
	theirs, ours run
	hardLeft     int // by our run
	disputes     []error
}

type run struct {
	solved     bool
	firstValid time.Duration // reading the file included
	broken     int           // soft constraints, as FET counts them
}

func (m *match) dispute(format string, args ...any) {
	m.disputes = append(m.disputes, fmt.Errorf("%s, seed %d: %s", m.name, m.seed, fmt.Sprintf(format, args...)))
}

func (s *settings) play(ctx context.Context, in input) ([]match, error) {
	data, err := os.ReadFile(in.path)
	if err != nil {
		return nil, err
	}
	start := time.Now()
	file, refusal := fet.Read(bytes.NewReader(data), fet.Options{})
	if refusal != nil {
		return []match{{name: in.name, refusal: refusal}}, nil
	}
	reading, matches := time.Since(start), make([]match, s.Seeds)
	for i := range matches {
		m := &matches[i]
		*m = match{name: in.name, activities: len(file.Problem.Classes), seed: uint64(i + 1), oursOnly: s.OursOnly}
		if !s.OursOnly {
			if err := s.runTheirs(ctx, m, file, data); err != nil {
				return nil, err
			}
		}
		if err := s.runOurs(ctx, m, file, reading); err != nil {
			return nil, err
		}
	}
	return matches, ctx.Err()
}

func (s *settings) runTheirs(ctx context.Context, m *match, file *fet.File, data []byte) error {
	result, err := fetcl.Run(ctx, data, s.Time, m.seed)
	if err != nil || !result.Solved {
		return err
	}
	m.theirs = run{true, result.Elapsed, result.Broken}
	timetable, err := file.ReadTimetable(bytes.NewReader(result.Activities))
	if err != nil {
		return err
	}
	return m.recount(file.Problem, timetable, "FET's", result.Broken)
}

func (s *settings) runOurs(ctx context.Context, m *match, file *fet.File, reading time.Duration) error {
	searching, stop := context.WithCancel(ctx)
	defer stop()
	options := ga.Options{Time: s.Time, Seed: m.seed, Workers: int(s.Workers)}
	if s.UntilValid {
		options.Observer = func(progress ga.Progress) {
			if progress.Best.Hard == 0 {
				stop()
			}
		}
	}
	result, err := ga.Run(searching, file.Problem, options)
	if err != nil {
		return err
	}
	if m.hardLeft = result.Hard; result.Hard > 0 {
		return nil
	}
	var locked bytes.Buffer
	if err := file.WriteLocked(&locked, result.Timetable); err != nil {
		return err
	}
	verdict, err := verify(ctx, locked.Bytes(), m.seed)
	if err != nil || !verdict.Solved {
		m.dispute("FET rejects our timetable: %s", verdict.Output)
		return err
	}
	m.ours = run{true, reading + result.FirstValid, verdict.Broken}
	// FET may give a room to an activity that we left in none, so it is its timetable that it counted.
	verified, err := file.ReadTimetable(bytes.NewReader(verdict.Activities))
	if err != nil {
		return err
	}
	return m.recount(file.Problem, verified, "our", verdict.Broken)
}

// verify has FET judge a locked file. FET passes a broken soft constraint only by
// chance, so many of weight near 100 can stall it. It then gets them at weight 0,
// which changes neither what it allows nor how many it counts.
func verify(ctx context.Context, locked []byte, seed uint64) (fetcl.Result, error) {
	verdict, err := fetcl.Run(ctx, locked, verifyLimit, seed)
	if err != nil || verdict.Solved || !verdict.TimedOut {
		return verdict, err
	}
	soft := regexp.MustCompile(`(<Weight_Percentage>)\d\d?(\.\d*)?<`)
	return fetcl.Run(ctx, soft.ReplaceAll(locked, []byte("${1}0<")), verifyLimit, seed)
}

// recount holds our checker to FET's verdict on a timetable.
func (m *match) recount(p *problem.Problem, timetable problem.Timetable, whose string, broken int) error {
	unweighted := *p
	unweighted.Rules = slices.Clone(p.Rules)
	for i := range unweighted.Rules {
		unweighted.Rules[i].Weight = min(unweighted.Rules[i].Weight, 1)
	}
	report, err := fitness.Check(&unweighted, timetable)
	switch {
	case err != nil:
	case report.Hard > 0:
		m.dispute("we reject %s timetable, which FET accepts: %s", whose, report.Violations[0].Message)
	case report.Soft[0] != broken:
		m.dispute("in %s timetable we count %d broken soft constraints, and FET %d", whose, report.Soft[0], broken)
	}
	return err
}
