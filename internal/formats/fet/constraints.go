package fet

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/problem"
)

// translations holds what to do for each supported kind of constraint.
type translations map[string]func(*constraint)

func supported() translations {
	all := translations{
		"BasicCompulsoryTime":  func(*constraint) {}, // clashes are always hard
		"BasicCompulsorySpace": func(*constraint) {},
	}
	for _, part := range []translations{
		timeTranslations(), setTranslations(), countedSetTranslations(), peopleTranslations(), roomTranslations(),
	} {
		maps.Copy(all, part)
	}
	return all
}

func (r *reader) readConstraints(root *etree.Element) {
	constraints := slices.Concat(r.active(root, "Time_Constraints_List"), r.active(root, "Space_Constraints_List"))
	// What counts as a gap depends on breaks and absences, so they go first.
	late := func(c *constraint) int {
		return oneIf(c.kind != "BreakTimes" && !strings.HasSuffix(c.kind, "NotAvailableTimes"))
	}
	slices.SortStableFunc(constraints, func(a, b *constraint) int { return cmp.Compare(late(a), late(b)) })
	constraints = supported().apply(constraints)
	r.settleAbsences()
	r.settleClosures()
	for _, a := range r.activities {
		r.settleRooms(a)
	}
	for _, c := range countedRoomTranslations().apply(constraints) {
		r.unsupported[c.element.Tag]++
	}
	reduceWeights(r.Problem.Rules)
}

// apply translates the constraints that it knows, and returns the rest.
func (known translations) apply(constraints []*constraint) (rest []*constraint) {
	for _, c := range constraints {
		before := len(c.Problem.Rules)
		if translate := known[c.kind]; translate == nil {
			rest = append(rest, c)
		} else if translate(c); c.unread() != "" {
			c.Problem.Rules = c.Problem.Rules[:before]
			c.unsupported[c.unread()+" in "+c.element.Tag]++
		}
	}
	return rest
}

func (r *reader) active(root *etree.Element, list string) []*constraint {
	var constraints []*constraint
	for i, element := range root.FindElements(list + "/*") {
		if !isActive(element) {
			continue
		}
		c := &constraint{
			reader: r, element: element, kind: strings.TrimPrefix(element.Tag, "Constraint"),
			where: fmt.Sprintf("%s, entry %d of %s", element.Tag, i+1, list),
			read:  []string{"Active", "Comments", "Permanently_Locked", "Weight_Percentage"},
		}
		percent, ok := percentage(element)
		switch given := text(element, "Weight_Percentage"); {
		case !ok:
			r.warn("%s: Weight_Percentage %q is not a number, and is taken as 0", c.where, given)
		case !(percent >= 0 && percent <= 100):
			r.fail(c.where, "Weight_Percentage %q is not a number from 0 to 100", given)
		}
		c.weight = weightOf(percent)
		constraints = append(constraints, c)
	}
	return constraints
}

func percentage(constraint *etree.Element) (float64, bool) {
	percent, err := strconv.ParseFloat(strings.Replace(tidy(text(constraint, "Weight_Percentage")), ",", ".", 1), 64)
	return percent, err == nil
}

// weightOf makes soft constraints cost nearly the same, because FET counts
// broken constraints, and lets the percentage decide between equal counts.
func weightOf(percent float64) problem.Weight {
	if percent == 100 {
		return problem.Hard
	}
	return problem.Weight(100 + math.Round(percent/10))
}

// reduceWeights divides the soft weights by what they have in common, so that a
// file with one percentage costs 1 for each broken constraint.
func reduceWeights(rules []problem.Rule) {
	var divisor problem.Weight
	for i := range rules {
		for rest := rules[i].Weight; rest > 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	for i := range rules {
		if rules[i].Weight > 0 {
			rules[i].Weight /= divisor
		}
	}
}
