package proof

import (
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// misfit is meetings that must not overlap, and cannot avoid it.
type misfit struct {
	meetings []problem.MeetingID // sorted
	count    shortfall           // has unit 0 when the proof is a search through all packings
	spread   bool                // that search also kept each class to different days
}

// items takes each class that must use different days for a family.
func (d *domains) items(meetings []problem.MeetingID) []item {
	items := make([]item, len(meetings))
	for i, m := range meetings {
		items[i] = item{meeting: m, length: d.Meetings[m].Length, starts: d.starts[m]}
		if c := d.Meetings[m].Class; d.spreadBy[c] != nil {
			items[i].family = int(c) + 1
		}
	}
	return items
}

// timeline sets items against the periods of one person or room.
func timeline(items []item, open, links mask) bipartite {
	k := bipartite{pools: [][]int{{0}}, bins: []bin{{[]problem.RoomID{problem.NoRoom}, open}}, links: links}
	for _, it := range items {
		k.demands = append(k.demands, demand{meeting: it.meeting, length: it.length, cover: it.starts.cover(it.length)})
	}
	return k
}

// misfits judges meetings that all exclude one another, by the plainest argument
// that works.
func (p *prover) misfits(meetings []problem.MeetingID) []misfit {
	items := p.items(meetings)
	if packsAtOnce(items) {
		return nil
	}
	k := timeline(items, p.week, p.links)
	units := k.units()
	for _, unit := range units {
		var found []misfit
		for _, s := range k.shortfalls(unit, &p.steps) {
			found = append(found, misfit{meetings: s.meetings(), count: s})
		}
		if found != nil {
			return found
		}
	}
	if len(units) > 1 {
		if core := p.unpackable(withoutFamilies(items)); core != nil {
			return []misfit{{meetings: meetingsOf(core)}}
		}
	}
	if slices.ContainsFunc(items, func(it item) bool { return it.family != 0 }) {
		if core := p.unpackable(items); core != nil {
			return []misfit{{meetings: meetingsOf(core), spread: true}}
		}
	}
	return nil
}

func withoutFamilies(items []item) []item {
	items = slices.Clone(items)
	for i := range items {
		items[i].family = 0
	}
	return items
}

// proofOf fills in all but the kind and the wording.
func (p *prover) proofOf(f misfit) Proof {
	proof := Proof{
		Classes: p.classesOf(f.meetings), Needed: f.count.needed, Available: f.count.available, Unit: f.count.unit,
	}
	if f.count.unit > 0 {
		proof.Causes = p.blameCover(f.meetings)
		return proof
	}
	proof.Causes = p.blameStarts(f.meetings)
	var rules []*index.Rule
	for i, m := range f.meetings[1:] {
		if c := p.Meetings[m].Class; f.spread && c == p.Meetings[f.meetings[i]].Class && p.spreadBy[c] != nil {
			rules = append(rules, p.spreadBy[c])
		}
	}
	proof.Causes = append(proof.Causes, ruleCauses(rules)...)
	return proof
}

// manner says how a search was told to pack.
func (f misfit) manner() string {
	if f.spread {
		return ", with each class on different days"
	}
	return ""
}
