// Package proof shows that a problem has no timetable. Each argument relaxes
// the hard rules to something that can be counted or searched through, so a
// proof is always sound, while finding none says nothing. It knows rules by the
// shapes and traits of package rules, and by name only in a proof about one rule.
// Any other rule is ignored, which only relaxes the problem further.
package proof

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Proof is one argument that no timetable exists.
type Proof struct {
	Kind              Kind
	Message           string
	Needed, Available int
	Unit              int               // they count blocks of so many periods; 0 if they count something else
	Classes           []problem.ClassID // sorted
	Holders           []index.HolderID
	Students          []string
	Rooms             []problem.RoomID
	Causes            []Cause
	Remedies          []string // any that package remedy cannot work out
}

// Kind is the sort of argument. The values are those of advice.ReasonKind.
type Kind string

// The kinds of proof.
const (
	NoTime        Kind = "no time"
	NoRoom        Kind = "no room"
	NoCommonTime  Kind = "no common time"
	PinsCollide   Kind = "pins collide"
	Overload      Kind = "overload"
	RoomOverload  Kind = "room overload"
	Packing       Kind = "packing"
	TooFewDays    Kind = "too few days"
	MutualClash   Kind = "mutual clash"
	Contradiction Kind = "contradiction"
	Staffing      Kind = "staffing"
	Suite         Kind = "rooms at once"
	OverLimit     Kind = "over limit"
)

// Effort multiplies every bound on the work done. The bounds are counts, so the
// same problem always gives the same proofs.
type Effort int

// The efforts.
const (
	Quick Effort = 1
	Deep  Effort = 50
)

// Bounds at Quick effort, which keep it to a few hundredths of a run with no limit.
const (
	proofsPerStage = 20      // more than anyone mends before running again
	stageSteps     = 400_000 // a step is about one word of one mask
	stepsPerClass  = 100
)

type prover struct {
	*domains
	cancelled func() bool
	effort    Effort
	steps     budget // left in this stage
	quota     int    // proofs that this stage may still add
	proofs    []Proof
	dead      []bool         // by meeting: explained already, so left out of later arguments
	short     []bool         // by meeting: part of a proved shortage of rooms
	fullest   map[string]int // what fullestDay has worked out
	daySteps  budget         // left for it
}

// Find returns the proofs that it finds before the context ends, the most local first.
func Find(ctx context.Context, ix *index.Index, effort Effort) []Proof {
	proofs := slices.Concat(suiteProofs(ix), staffingProofs(ix), limitProofs(ix))
	for _, week := range plainWeeks(ctx, ix) {
		earlier := proofs
		for _, found := range findPlain(ctx, week.Index, effort) {
			found = week.restate(found)
			repeats := func(other Proof) bool { return other.Kind != Staffing && found.repeats(other) }
			if !slices.ContainsFunc(earlier, repeats) {
				proofs = append(proofs, found)
			}
		}
	}
	return proofs
}

func findPlain(ctx context.Context, ix *index.Index, effort Effort) []Proof {
	p := newProver(ctx, ix, effort)
	for _, stage := range []func(){
		p.unplaceable, p.collidingPins, p.classDays, p.overloadedHolders, p.dailyLimits,
		p.overloadedRooms, p.unpackableRooms, p.relations, p.cliques,
	} {
		if p.cancelled() {
			break
		}
		p.refill()
		stage()
	}
	return p.proofs
}

func newProver(ctx context.Context, ix *index.Index, effort Effort) *prover {
	return &prover{
		domains: newDomains(ix), cancelled: func() bool { return ctx.Err() != nil },
		fullest: map[string]int{}, daySteps: budget(effort * stageSteps),
		effort: effort, dead: make([]bool, len(ix.Meetings)), short: make([]bool, len(ix.Meetings)),
	}
}

func (p *prover) refill() {
	p.steps = budget(int(p.effort) * (stageSteps + stepsPerClass*len(p.Classes)))
	p.quota = min(proofsPerStage*int(p.effort), 5*proofsPerStage)
}

// done reports that the stage should look no further.
func (p *prover) done() bool { return p.quota <= 0 || p.cancelled() }

// add keeps a proof unless an earlier one makes the same point. Of two counts of
// one holder's periods it keeps the tighter, whose remedies go far enough.
func (p *prover) add(proof Proof) {
	i := slices.IndexFunc(p.proofs, proof.repeats)
	if i >= 0 && proof.tightens(p.proofs[i]) {
		p.proofs[i] = proof
	} else if i < 0 && p.quota > 0 {
		p.proofs = append(p.proofs, proof)
		p.quota--
	}
}

func (proof Proof) tightens(earlier Proof) bool {
	return proof.Kind == Overload && earlier.Kind == Overload && slices.Equal(proof.Holders, earlier.Holders) &&
		proof.Needed-proof.Available > earlier.Needed-earlier.Available
}

// repeats reports whether the proof may be no more than an earlier one seen
// again among more classes. A lack of rooms is worth telling even so.
func (proof Proof) repeats(earlier Proof) bool {
	if proof.Kind == RoomOverload && earlier.Kind != RoomOverload && len(proof.Classes) > len(earlier.Classes) {
		return false
	}
	return subset(earlier.Classes, proof.Classes)
}

// live lists the classes' meetings that no proof has disposed of.
func (p *prover) live(classes ...problem.ClassID) []problem.MeetingID {
	var meetings []problem.MeetingID
	for _, c := range classes {
		for i := range p.Classes[c].Meetings {
			if m := p.Classes[c].First + problem.MeetingID(i); !p.dead[m] {
				meetings = append(meetings, m)
			}
		}
	}
	return meetings
}

func (p *prover) classesOf(meetings []problem.MeetingID) []problem.ClassID {
	classes := make([]problem.ClassID, len(meetings))
	for i, m := range meetings {
		classes[i] = p.Meetings[m].Class
	}
	return sortedSet(classes)
}

// budget counts down the steps that remain.
type budget int

// spend takes n steps if there are as many.
func (b *budget) spend(n int) bool {
	if n > int(*b) {
		return false
	}
	*b -= budget(n)
	return true
}
