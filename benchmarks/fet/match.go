package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/fet"
	"github.com/jadual-go/jadual/internal/formats/fet/fetcl"
)

// verifyLimit is for FET on a locked file, where it has nothing to search for.
const verifyLimit = 20 * time.Second

// match is both programs' runs on one file.
type match struct {
	name         string
	activities   int
	refusal      error // ours, in which case nothing was run
	seeds        int
	theirs, ours side
	disputes     []error
}

// side holds the runs that ended with a valid timetable.
type side struct {
	firstValid []time.Duration // reading the file included
	broken     []int           // soft constraints, as FET counts them
}

func (s *side) add(firstValid time.Duration, broken int) {
	s.firstValid, s.broken = append(s.firstValid, firstValid), append(s.broken, broken)
}

func (s *settings) play(ctx context.Context, path string) (match, error) {
	m := match{name: strings.TrimSuffix(filepath.Base(path), ".fet"), seeds: int(s.Seeds)}
	data, err := os.ReadFile(path)
	if err != nil {
		return m, err
	}
	start := time.Now()
	file, refusal := fet.Read(bytes.NewReader(data), fet.Options{})
	if m.refusal = refusal; refusal != nil {
		return m, nil
	}
	reading := time.Since(start)
	m.activities = len(file.Problem.Classes)
	for seed := uint64(1); seed <= uint64(s.Seeds); seed++ {
		if err := s.runTheirs(ctx, &m, file, data, seed); err != nil {
			return m, err
		}
		if err := s.runOurs(ctx, &m, file, reading, seed); err != nil {
			return m, err
		}
	}
	return m, ctx.Err()
}

func (s *settings) runTheirs(ctx context.Context, m *match, file *fet.File, data []byte, seed uint64) error {
	result, err := fetcl.Run(ctx, data, s.Time, seed)
	if err != nil || !result.Solved {
		return err
	}
	m.theirs.add(result.Elapsed, result.Broken)
	timetable, err := file.ReadTimetable(bytes.NewReader(result.Activities))
	if err != nil {
		return err
	}
	report, err := fitness.Check(file.Problem, timetable)
	if report.Hard > 0 {
		m.disputes = append(m.disputes, fmt.Errorf("%s, seed %d: we reject FET's timetable: %s", m.name, seed, report.Violations[0].Message))
	}
	return err
}

func (s *settings) runOurs(ctx context.Context, m *match, file *fet.File, reading time.Duration, seed uint64) error {
	result, err := ga.Run(ctx, file.Problem, ga.Options{Time: s.Time, Seed: seed, Workers: int(s.Workers)})
	if err != nil || result.Hard > 0 {
		return err
	}
	var locked bytes.Buffer
	if err := file.WriteLocked(&locked, result.Timetable); err != nil {
		return err
	}
	verdict, err := fetcl.Run(ctx, locked.Bytes(), verifyLimit, seed)
	if verdict.Solved {
		m.ours.add(reading+result.FirstValid, verdict.Broken)
	} else {
		m.disputes = append(m.disputes, fmt.Errorf("%s, seed %d: FET rejects our timetable: %s", m.name, seed, verdict.Output))
	}
	return err
}
