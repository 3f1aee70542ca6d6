package milp

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Status is what a search has proved.
type Status int

// The statuses.
const (
	Unproved Status = iota
	Optimal
	Infeasible
)

// Solution is the outcome of minimising an objective that is never negative.
type Solution struct {
	Status Status
	Values []int // by Var; nil when no solution was found
	Bound  int   // no solution has a smaller objective
}

var errBrokenValues = errors.New("values that break the constraints")

// readSolution reads CBC's answer. When its preprocessing is cut short CBC
// calls the program infeasible, so that verdict counts only when given in time.
func (p *Program) readSolution(answer, log []byte, objective Expr, cutShort bool) (Solution, error) {
	verdict, table, _ := strings.Cut(string(answer), "\n")
	optimal, stopped := strings.HasPrefix(verdict, "Optimal"), strings.HasPrefix(verdict, "Stopped")
	infeasible := strings.HasPrefix(verdict, "Infeasible") || strings.HasPrefix(verdict, "Integer infeasible")
	switch {
	case infeasible && cutShort:
		return Solution{}, nil
	case infeasible:
		return Solution{Status: Infeasible}, nil
	case !optimal && !stopped && !cutShort:
		return Solution{}, fmt.Errorf("CBC answered %q", verdict)
	}
	values := p.readValues(table)
	switch valid := p.satisfiedBy(values); {
	case valid && optimal:
		return Solution{Optimal, values, objective.Value(values)}, nil
	case valid:
		return Solution{Values: values, Bound: min(readBound(log, objective), objective.Value(values))}, nil
	case optimal && !cutShort:
		return Solution{}, fmt.Errorf("CBC answered %q with %w", verdict, errBrokenValues)
	}
	return Solution{Bound: readBound(log, objective)}, nil
}

// readValues reads lines of position, name, value and reduced cost. Variables
// at 0 may be left out.
func (p *Program) readValues(table string) []int {
	named := map[string]int{}
	for line := range strings.Lines(table) {
		if fields := strings.Fields(strings.TrimPrefix(line, "**")); len(fields) >= 3 {
			if value, err := strconv.ParseFloat(fields[2], 64); err == nil {
				named[fields[1]] = int(math.Round(value))
			}
		}
	}
	values := make([]int, len(p.variables))
	for v := range values {
		values[v] = named[p.variables[v].name]
	}
	return values
}

func (p *Program) satisfiedBy(values []int) bool {
	for v, value := range values {
		if value < 0 || value > p.variables[v].most {
			return false
		}
	}
	for _, r := range p.rows {
		if value := r.expr.Value(values); value > 0 || r.equal && value != 0 {
			return false
		}
	}
	return true
}

// readBound takes the best bound in CBC's log: that of the relaxation, or of
// the unfinished search.
func readBound(log []byte, objective Expr) int {
	pattern := regexp.MustCompile(`(?m)^(?:Continuous objective value is|Lower bound:) +(\S+)`)
	bound := 0
	for _, match := range pattern.FindAllSubmatch(log, -1) {
		if value, err := strconv.ParseFloat(string(match[1]), 64); err == nil && math.Abs(value) < 1e15 {
			rounding := 1e-3 + 1e-5*math.Abs(value) // the log has six digits
			bound = max(bound, int(math.Ceil(value-rounding))+objective.constant)
		}
	}
	return bound
}

func lastLine(log []byte) []byte {
	log = bytes.TrimSpace(log)
	return log[bytes.LastIndexByte(log, '\n')+1:]
}
