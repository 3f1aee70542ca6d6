package index

import (
	"slices"

	"github.com/jadual-go/jadual/problem"
)

// HolderID is a position in Index.Holders.
type HolderID int32

// Holder is a lecturer or a group: someone who cannot be in two meetings at once.
type Holder struct {
	Kind    problem.TargetKind // ForLecturer or ForGroup
	Name    string
	Classes []problem.ClassID // those that occupy it, sorted

	Candidate []problem.ClassID // those that may choose it, sorted
	parts     []HolderID
}

// HolderID finds a lecturer or a group by name.
func (ix *Index) HolderID(kind problem.TargetKind, name string) (HolderID, bool) {
	id, ok := ix.holderIDs[problem.Target{Kind: kind, Name: name}]
	return id, ok
}

// WithParts lists a group that the problem has, and all its parts at any depth.
func (ix *Index) WithParts(group string) []HolderID {
	whole, _ := ix.HolderID(problem.ForGroup, group)
	all, seen := []HolderID{whole}, map[HolderID]bool{}
	for i := 0; i < len(all); i++ {
		for _, part := range ix.Holders[all[i]].parts {
			if !seen[part] {
				seen[part], all = true, append(all, part)
			}
		}
	}
	return all
}

func (ix *Index) holder(kind problem.TargetKind, name string) HolderID {
	id, ok := ix.HolderID(kind, name)
	if !ok {
		id = HolderID(len(ix.Holders))
		ix.holderIDs[problem.Target{Kind: kind, Name: name}] = id
		ix.Holders = append(ix.Holders, Holder{Kind: kind, Name: name})
	}
	return id
}

func (ix *Index) addHolders() {
	ix.holderIDs = map[problem.Target]HolderID{}
	for _, group := range ix.Problem.Groups {
		id := ix.holder(problem.ForGroup, group.Name)
		for _, name := range group.PartOf {
			whole := ix.holder(problem.ForGroup, name)
			ix.Holders[whole].parts = append(ix.Holders[whole].parts, id)
		}
	}
	for c := range ix.Classes {
		class := &ix.Classes[c]
		for _, name := range class.Lecturers {
			ix.occupy(problem.ClassID(c), ix.holder(problem.ForLecturer, name))
		}
		for _, name := range class.Groups {
			ix.occupy(problem.ClassID(c), ix.holder(problem.ForGroup, name))
		}
		slices.Sort(class.Holders)
	}
	for _, lecturer := range ix.Problem.Lecturers {
		ix.holder(problem.ForLecturer, lecturer.Name)
	}
}

// occupy gives a class a holder and all its parts. Classes come in order, so a
// holder that already has this one has it last.
func (ix *Index) occupy(c problem.ClassID, h HolderID) {
	holder := &ix.Holders[h]
	if n := len(holder.Classes); n > 0 && holder.Classes[n-1] == c {
		return
	}
	holder.Classes = append(holder.Classes, c)
	ix.Classes[c].Holders = append(ix.Classes[c].Holders, h)
	for _, part := range holder.parts {
		ix.occupy(c, part)
	}
}
