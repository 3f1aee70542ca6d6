package incremental

import (
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// pairShape is a rule between each listed class and the one ahead of it.
type pairShape struct {
	count     func(ahead, class []held) int // each in order of time
	withFirst bool                          // compares with the first class listed instead
	ties      bool                          // holds only while the two move as one
}

// pairRule has no count for a kind of another shape.
func pairRule(ix *index.Index, rule *index.Rule) pairShape {
	switch rule.Kind {
	case problem.Together:
		return pairShape{withFirst: true, ties: true, count: func(first, class []held) (count int) {
			for i := range min(len(first), len(class)) {
				count += ofOne(first[i].Start != class[i].Start)
			}
			return count
		}}
	case problem.Before:
		return pairShape{count: func(ahead, class []held) int {
			return ofOne(len(ahead) > 0 && len(class) > 0 && class[0].Start < ahead[0].end)
		}}
	case problem.Consecutive:
		return pairShape{ties: true, count: func(ahead, class []held) int {
			return ofOne(len(ahead) > 0 && len(class) > 0 && !resumes(ix, rule, ahead[0].end, class[0].Start))
		}}
	default:
		return pairShape{}
	}
}

// resumes reports whether a start lies at or after an end, with no break and
// none of the rule's periods between them.
func resumes(ix *index.Index, rule *index.Rule, end, start problem.PeriodID) bool {
	last, between := &ix.Periods[end-1], int(start-end)
	return between >= 0 && last.Run > between+1 && rule.When[last.Day]>>(last.Position+1)&(1<<between-1) == 0
}
