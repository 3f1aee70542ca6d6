package proof

import (
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// unplaceable finds the meetings that have no place even in an empty timetable.
// Classes that fail for the very same reason share one proof.
func (p *prover) unplaceable() {
	const mostWorded = 500 // wording is the slow part, and a stage keeps far fewer
	var proofs []Proof
	position, worded := map[string]int{}, 0
	for i, meeting := range p.Meetings {
		m := problem.MeetingID(i)
		if p.dead[m] = p.starts[m].empty(); !p.dead[m] || worded == mostWorded {
			continue
		}
		worded++
		proof := p.noTime(m)
		key := proof.Message
		for _, cause := range proof.Causes {
			key += cause.ID()
		}
		if _, known := position[key]; !known {
			position[key], proofs = len(proofs), append(proofs, proof)
		}
		shared := &proofs[position[key]]
		shared.Classes = slices.Compact(append(shared.Classes, meeting.Class))
	}
	for _, proof := range proofs {
		proof.Message = phrase.And(p.classNames(proof.Classes)) + phrase.Agree(len(proof.Classes), " has ", " have ") +
			proof.Message
		p.add(proof)
	}
}

// noTime words its message to follow "CLASS has".
func (p *prover) noTime(m problem.MeetingID) Proof {
	length := p.Meetings[m].Length
	if pool := p.pools[p.poolOf[m]]; len(pool.rooms) == 0 && !pool.optional {
		return p.noRoom(m)
	}
	if p.unbrokenStarts(length).empty() {
		longest := p.longestStretch(p.week)
		return Proof{
			Kind: NoTime, Needed: length, Available: longest,
			Message: fmt.Sprintf("a meeting of %s, but the longest unbroken stretch of the week has %d",
				periods(length), longest),
		}
	}
	proof := Proof{
		Kind: NoTime, Causes: p.blame([]problem.MeetingID{m}, func(_ problem.MeetingID, starts mask) bool {
			return starts.empty()
		}),
	}
	var texts, people []string
	for _, cause := range proof.Causes {
		texts = append(texts, cause.Text)
		if h, ok := p.HolderID(cause.Owner.Kind, cause.Owner.Name); ok && !slices.Contains(proof.Holders, h) {
			proof.Holders, people = append(proof.Holders, h), append(people, p.holderName(h))
		}
	}
	proof.Message = "no possible time for a meeting of " + periods(length)
	if start := p.Meetings[m].Start; start != index.Nowhere && p.Periods[start].Run < length {
		proof.Needed, proof.Available = length, p.Periods[start].Run
		texts = append(texts, fmt.Sprintf("that leaves %s before a break or the end of the day", periods(proof.Available)))
	} else if len(people) > 1 {
		slices.Sort(people)
		proof.Kind = NoCommonTime
		proof.Message = fmt.Sprintf("no time of %s that %s have in common", periods(length), phrase.And(people))
	}
	proof.Message += ": " + phrase.Join(texts, ", and ")
	return proof
}

func (p *prover) noRoom(m problem.MeetingID) Proof {
	meeting := p.Meetings[m]
	class := &p.Classes[meeting.Class]
	proof, rooms := Proof{Kind: NoRoom}, p.everyRoom()
	var needs []string
	if meeting.Room != problem.NoRoom {
		rooms, proof.Causes = []problem.RoomID{meeting.Room}, []Cause{p.pinCause(m)}
		proof.Rooms, needs = rooms, []string{"is " + p.RoomName(meeting.Room) + ", where it is fixed"}
	}
	rules := p.appendBarring(nil, meeting.Class, slices.Clone(rooms))
	proof.Causes = append(proof.Causes, ruleCauses(rules)...)
	for _, rule := range rules {
		needs = append(needs, roomNeeds(rule, class)...)
	}
	proof.Message = "no possible room: none " + phrase.Join(slices.Compact(needs), " and ")
	if r := p.largestTooSmall(meeting.Class, rooms, rules); r != problem.NoRoom {
		proof.Needed, proof.Available, proof.Rooms = class.Size, class.Size-p.Unseated(meeting.Class, r), []problem.RoomID{r}
		proof.Message += fmt.Sprintf("; the largest that would do otherwise, %s, seats %d", p.RoomName(r), proof.Available)
	}
	return proof
}

func roomNeeds(rule *index.Rule, class *index.Class) []string {
	switch {
	case aboutSeats(rule):
		return []string{"seats " + phrase.Count(class.Size, "student")}
	case len(rule.Wanted) > 0:
		return []string{"is among " + phrase.List(rule.Source.Rooms)}
	}
	var needs []string
	if len(class.RoomTypes) > 0 {
		needs = append(needs, "is of type "+phrase.And(class.RoomTypes))
	}
	if len(class.Rooms) > 0 {
		needs = append(needs, "is among "+phrase.List(class.Rooms))
	}
	return needs
}

// largestTooSmall is the largest of the rooms that only capacity bars.
func (p *prover) largestTooSmall(c problem.ClassID, rooms []problem.RoomID, rules []*index.Rule) problem.RoomID {
	best := problem.NoRoom
	for _, r := range rooms {
		otherwise := func(rule *index.Rule) bool { return !aboutSeats(rule) && p.bars(rule, c, r) }
		if p.Unseated(c, r) > 0 && !slices.ContainsFunc(rules, otherwise) &&
			(best == problem.NoRoom || p.Unseated(c, r) < p.Unseated(c, best)) {
			best = r
		}
	}
	return best
}
