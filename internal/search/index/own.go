package index

import (
	"math"
	"sync/atomic"

	"github.com/jadual-go/jadual/problem"
)

// MostOwnCount is the most that one call of a program's own count is taken to
// return, so that a weighted sum of many cannot overflow.
const MostOwnCount = math.MaxInt32

// ownCount binds a program's count to whom it judges. It is nil for a rule of the catalogue.
func ownCount(source *problem.Rule, who problem.Target) func([]problem.Meeting) int {
	if !source.Own() {
		return nil
	}
	return func(meetings []problem.Meeting) int {
		switch {
		case len(meetings) == 0:
			return 0
		case source.Count != nil:
			return min(source.Count(meetings), MostOwnCount)
		case source.Scope == problem.EachClass:
			key := meetings[0].ClassKey
			class := problem.Target{Kind: problem.ForCourse, Name: key.Course, Section: key.Section, Part: key.Part}
			return min(source.CountFor(class, meetings), MostOwnCount)
		}
		return min(source.CountFor(who, meetings), MostOwnCount)
	}
}

func (ix *Index) oneForEachHolder(rule Rule) (each []Rule) {
	for _, h := range rule.Holders {
		one, holder := rule, &ix.Holders[h]
		one.Holders, one.Own = []HolderID{h}, ownCount(rule.Source, problem.Target{Kind: holder.Kind, Name: holder.Name})
		each = append(each, one)
	}
	return each
}

// HaltOwnRules stops calling the program's counts once done is closed, however
// slow they are. They then count as badly broken, so that nothing scored from
// then on can take the place of a better timetable. Call it before other goroutines
// read the index. The result is set once a count has been spared.
func (ix *Index) HaltOwnRules(done <-chan struct{}) *atomic.Bool {
	halted := new(atomic.Bool)
	ix.halt = func(rules []Rule) { haltOwn(rules, done, halted) }
	ix.halt(ix.Rules)
	return halted
}

func haltOwn(rules []Rule, done <-chan struct{}, halted *atomic.Bool) {
	for i := range rules {
		if count := rules[i].Own; count != nil {
			rules[i].Own = func(meetings []problem.Meeting) int {
				select {
				case <-done:
					halted.Store(true)
					return MostOwnCount
				default:
					return count(meetings)
				}
			}
		}
	}
}
