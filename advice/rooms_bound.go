package advice

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// proofBudget bounds the proofs that tooFew runs, in proofs × classes: about a second.
const proofBudget = 100_000

// tooFew reports whether every choice of so many rooms is proved impossible.
func (s *roomSearch) tooFew(ctx context.Context, count int) bool {
	if count > 0 && ctx.Err() == nil && impossible(ctx, s.withIdealRooms(count)) {
		return true
	}
	proofs := proofBudget / len(s.problem.Classes)
	// allImpossible covers each choice that has the rooms ahead of position i and
	// drops more from there on. Fewer rooms never help, so a proof ends a branch.
	var allImpossible func(rooms []string, i int) bool
	allImpossible = func(rooms []string, i int) bool {
		if proofs--; proofs < 0 || ctx.Err() != nil {
			return false
		}
		if impossible(ctx, s.with(rooms)) {
			return true
		}
		for ; i <= count && len(rooms) > count; i++ {
			if !allImpossible(slices.Concat(rooms[:i], rooms[i+1:]), i) {
				return false
			}
		}
		return len(rooms) > count
	}
	return allImpossible(s.names, 0)
}

func impossible(ctx context.Context, p *problem.Problem) bool {
	ix, err := index.New(p)
	return err == nil && len(proof.Find(ctx, ix, proof.Quick)) > 0
}

// withIdealRooms has rooms that are always open and suit every class. It is easier
// than the problem with any choice of as many real ones.
func (s *roomSearch) withIdealRooms(count int) *problem.Problem {
	p := clone(s.problem)
	p.Rooms = make([]problem.Room, count)
	for r := range p.Rooms {
		p.Rooms[r].Name = fmt.Sprint(r + 1)
	}
	for c := range p.Classes {
		class := &p.Classes[c]
		class.Rooms, class.RoomTypes, class.Fixed = nil, nil, slices.Clone(class.Fixed)
		class.RoomCount, class.ExtraRooms = problem.RoomCount{}, nil
		for i := range class.Fixed {
			class.Fixed[i].Room = ""
		}
	}
	p.Rules = slices.DeleteFunc(p.Rules, func(rule problem.Rule) bool {
		return len(rule.Rooms) > 0 ||
			slices.ContainsFunc(rule.For, func(t problem.Target) bool { return t.Kind == problem.ForRoom })
	})
	for _, rule := range rules.All() {
		if rule.Is(rules.OncePerDay) { // a row just deleted may have replaced this default
			p.Rules = append(p.Rules, problem.Rule{Kind: rule.Kind, Weight: problem.Off})
		}
	}
	return p
}
