package advice

import (
	"context"
	"slices"

	"github.com/jadual-go/jadual/internal/base/reserve"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/proof/remedy"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Prove looks for proofs that the problem has no timetable, quickly enough to
// run before every search. Each reason is certain; finding none says nothing.
// At the context's deadline it returns those found so far, with no error.
func Prove(ctx context.Context, p *problem.Problem) ([]Reason, error) {
	ix, err := index.New(p)
	if err != nil {
		return nil, err
	}
	ctx, cancel := reserve.Before(ctx, 0)
	defer cancel()
	return prove(ctx, ix, proof.Quick)
}

func prove(ctx context.Context, ix *index.Index, effort proof.Effort) ([]Reason, error) {
	proofs := proof.Find(ctx, ix, effort)
	if reserve.Cancelled(ctx) {
		return nil, ctx.Err()
	}
	reasons := make([]Reason, len(proofs))
	if len(proofs) == 0 {
		return reasons, nil
	}
	adviser := remedy.New(ix, effort)
	for i, found := range proofs {
		reasons[i] = newReason(ix, found)
		for _, r := range adviser.For(ctx, found) {
			reasons[i].Remedies = append(reasons[i].Remedies, r.Text)
		}
		reasons[i].Remedies = distinct(reasons[i].Remedies)
	}
	return reasons, nil
}

func newReason(ix *index.Index, found proof.Proof) Reason {
	r := Reason{
		Kind: ReasonKind(found.Kind), Proved: true, Message: found.Message, Needed: found.Needed, Available: found.Available,
	}
	for _, c := range found.Classes {
		r.Classes = append(r.Classes, ix.Classes[c].Key())
	}
	for _, h := range found.Holders {
		r.name(ix.Holders[h].Kind, ix.Holders[h].Name)
	}
	for _, room := range found.Rooms {
		r.Rooms = append(r.Rooms, ix.RoomName(room))
	}
	r.Students = distinct(found.Students)
	r.restOn(found.Causes)
	r.Remedies = found.Remedies
	return r
}

// restOn records the rules that a reason rests on.
func (r *Reason) restOn(causes []proof.Cause) {
	for _, cause := range causes {
		r.name(cause.Owner.Kind, cause.Owner.Name)
		r.Rules = append(r.Rules, cause.Text)
	}
	r.Lecturers, r.Groups = distinct(r.Lecturers), distinct(r.Groups)
	r.Rooms, r.Rules = distinct(r.Rooms), distinct(r.Rules)
}

func (r *Reason) name(kind problem.TargetKind, name string) {
	switch {
	case name == "*":
	case kind == problem.ForLecturer:
		r.Lecturers = append(r.Lecturers, name)
	case kind == problem.ForGroup:
		r.Groups = append(r.Groups, name)
	case kind == problem.ForStudent:
		r.Students = append(r.Students, name)
	case kind == problem.ForRoom:
		r.Rooms = append(r.Rooms, name)
	}
}

// distinct drops repeats in place, and keeps the order.
func distinct[T comparable](items []T) []T {
	seen := make(map[T]bool, len(items))
	return slices.DeleteFunc(items, func(item T) bool {
		repeated := seen[item]
		seen[item] = true
		return repeated
	})
}
