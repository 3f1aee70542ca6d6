package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/base/fingerprint"
)

// labelKeys ends with the problem, so that a label cut short is known by it.
const labelKeys = "method crossover mutation population seeds generations work " +
	"crossover_operator mutation_operator selection problem"

// label is a sweep's plan and problem in one cell. Each row of a file carries it,
// so that any set of rows can be merged or resumed with nothing else at hand.
func (r *Results) label() string {
	p := r.Plan
	ifSet := func(n int) string {
		if n == 0 {
			return ""
		}
		return strconv.Itoa(n)
	}
	values := []string{
		string(p.Method), joinNumbers(p.Crossover), joinNumbers(p.Mutation), joinNumbers(p.Population),
		ifSet(p.Seeds), ifSet(p.Generations), ifSet(p.Work), strings.Join(p.CrossoverOperators, ";"),
		strings.Join(p.MutationOperators, ";"), strings.Join(p.Selections, ";"), r.Problem,
	}
	var fields []string
	for i, key := range strings.Fields(labelKeys) {
		if values[i] != "" {
			fields = append(fields, key+"="+values[i])
		}
	}
	return strings.Join(fields, " ")
}

func labelValues(label string) map[string]string {
	values := map[string]string{}
	for field := range strings.FieldsSeq(label) {
		key, value, _ := strings.Cut(field, "=")
		values[key] = value
	}
	return values
}

func parseLabel(label string) (*Results, error) {
	values := labelValues(label)
	names := func(key string) []string {
		return strings.FieldsFunc(values[key], func(r rune) bool { return r == ';' })
	}
	whole := func(key string) int {
		n, _ := strconv.Atoi(values[key]) // a faulty one is not written back as it was
		return n
	}
	p := Plan{
		Method: ga.Method(values["method"]), Seeds: whole("seeds"),
		Generations: whole("generations"), Work: whole("work"),
		CrossoverOperators: names("crossover_operator"), MutationOperators: names("mutation_operator"),
		Selections: names("selection"),
	}
	r := Results{Problem: values["problem"]}
	var faults [4]error
	p.Crossover, faults[0] = splitNumbers[float64](values["crossover"])
	p.Mutation, faults[1] = splitNumbers[float64](values["mutation"])
	p.Population, faults[2] = splitNumbers[int](values["population"])
	r.Plan, faults[3] = p.normal()
	if errors.Join(faults[:]...) != nil || r.label() != label || len(r.Problem) != 2*fingerprint.Bytes {
		return nil, fmt.Errorf("%q does not describe a sweep", label)
	}
	return &r, nil
}

// sameSweep names what differs between two labels.
func sameSweep(label, other string) error {
	if label == other {
		return nil
	}
	var differences []string
	ours, theirs := labelValues(label), labelValues(other)
	for key := range strings.FieldsSeq(labelKeys) {
		if ours[key] != theirs[key] {
			differences = append(differences,
				fmt.Sprintf("%s=%s, not %[1]s=%[3]s", key, cmp.Or(theirs[key], "none"), cmp.Or(ours[key], "none")))
		}
	}
	return fmt.Errorf("the runs are from a different sweep (%s)", strings.Join(differences, "; "))
}
