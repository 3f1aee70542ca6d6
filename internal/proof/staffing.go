package proof

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/rules"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// staffing proves that the classes cannot be shared among the lecturers.
type staffing struct {
	*index.Index
	proofs []Proof
}

func staffingProofs(ix *index.Index) []Proof {
	if len(ix.Loads) == 0 && !ix.Uses.LecturerChoices {
		return nil
	}
	s := &staffing{Index: ix}
	most, least := map[index.HolderID]int{}, map[index.HolderID]int{}
	for _, load := range ix.Loads {
		most[load.Holder], least[load.Holder] = load.Max, load.Min
	}
	s.tooMuch(allClasses(ix), most, 0)
	s.tooLittle(least)
	if s.proofs == nil {
		s.indivisible()
	}
	if ix.Uses.LecturerChoices {
		open := s.openPeriods()
		for _, week := range ix.FullWeeks {
			s.tooMuch(ix.MeetingIn(week, allClasses(ix)), open, week)
		}
	}
	return s.proofs[:min(len(s.proofs), proofsPerStage)]
}

// openPeriods counts the periods in which hard rules on each lecturer alone let them teach.
func (s *staffing) openPeriods() map[index.HolderID]int {
	shut := make([][]bool, len(s.Holders))
	for i := range s.Rules {
		rule := &s.Rules[i]
		for _, target := range rule.Source.For {
			h, known := s.HolderID(target.Kind, target.Name)
			if !known || target.Kind != problem.ForLecturer || !rule.Hard || !rules.Of(rule.Kind).Is(rules.PerPeriod) {
				continue
			}
			shut[h] = append(shut[h], make([]bool, len(s.Periods)-len(shut[h]))...)
			open := rules.OpenPeriods(s.Index, rule)
			for t, period := range s.Periods {
				shut[h][t] = shut[h][t] || !open.Has(period)
			}
		}
	}
	periods := map[index.HolderID]int{}
	for h := range s.Holders {
		if len(s.Holders[h].Candidate) > 0 {
			periods[index.HolderID(h)] = len(s.Periods) - len(slices.DeleteFunc(shut[h], func(is bool) bool { return !is }))
		}
	}
	return periods
}

// share is some periods that one of some lecturers must teach.
type share struct {
	class     problem.ClassID
	lecturers []index.HolderID
}

// shares has one for each named lecturer of the classes, and one for each choice.
func (s *staffing) shares(classes []problem.ClassID) (all []share) {
	for _, c := range classes {
		class := &s.Classes[c]
		for i, h := range class.Holders {
			if s.Holders[h].Kind == problem.ForLecturer {
				all = append(all, share{c, class.Holders[i : i+1]})
			}
		}
		if len(class.Choices) > 0 {
			all = append(all, share{c, class.Choices})
		}
	}
	return all
}

// shortage is a part of a flow between shares and lecturers that cannot be met.
type shortage struct {
	classes        []problem.ClassID
	lecturers      []index.HolderID
	periods, limit int // of the shares, and of the lecturers
	chosen         bool
}

