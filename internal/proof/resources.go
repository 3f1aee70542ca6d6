package proof

import (
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// resource is something that its classes' meetings cannot share: a lecturer or
// group, a student, a hard "apart" rule, or the only room that they can use.
type resource struct {
	classes []problem.ClassID // sorted
	holder  index.HolderID    // when there is no rule and no room
	rule    *index.Rule
	room    problem.RoomID
	student string // with a rule against students' clashes: one who has the classes
}

func (r *resource) isHolder() bool { return r.rule == nil && r.room == problem.NoRoom }

func (d *domains) addResources() {
	for h := range d.Holders {
		d.resources = append(d.resources, resource{
			classes: d.Holders[h].Classes, holder: index.HolderID(h), room: problem.NoRoom,
		})
	}
	for i := range d.Rules {
		if rule := &d.Rules[i]; rule.Hard && rules.Of(rule.Kind).Is(rules.NoOverlap) {
			classes := sortedSet(append([]problem.ClassID(nil), rule.Classes...))
			d.resources = append(d.resources, resource{classes: classes, rule: rule, room: problem.NoRoom})
		}
	}
	d.addStudents()
	confined := make([][]problem.ClassID, len(d.open))
	for c := range d.Classes {
		if r := d.onlyRoom(problem.ClassID(c)); r != problem.NoRoom {
			confined[r] = append(confined[r], problem.ClassID(c))
		}
	}
	for r, classes := range confined {
		if len(classes) > 1 {
			d.resources = append(d.resources, resource{classes: classes, room: problem.RoomID(r)})
		}
	}
	d.resourcesOf = make([][]int, len(d.Classes))
	for i := range d.resources {
		for _, c := range d.resources[i].classes {
			d.resourcesOf[c] = append(d.resourcesOf[c], i)
		}
	}
}

func (d *domains) onlyRoom(c problem.ClassID) problem.RoomID {
	first := d.poolOf[d.Classes[c].First]
	for i := range d.Classes[c].Meetings {
		if d.poolOf[int(d.Classes[c].First)+i] != first {
			return problem.NoRoom
		}
	}
	if pool := d.pools[first]; len(pool.rooms) == 1 && !pool.optional {
		return pool.rooms[0]
	}
	return problem.NoRoom
}

// shared lists the resources that make two classes clash.
func (d *domains) shared(a, b problem.ClassID) []int {
	return common(d.resourcesOf[a], d.resourcesOf[b])
}

// cite adds a resource to a proof, and gives its name.
func (d *domains) cite(proof *Proof, id int) string {
	switch r := &d.resources[id]; {
	case r.isHolder():
		proof.Holders = append(proof.Holders, r.holder)
		return d.holderName(r.holder)
	case r.student != "":
		proof.Students = append(proof.Students, r.student)
		return "student " + r.student
	case r.rule != nil:
		proof.Causes = append(proof.Causes, RuleCause(r.rule))
		return RuleCause(r.rule).Text
	default:
		proof.Rooms = append(proof.Rooms, r.room)
		for _, c := range common(proof.Classes, r.classes) {
			proof.Causes = append(proof.Causes, d.blameRooms(d.MeetingsOf(c), []problem.RoomID{r.room})...)
		}
		return "room " + d.RoomName(r.room)
	}
}
