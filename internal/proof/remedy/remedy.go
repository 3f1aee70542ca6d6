// Package remedy says what would remove the reason that a problem has no
// timetable. It follows each remedy on the classes concerned and looks for proofs
// again, and offers only those after which the reason is gone.
package remedy

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/proof/excerpt"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Remedy is a change to the problem, in words and as an edit.
type Remedy struct {
	Text string
	cut  map[problem.ClassID]int // periods to take from the end of each class
	edit func(e excerpt.Excerpt)
}

// The work of trying remedies is counted in meetings and rooms proved upon, so that
// it repeats. A unit takes 5 to 10 µs.
const (
	quickWork     = 40_000
	deepWork      = 200_000
	workOfAnyPass = 30
	fewMeetings   = 300 // so few that some hundred passes over all of them can be afforded
)

// Adviser finds remedies for the proofs of one problem. Once its work is spent,
// or its context has ended, it offers what the proof's own count suggests, untried.
type Adviser struct {
	ix     *index.Index
	source *excerpt.Source
	effort proof.Effort
	work   int
}

// New prepares for proofs that were found with the effort.
func New(ix *index.Index, effort proof.Effort) *Adviser {
	a := &Adviser{ix: ix, source: excerpt.New(ix), effort: effort, work: quickWork}
	if effort > proof.Quick {
		a.work = deepWork
	}
	return a
}

// For lists the remedies of a proof, the most direct first. There is at least one.
func (a *Adviser) For(ctx context.Context, found proof.Proof) []Remedy {
	t := a.newTrial(ctx, found)
	var remedies []Remedy
	for _, way := range t.ways() {
		remedies = append(remedies, way()...)
	}
	if remedies = append(remedies, t.lifts()...); len(remedies) == 0 && len(found.Remedies) == 0 {
		return t.cuts()
	}
	return remedies
}

// follow gives some classes of the problem, as they are after a remedy.
func (a *Adviser) follow(r Remedy, classes []problem.ClassID) excerpt.Excerpt {
	classes = slices.DeleteFunc(slices.Clone(classes), func(c problem.ClassID) bool { return r.cut[c] >= a.periods(c) })
	e := a.source.Relaxation(classes)
	for i := range e.Classes {
		c, _ := a.ix.ClassID(e.Classes[i].Key())
		shorten(&e.Classes[i], r.cut[c])
	}
	if r.edit != nil {
		r.edit(e)
	}
	return e
}

func (a *Adviser) periods(c problem.ClassID) (sum int) {
	for _, length := range a.ix.Classes[c].Meetings {
		sum += length
	}
	return sum
}

// trial tries remedies against one proof.
type trial struct {
	*Adviser
	proof.Proof
	find    func(*index.Index) []proof.Proof
	ended   func() bool
	core    []problem.ClassID
	whole   bool // the core has every class
	cost    int  // of one pass of the proofs
	untried bool // the core does not show the reason, so nothing can be learnt from it
}

// newTrial takes the first core, and the least effort, that show the reason again.
func (a *Adviser) newTrial(ctx context.Context, found proof.Proof) *trial {
	t := &trial{Adviser: a, Proof: found, ended: func() bool { return ctx.Err() != nil }}
	for _, effort := range slices.Compact([]proof.Effort{proof.Quick, a.effort}) {
		t.find = func(ix *index.Index) []proof.Proof { return proof.Find(ctx, ix, effort) }
		for _, t.core = range a.cores(found) {
			t.whole = len(t.core) == len(a.ix.Classes)
			t.cost = workOfAnyPass + len(a.ix.Problem.Rooms)
			for _, c := range t.core {
				t.cost += len(a.ix.Classes[c].Meetings)
			}
			if t.cost *= int(effort); t.after(Remedy{}).stands != nil {
				return t
			}
		}
	}
	t.untried = true
	return t
}

// cores are sets of classes to try remedies on: those concerned, and all of a small problem.
func (a *Adviser) cores(found proof.Proof) [][]problem.ClassID {
	about, own := topic(a.ix, found), found.Classes
	if about.Name != "" { // a rule on someone's days sees all their classes
		own = a.ix.Holders[found.Holders[0]].Classes
	}
	if len(a.ix.Meetings) > fewMeetings {
		return [][]problem.ClassID{own}
	}
	all := make([]problem.ClassID, len(a.ix.Classes))
	for c := range all {
		all[c] = problem.ClassID(c)
	}
	// Any class may want a room that is freed, and the smallest problems cost little more whole.
	if about.kind == proof.RoomOverload || len(a.ix.Meetings) <= 2*workOfAnyPass {
		return [][]problem.ClassID{all, own}
	}
	return [][]problem.ClassID{own, all}
}

