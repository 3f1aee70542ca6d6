// Package milp builds integer programs, writes them in the LP format, and
// solves them with CBC. Every variable is a whole number from 0 to a bound.
package milp

import "strconv"

// Program is a set of variables and constraints. Its zero value is empty.
type Program struct {
	variables []variable
	rows      []row
	terms     int
}

type variable struct {
	name string
	most int
}

// row is the constraint expr ≤ 0, or expr = 0.
type row struct {
	expr  Expr
	equal bool
}

// Size counts the variables and the terms of all constraints.
func (p *Program) Size() int { return len(p.variables) + p.terms }

// Named adds a variable from 0 to most. The name must be unique, and made of
// ASCII letters, digits and underscores.
func (p *Program) Named(name string, most int) Var {
	p.variables = append(p.variables, variable{name, most})
	return Var(len(p.variables) - 1)
}

// New adds a variable from 0 to most.
func (p *Program) New(most int) Expr {
	return p.Named("y"+strconv.Itoa(len(p.variables)), most).Expr()
}

// Most is a value that e cannot exceed, judged by its variables' bounds.
func (p *Program) Most(e Expr) int {
	most := e.constant
	for _, t := range e.terms {
		most += max(0, t.factor) * p.variables[t.variable].most
	}
	return most
}

// AtMost requires a ≤ b.
func (p *Program) AtMost(a, b Expr) {
	if difference := a.Minus(b).merged(); p.Most(difference) > 0 {
		p.add(row{expr: difference})
	}
}

// Equal requires a = b.
func (p *Program) Equal(a, b Expr) {
	if difference := a.Minus(b).merged(); !difference.IsZero() {
		p.add(row{difference, true})
	}
}

func (p *Program) add(r row) {
	if len(r.expr.terms) == 0 {
		// A contradiction between constants; the format needs a variable to say it with.
		r.expr.Add(1, p.New(0))
	}
	p.rows = append(p.rows, r)
	p.terms += len(r.expr.terms)
}

// Excess is at least 0 and at least each of the expressions, so that a
// minimised cost makes it equal to the largest.
func (p *Program) Excess(expressions ...Expr) Expr {
	most := 0
	for _, e := range expressions {
		most = max(most, p.Most(e))
	}
	if most == 0 {
		return Expr{}
	}
	excess := p.New(most)
	for _, e := range expressions {
		p.AtMost(e, excess)
	}
	return excess
}

// Any is exactly 1 when count, which is from 0 to most, is positive.
func (p *Program) Any(count Expr, most int) Expr {
	if most = min(most, p.Most(count)); most <= 1 {
		return count
	}
	positive := p.New(1)
	p.AtMost(positive, count)
	p.AtMost(count, positive.Times(most))
	return positive
}

// Steps spells out a count from 0 to most: step k is exactly 1 when count > k.
func (p *Program) Steps(count Expr, most int) []Expr {
	if most = min(most, p.Most(count)); most <= 1 {
		return []Expr{count}
	}
	steps := make([]Expr, most)
	for k := range steps {
		steps[k] = p.New(1)
		if k > 0 {
			p.AtMost(steps[k], steps[k-1])
		}
	}
	p.Equal(Sum(steps...), count)
	return steps
}
