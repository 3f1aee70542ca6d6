package advice

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/proof"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Load is how much of its time a lecturer, a group or a set of rooms must give.
type Load struct {
	Kind      problem.TargetKind `json:"kind"`
	Names     []string           `json:"names"` // several only for rooms
	Needed    int                `json:"needed"`
	Available int                `json:"available"` // periods that the hard rules leave
	Message   string             `json:"message"`
}

// tightest gives the fullest few lecturers, then groups, then sets of rooms.
func tightest(ctx context.Context, ix *index.Index) []Load {
	const ofEachKind = 5
	all := proof.Loads(ctx, ix)
	slices.SortStableFunc(all, func(a, b proof.Load) int {
		return cmp.Compare(b.Needed*a.Available, a.Needed*b.Available)
	})
	byKind := map[problem.TargetKind][]Load{}
	for _, load := range all {
		kind := problem.ForRoom
		if load.Rooms == nil {
			kind = ix.Holders[load.Holder].Kind
		}
		if len(byKind[kind]) < ofEachKind {
			byKind[kind] = append(byKind[kind], newLoad(ix, kind, load))
		}
	}
	return append([]Load{},
		slices.Concat(byKind[problem.ForLecturer], byKind[problem.ForGroup], byKind[problem.ForRoom])...)
}

func newLoad(ix *index.Index, kind problem.TargetKind, source proof.Load) Load {
	load := Load{Kind: kind, Needed: source.Needed, Available: source.Available}
	for _, r := range source.Rooms {
		load.Names = append(load.Names, ix.RoomName(r))
	}
	if kind != problem.ForRoom {
		load.Names = []string{ix.Holders[source.Holder].Name}
	}
	load.Message = fmt.Sprintf("%s %s: %d of %s (%d%%)",
		phrase.Agree(len(load.Names), string(kind), "rooms"), phrase.List(load.Names),
		load.Needed, phrase.Count(load.Available, "period"), 100*load.Needed/max(1, load.Available))
	return load
}
