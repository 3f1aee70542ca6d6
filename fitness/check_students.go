package fitness

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// studentJudge applies one rule to one profile after another.
type studentJudge struct {
	judge
	names []string // of the students being judged
	times int      // that their violations count
	// shared finds the violation that some meetings already have. Thousands of
	// students may have the same two too close, and they are listed as one.
	shared map[string]int
}

func (w *walker) checkStudentRule(rule *index.StudentRule, chosen index.Sectioning) {
	own := rule.Rule
	own.Classes = nil
	j := studentJudge{judge: judge{walker: w, Definition: rules.Of(rule.Kind), rule: &own}, shared: map[string]int{}}
	j.count = j.OnList()
	for _, subject := range rule.Subjects() {
		if j.names = w.Profiles[subject[0]].Names; len(subject) > 1 {
			j.names = nil
			for _, p := range subject {
				j.names = append(j.names, w.Profiles[p].Names...)
			}
		}
		j.times, own.Classes = w.Times(rule, subject), w.Seen(own.Classes, rule, subject, chosen)
		j.subject()
	}
	for _, i := range j.shared {
		v := &w.report.Violations[i]
		v.Message = title(studentsAsHolder(v.Students)) + " " + v.Message
	}
}

func (j *studentJudge) subject() {
	switch classes := j.rule.Classes; {
	case j.Is(rules.OfStudents):
		j.clashes(j.ofAll(classes))
	case j.Is(rules.Halving) && j.named:
		held := j.inWorstWeek(classes)
		for i, earlier := range held {
			for _, later := range held[i+1:] {
				pair := []entry{earlier, later}
				j.share(pair, j.count(&j.View, j.rule, pair), problem.Span{})
			}
		}
	case j.OnMeeting():
		j.asOne(j.eachClass)
	case j.Pair != nil:
		j.asOne(j.eachPair)
	default:
		j.asOne(func() { j.list(j.inWorstWeek(classes)) })
	}
}

// asOne judges the students as it would one person, and then counts for them all.
func (j *studentJudge) asOne(judge func()) {
	r := &j.report
	hard, soft, listed := r.Hard, r.Soft[j.level()], len(r.Violations)
	if j.named {
		j.holder = studentsAsHolder(j.names)
	}
	judge()
	r.Hard += (r.Hard - hard) * (j.times - 1)
	r.Soft[j.level()] += (r.Soft[j.level()] - soft) * (j.times - 1)
	for i := listed; i < len(r.Violations); i++ {
		v := &r.Violations[i]
		v.Students, v.Count, v.Cost = j.names, v.Count*j.times, v.Cost*j.times
	}
}

// level is any level for a hard rule, whose own need not exist.
func (j *studentJudge) level() int { return min(j.rule.Level, len(j.report.Soft)-1) }

// studentsAsHolder names one student, and only counts several.
func studentsAsHolder(names []string) *index.Holder {
	if len(names) == 1 {
		return &index.Holder{Kind: problem.ForStudent, Name: "Student " + names[0]}
	}
	return &index.Holder{Kind: problem.ForStudent, Name: fmt.Sprintf("Each of %d students", len(names))}
}

// clashes counts each period in the week of term in which it holds the most meetings.
func (j *studentJudge) clashes(held []entry) {
	if j.count(&j.View, j.rule, held) == 0 {
		return
	}
	var edges []problem.PeriodID
	for _, e := range held {
		edges = append(edges, e.Start, e.End)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	for i, from := range edges[:len(edges)-1] {
		var worst []entry
		for layer := range j.FullWeeks {
			open := slices.DeleteFunc(slices.Clone(held), func(e entry) bool {
				return e.Start > from || e.End <= from || j.Classes[e.Class].Layers>>layer&1 == 0
			})
			if len(open) > len(worst) {
				worst = open
			}
		}
		if len(worst) > 1 {
			j.share(worst, (len(worst)-1)*int(edges[i+1]-from), j.Span(from, edges[i+1]-1))
		}
	}
}

// share charges each student's violations among some meetings.
func (j *studentJudge) share(held []entry, count int, time problem.Span) {
	if !j.charge(j.rule, count*j.times) {
		return
	}
	key := []byte(time.Day)
	for _, e := range held {
		key = fmt.Append(key, " ", e.Ref)
	}
	key = fmt.Append(key, " ", int(time.Start), int(time.End))
	i, listed := j.shared[string(key)]
	if !listed {
		spot := j.among(held)
		words := j.says(count, held, spot) + ": " + phrase.Few(j.rows(held))
		if spot.Time = time; time.Day != "" {
			words = j.says(count, held, spot) + " " + atOnce(spot)
		}
		i, j.shared[string(key)] = len(j.report.Violations), len(j.report.Violations)
		j.note(j.rule, 0, spot, words)
	}
	v := &j.report.Violations[i]
	v.Students, v.Count = append(v.Students, j.names...), v.Count+count*j.times
	v.Cost = v.Count * j.rule.Weight
}
