package sweep

import (
	"errors"
	"fmt"
	"strings"
)

// A label is a sweep's plan and problem in one cell. Each row of a file carries
// it, so that any set of rows can be merged or resumed with nothing else at hand.
const labelFormat = "method=%s crossover=%s mutation=%s population=%s seeds=%d generations=%d problem=%s"

func (r *Results) label() string {
	p := r.Plan
	return fmt.Sprintf(labelFormat, p.Method, joinNumbers(p.Crossover), joinNumbers(p.Mutation),
		joinNumbers(p.Population), p.Seeds, p.Generations, r.Problem)
}

func parseLabel(label string) (*Results, error) {
	var r Results
	var crossover, mutation, population string
	var faults [5]error
	p := &r.Plan
	_, faults[0] = fmt.Sscanf(label, labelFormat, &p.Method, &crossover, &mutation, &population, &p.Seeds, &p.Generations, &r.Problem)
	p.Crossover, faults[1] = splitNumbers[float64](crossover)
	p.Mutation, faults[2] = splitNumbers[float64](mutation)
	p.Population, faults[3] = splitNumbers[int](population)
	r.Plan, faults[4] = p.normal()
	if errors.Join(faults[:]...) != nil || r.label() != label || len(r.Problem) != 2*fingerprintBytes {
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
	ours := strings.Fields(label)
	for i, theirs := range strings.Fields(other) {
		if i < len(ours) && ours[i] != theirs {
			differences = append(differences, theirs+", not "+ours[i])
		}
	}
	return fmt.Errorf("the runs are from a different sweep (%s)", strings.Join(differences, "; "))
}