// shortages sends the shares' periods to the lecturers' limits, or, with fill, the reverse.
func (s *staffing) shortages(shares []share, limits map[index.HolderID]int, fill bool) []shortage {
	n := newNetwork()
	connect := func(from, to int32, capacity int) {
		if fill { // the same network, with source and sink exchanged
			from, to = to^int32(oneIf(to <= sink)), from^int32(oneIf(from <= sink))
		}
		n.connect(from, to, capacity)
	}
	first := int32(len(n.first))
	for h := range s.Holders {
		limit, limited := limits[index.HolderID(h)]
		if !limited && !fill {
			limit = unlimited
		}
		connect(n.node(), sink, limit)
	}
	for _, one := range shares {
		node := n.node()
		connect(source, node, s.PeriodsOf(one.class))
		for _, h := range one.lecturers {
			connect(node, first+int32(h), unlimited)
		}
	}
	partOf, parts := n.bottlenecks()
	found := make([]shortage, parts+1)
	for h := range s.Holders {
		part := &found[partOf[int(first)+h]]
		part.lecturers, part.limit = append(part.lecturers, index.HolderID(h)), part.limit+limits[index.HolderID(h)]
	}
	for i, one := range shares {
		part := &found[partOf[int(first)+len(s.Holders)+i]]
		part.classes, part.periods = append(part.classes, one.class), part.periods+s.PeriodsOf(one.class)
		part.chosen = part.chosen || slices.Contains(s.Classes[one.class].Choices, one.lecturers[0])
	}
	return found[1:]
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// tooMuch holds classes against max loads, or against the time there is in one week.
func (s *staffing) tooMuch(classes []problem.ClassID, limits map[index.HolderID]int, week int) {
	for _, part := range s.shortages(s.shares(classes), limits, false) {
		who, n := s.names(part.lecturers), len(part.lecturers)
		proof := s.proof(part, part.periods, part.limit)
		proof.Message = fmt.Sprintf("%s must teach %s%s, but ", who, phrase.Count(part.periods, "period"), between(n))
		proof.Remedies = []string{fmt.Sprintf("Offer %s of these classes to other lecturers",
			phrase.Count(part.periods-part.limit, "period"))}
		switch {
		case week == 0:
			proof.Message += fmt.Sprintf("%s %d: %s",
				phrase.Agree(n, "has a max load of", "their max loads add up to"), part.limit, s.list(part.classes))
			proof.Remedies = append(proof.Remedies, fmt.Sprintf("Raise the max load of %s by at least %d in all",
				who, part.periods-part.limit))
		case part.chosen:
			proof.Message += fmt.Sprintf("%s available for %d: %s%s", phrase.Agree(n, "is", "are"), part.limit,
				s.list(part.classes), inWeek(s.Index, week, proof.Classes))
			proof.Remedies = append(proof.Remedies, "Make them available at more times, or add periods to the week")
		default:
			continue // the proofs on one lecturer say more
		}
		if !slices.ContainsFunc(s.proofs, func(earlier Proof) bool { return slices.Equal(earlier.Classes, proof.Classes) }) {
			s.proofs = append(s.proofs, proof)
		}
	}
}

func (s *staffing) tooLittle(limits map[index.HolderID]int) {
	for _, part := range s.shortages(s.shares(allClasses(s.Index)), limits, true) {
		who, n := s.names(part.lecturers), len(part.lecturers)
		proof := s.proof(part, part.limit, part.periods)
		proof.Message = fmt.Sprintf("%s %s %d, but can be given only %s%s",
			who, phrase.Agree(n, "has a min load of", "have min loads that add up to"),
			part.limit, phrase.Count(part.periods, "period"), between(n))
		if len(part.classes) > 0 {
			proof.Message += ": " + s.list(part.classes)
		}
		proof.Remedies = []string{
			fmt.Sprintf("Lower the min load of %s by at least %d in all", who, part.limit-part.periods),
			"Add them to the lecturer choices of more classes",
		}
		s.proofs = append(s.proofs, proof)
	}
}

// indivisible finds a lecturer for whom no set of whole classes makes an allowed load.
func (s *staffing) indivisible() {
	for _, load := range s.Loads {
		holder := &s.Holders[load.Holder]
		named, sums := s.PeriodsOf(holder.Classes...), big.NewInt(1) // bit i: some choices add up to i
		for _, c := range holder.Candidate {
			if len(s.Classes[c].Choices) == 1 {
				named += s.PeriodsOf(c)
			} else {
				sums.Or(sums, new(big.Int).Lsh(sums, uint(s.PeriodsOf(c))))
			}
		}
		short := max(0, load.Min-named)
		if sums.Rsh(sums, uint(short)); named+short+int(sums.TrailingZeroBits()) <= load.Max {
			continue
		}
		part := shortage{classes: slices.Concat(holder.Classes, holder.Candidate), lecturers: []index.HolderID{load.Holder}}
		proof := s.proof(part, 0, 0)
		proof.Message = fmt.Sprintf("No set of whole classes gives %s a load from %d to %d: %s",
			holder.Name, load.Min, load.Max, s.list(proof.Classes))
		proof.Remedies = []string{"Widen the limits on the load of " + holder.Name}
		s.proofs = append(s.proofs, proof)
	}
}

func (s *staffing) proof(part shortage, needed, available int) Proof {
	return Proof{
		Kind: Staffing, Needed: needed, Available: available, Classes: sortedSet(slices.Clone(part.classes)),
		Holders: part.lecturers,
	}
}

func (s *staffing) names(holders []index.HolderID) string {
	names := make([]string, len(holders))
	for i, h := range holders {
		names[i] = s.Holders[h].Name
	}
	return phrase.And(names)
}

func (s *staffing) list(classes []problem.ClassID) string {
	entries := make([]string, len(classes))
	for i, c := range classes {
		entries[i] = fmt.Sprintf("%s (%d)", s.Classes[c].Key(), s.PeriodsOf(c))
	}
	return phrase.List(entries)
}

func between(lecturers int) string { return phrase.Agree(lecturers, "", " between them") }
