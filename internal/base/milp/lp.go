package milp

import (
	"bufio"
	"fmt"
	"io"
)

// termsPerLine keeps lines under the 255 characters that some solvers read.
const termsPerLine = 5

// WriteLP writes the program in the CPLEX LP format, to minimise the objective.
// Solvers disagree about a constant in the objective, so it is left out.
func (p *Program) WriteLP(w io.Writer, objective Expr, comments ...string) error {
	out := bufio.NewWriter(w)
	var line []byte
	flush := func() error {
		_, err := out.Write(line)
		line = line[:0]
		return err
	}
	for _, comment := range comments {
		line = fmt.Appendf(line, "\\ %s\n", comment)
	}
	line = p.appendTerms(append(line, "Minimize\n cost:"...), p.withUnused(objective.merged()))
	line = append(line, "\nSubject To\n"...)
	for i, r := range p.rows {
		relation := "<="
		if r.equal {
			relation = "="
		}
		line = p.appendTerms(fmt.Appendf(line, " r%d:", i+1), r.expr.terms)
		line = fmt.Appendf(line, " %s %d\n", relation, -r.expr.constant)
		if err := flush(); err != nil {
			return err
		}
	}
	line = p.appendDomains(line)
	if err := flush(); err != nil {
		return err
	}
	return out.Flush()
}

// withUnused gives the objective's terms, and a term of 0 for each variable
// that appears nowhere else: readers reject the bounds of an unknown variable.
func (p *Program) withUnused(objective Expr) []term {
	used := make([]bool, len(p.variables))
	for _, r := range append([]row{{expr: objective}}, p.rows...) {
		for _, t := range r.expr.terms {
			used[t.variable] = true
		}
	}
	terms := objective.terms
	for v := range used {
		if !used[v] {
			terms = append(terms, term{Var(v), 0})
		}
	}
	if len(terms) == 0 && len(used) > 0 {
		return []term{{}}
	}
	return terms
}

func (p *Program) appendTerms(line []byte, terms []term) []byte {
	for i, t := range terms {
		if i > 0 && i%termsPerLine == 0 {
			line = append(line, "\n  "...)
		}
		sign := '+'
		if t.factor < 0 {
			sign = '-'
		}
		line = fmt.Appendf(line, " %c %d %s", sign, max(t.factor, -t.factor), p.variables[t.variable].name)
	}
	return line
}

func (p *Program) appendDomains(line []byte) []byte {
	line = append(line, "Bounds\n"...)
	for _, v := range p.variables {
		line = fmt.Appendf(line, " 0 <= %s <= %d\n", v.name, v.most)
	}
	line = append(line, "Generals\n"...)
	for _, v := range p.variables {
		line = fmt.Appendf(line, " %s\n", v.name)
	}
	return append(line, "End\n"...)
}
