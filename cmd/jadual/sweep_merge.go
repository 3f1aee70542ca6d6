package main

import (
	"errors"
	"fmt"

	"github.com/jadual-go/jadual/sweep"
)

// merge may write over one of its inputs, since it keeps every run that it read.
func (c *sweepCmd) merge(con *console) error {
	unlock, err := claimOutputs(con, c.Output, "")
	if err != nil {
		return err
	}
	defer unlock()
	var faults []error
	var parts []*sweep.Results
	for _, path := range c.Input {
		part, err := readRuns(path)
		if faults = append(faults, err); err != nil || len(part.Runs) == 0 {
			continue
		}
		if parts = append(parts, part); len(parts) > 1 {
			if _, _, err := sweep.Merge(parts[0], part); err != nil {
				faults = append(faults, fmt.Errorf("%s: %w", path, err))
			}
		}
	}
	if err := errors.Join(faults...); err != nil {
		return err
	}
	results, repeated, err := sweep.Merge(parts...)
	if err != nil {
		return err
	}
	if err := c.report(con, results); err != nil {
		return err
	}
	missing := results.Missing()
	for _, trial := range missing {
		con.notef("missing: %v", trial)
	}
	for _, trial := range repeated {
		con.notef("repeated, and kept once: %v", trial)
	}
	if len(missing)+len(repeated) > 0 {
		return errHard
	}
	return nil
}
