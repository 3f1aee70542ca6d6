// Package proof shows that a problem has no timetable. Each argument relaxes
// the hard rules to something that can be counted or searched through, so a
// proof is always sound, while finding none says nothing. Kinds of rule that it
// does not know are ignored, which only relaxes the problem further.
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
	Classes           []problem.ClassID // sorted
	Holders           []index.HolderID
	Rooms             []problem.RoomID
	Causes            []Cause
	Remedies          []string // besides those of the causes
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
)

// Effort multiplies every bound on the work done. The bounds are counts, so the
// same problem always gives the same proofs.
type Effort int

// The efforts.
const (
	Quick Effort = 1
	Deep  Effort = 50
)

// Bounds at Quick effort.
const (
	proofsPerStage = 20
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
	dead      []bool // by meeting: explained already, so left out of later arguments
	short     []bool // by meeting: part of a proved shortage of rooms
}

// Find returns the proofs that it finds before the context ends, the most local first.
func Find(ctx context.Context, ix *index.Index, effort Effort) []Proof {
	p := newProver(ctx, ix, effort)
	for _, stage := range []func(){
		p.homeless, p.collidingPins, p.classDays, p.overloadedHolders, p.dailyLimits,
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
		effort: effort, dead: make([]bool, len(ix.Meetings)), short: make([]bool, len(ix.Meetings)),
	}
}

func (p *prover) refill() {
	p.steps = budget(int(p.effort) * (stageSteps + stepsPerClass*len(p.Classes)))
	p.quota = min(proofsPerStage*int(p.effort), 5*proofsPerStage)
}

// done reports that the stage should look no further.
func (p *prover) done() bool { return p.quota <= 0 || p.cancelled() }

// add keeps a proof unless an earlier one makes the same point.
func (p *prover) add(proof Proof) {
	if p.quota > 0 && !slices.ContainsFunc(p.proofs, proof.repeats) {
		p.proofs = append(p.proofs, proof)
		p.quota--
	}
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
