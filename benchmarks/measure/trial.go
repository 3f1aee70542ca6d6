package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/jadual-go/jadual/benchmarks/internal/peak"
	"github.com/jadual-go/jadual/fitness"
)

// trial is one instance on one seed. A figure that does not apply is unknown.
type trial struct {
	instance
	seed                         uint
	hard, cost, baseline         float64
	firstValid, seconds, overrun float64
	moveRate                     float64 // millions a second
	memory                       float64 // peak resident MiB
}

// answer is the part of --json that is measured.
type answer struct {
	fitness.Score
	Moves      float64 `json:"moves"`
	FirstValid float64 `json:"first_valid_seconds"`
}

func (s *settings) run(ctx context.Context, in instance, seed uint) (trial, error) {
	t := trial{instance: in, seed: seed, baseline: unknown, firstValid: unknown, overrun: unknown}
	dir, err := os.MkdirTemp(s.scratch, "")
	if err != nil {
		return t, err
	}
	if err := s.solve(ctx, &t, filepath.Join(dir, "timetable.csv")); err != nil || s.Baseline == "" {
		return t, err
	}
	t.baseline, err = s.baseline(ctx, &t, filepath.Join(dir, "baseline.sol"))
	return t, err
}

func (s *settings) solve(ctx context.Context, t *trial, timetable string) error {
	args := []string{"solve", t.path, "-o", timetable, "--seed", fmt.Sprint(t.seed)}
	if s.Time > 0 {
		args = append(args, "--time", s.Time.String())
	}
	if s.Workers > 0 {
		args = append(args, "--workers", fmt.Sprint(s.Workers))
	}
	claimed, used, err := s.jadual(ctx, append(args, strings.Fields(s.Flags)...)...)
	if err != nil {
		return err
	}
	checked, _, err := s.jadual(ctx, "check", t.path, timetable)
	if err != nil {
		return err
	}
	if checked.Compare(claimed.Score) != 0 {
		return fmt.Errorf("solve reports %v, but its timetable scores %v", claimed.Score, checked.Score)
	}
	t.hard, t.cost = float64(checked.Hard), softCost(checked.Score)
	t.seconds, t.memory, t.moveRate = used.seconds, used.memory, claimed.Moves/used.seconds/1e6
	if checked.Hard == 0 {
		t.firstValid = claimed.FirstValid
	}
	if s.Time > 0 {
		t.overrun = max(0, used.seconds-s.Time.Seconds())
	}
	return nil
}

func softCost(score fitness.Score) float64 { return float64(fitness.Score{Soft: score.Soft}.KFO()) }

func (s *settings) baseline(ctx context.Context, t *trial, solution string) (float64, error) {
	fill := strings.NewReplacer("{file}", t.path, "{time}", s.Time.String(), "{seconds}", fmt.Sprint(s.Time.Seconds()),
		"{seed}", fmt.Sprint(t.seed), "{out}", solution)
	words := strings.Fields(s.Baseline)
	if len(words) == 0 {
		return 0, fmt.Errorf("the baseline %q is no command", s.Baseline)
	}
	for i, word := range words {
		words[i] = fill.Replace(word)
	}
	output, err := exec.CommandContext(ctx, words[0], words[1:]...).Output()
	if err != nil {
		return 0, fmt.Errorf("baseline: %w", err)
	}
	if !strings.Contains(s.Baseline, "{out}") {
		return printedCost(string(output))
	}
	checked, _, err := s.jadual(ctx, "check", t.path, solution)
	return float64(checked.KFO()), err
}

func printedCost(output string) (float64, error) {
	output = strings.TrimSpace(output)
	line := output[strings.LastIndex(output, "\n")+1:]
	if words := strings.Fields(line); len(words) > 0 {
		if cost, err := strconv.ParseFloat(words[0], 64); err == nil {
			return cost, nil
		}
	}
	return 0, fmt.Errorf("the baseline's last line, %q, does not start with a cost", line)
}

type usage struct{ seconds, memory float64 }

// jadual runs a command with --json. Status 1, for broken hard rules, is an answer.
func (s *settings) jadual(ctx context.Context, args ...string) (a answer, used usage, err error) {
	if s.Formulation != "" {
		args = append(args, "--formulation", s.Formulation)
	}
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, s.Jadual, append(args, "--json")...)
	cmd.Stderr = &stderr
	started := time.Now()
	output, err := cmd.Output()
	if err != nil && cmd.ProcessState.ExitCode() != 1 {
		return a, used, fmt.Errorf("jadual %s: %w\n%s", args[0], err, &stderr)
	}
	used = usage{time.Since(started).Seconds(), peak.MiB(cmd.ProcessState)}
	err = json.Unmarshal(output, &a)
	return a, used, err
}