// outcome is what the proofs say after a remedy. It is empty if the remedy was not tried.
type outcome struct {
	excerpt.Excerpt
	invalid bool
	stands  *proof.Proof // the reason again, with the whole problem's classes
	proofs  []proof.Proof
}

func (t *trial) canTry() bool { return !t.untried && t.work >= t.cost && !t.ended() }

func (t *trial) after(r Remedy) (o outcome) {
	if !t.canTry() {
		return o
	}
	t.work -= t.cost
	if o.Excerpt = t.follow(r, t.core); len(o.Classes) == 0 {
		return o
	}
	ix, err := index.New(o.Problem)
	if o.invalid = err != nil; o.invalid {
		return o
	}
	o.proofs = t.find(ix)
	// Among few classes the same load may be told of another of their lecturers or groups.
	same := func(a, b subject) bool { return a == b || a.kind == b.kind && !t.whole }
	o.stands = standing(t.ix, t.Proof, ix, o.proofs, same)
	return o
}

func (t *trial) cures(r Remedy) bool {
	o := t.after(r)
	return !o.invalid && o.stands == nil
}

// standing finds a reason again among the proofs of a changed problem: one on the
// same topic that has a class in common with it. It lists only those classes, as
// the original problem numbers them.
func standing(
	before *index.Index, reason proof.Proof, after *index.Index, proofs []proof.Proof, same func(a, b subject) bool,
) *proof.Proof {
	for _, again := range proofs {
		if !same(topic(after, again), topic(before, reason)) {
			continue
		}
		var common []problem.ClassID
		for _, c := range again.Classes {
			original, _ := before.ClassID(after.Classes[c].Key())
			if _, shared := slices.BinarySearch(reason.Classes, original); shared {
				common = append(common, original)
			}
		}
		if common != nil {
			again.Classes = common
			return &again
		}
	}
	return nil
}

// subject is what a proof is about: someone's load, the rooms, or else its kind.
type subject struct {
	problem.Target
	kind proof.Kind
}

func topic(ix *index.Index, p proof.Proof) subject {
	ofLoad := p.Kind == proof.Overload || p.Kind == proof.Packing || p.Kind == proof.TooFewDays
	switch {
	case ofLoad && len(p.Holders) == 1:
		holder := &ix.Holders[p.Holders[0]]
		return subject{problem.Target{Kind: holder.Kind, Name: holder.Name}, proof.Overload}
	case p.Kind == proof.Packing:
		return subject{kind: proof.RoomOverload}
	case p.Kind == proof.NoCommonTime:
		return subject{kind: proof.NoTime}
	}
	return subject{kind: p.Kind}
}

// least is the smallest remedy of a family that cures, if any does. The search
// starts at a guess, below which none can.
func (t *trial) least(guess, most int, sized func(size int) Remedy) []Remedy {
	if guess > most {
		return nil
	}
	if first := sized(guess); t.cures(first) {
		return []Remedy{first}
	}
	if guess == most || !t.cures(sized(most)) {
		return nil
	}
	for short := guess; most-short > 1 && t.canTry(); {
		if size := min(2*short, (short+most)/2); t.cures(sized(size)) {
			most = size
		} else {
			short = size
		}
	}
	return []Remedy{sized(most)}
}

func (t *trial) ifCures(text string, edit func(e excerpt.Excerpt)) []Remedy {
	return t.least(1, 1, func(int) Remedy { return Remedy{Text: text, edit: edit} })
}

// eachClass makes an edit of the classes that the proof names.
func (t *trial) eachClass(change func(class *problem.Class)) func(excerpt.Excerpt) {
	return func(e excerpt.Excerpt) {
		for i := range e.Classes {
			c, _ := t.ix.ClassID(e.Classes[i].Key())
			if _, named := slices.BinarySearch(t.Classes, c); named {
				change(&e.Classes[i])
			}
		}
	}
}
