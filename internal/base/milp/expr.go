package milp

import (
	"cmp"
	"slices"
)

// Var is a position among a Program's variables.
type Var int32

// Expr is a linear expression. Its zero value is 0. Only Add changes one, so
// call it only on an expression that nothing else holds.
type Expr struct {
	terms    []term
	constant int
}

type term struct {
	variable Var
	factor   int
}

// Const is the expression with no variable.
func Const(n int) Expr { return Expr{constant: n} }

// Expr is the variable alone.
func (v Var) Expr() Expr { return Expr{terms: []term{{v, 1}}} }

// Sum adds expressions.
func Sum(parts ...Expr) Expr {
	var sum Expr
	for _, part := range parts {
		sum.Add(1, part)
	}
	return sum
}

// Add adds factor × other in place.
func (e *Expr) Add(factor int, other Expr) {
	if factor == 0 {
		return
	}
	e.constant += factor * other.constant
	for _, t := range other.terms {
		e.terms = append(e.terms, term{t.variable, factor * t.factor})
	}
}

// Minus is e − other.
func (e Expr) Minus(other Expr) Expr {
	difference := Sum(e)
	difference.Add(-1, other)
	return difference
}

// Plus is e + n.
func (e Expr) Plus(n int) Expr { return Expr{slices.Clip(e.terms), e.constant + n} }

// Times is factor × e.
func (e Expr) Times(factor int) Expr {
	var product Expr
	product.Add(factor, e)
	return product
}

// Not is 1 − e, for an expression that is 0 or 1.
func (e Expr) Not() Expr { return Const(1).Minus(e) }

// IsZero reports whether nothing was ever added to e.
func (e Expr) IsZero() bool { return len(e.terms) == 0 && e.constant == 0 }

// Value evaluates e, given a value for each variable.
func (e Expr) Value(values []int) int {
	value := e.constant
	for _, t := range e.terms {
		value += t.factor * values[t.variable]
	}
	return value
}

// merged has each variable at most once, as the LP format requires.
func (e Expr) merged() Expr {
	sorted := slices.Clone(e.terms)
	slices.SortFunc(sorted, func(a, b term) int { return cmp.Compare(a.variable, b.variable) })
	terms := sorted[:0]
	for _, t := range sorted {
		if n := len(terms); n > 0 && terms[n-1].variable == t.variable {
			terms[n-1].factor += t.factor
		} else {
			terms = append(terms, t)
		}
	}
	return Expr{slices.DeleteFunc(terms, func(t term) bool { return t.factor == 0 }), e.constant}
}
