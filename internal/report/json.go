package report

import (
	"encoding/json"
	"io"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/problem"
)

type jsonDocument struct {
	Hard int    `json:"hard"`
	Soft []int  `json:"soft"`
	KFO  int    `json:"kfo"`
	KFK  int    `json:"kfk"`
	For  string `json:"for,omitempty"`
	*jsonRun
	Violations   []fitness.Violation  `json:"violations"`
	Timetable    []flatRow            `json:"timetable"`
	Unplaced     []flatRow            `json:"unplaced"`
	Warnings     []string             `json:"warnings"`
	Reasons      []advice.Reason      `json:"reasons"`
	Negotiations []advice.Negotiation `json:"negotiations"`
	Changes      []advice.Change      `json:"changes"`
	Loads        []load               `json:"loads,omitzero"`
	Enrolments   []problem.Enrolment  `json:"enrolments,omitzero"`
	Clashing     []ClashingPair       `json:"student_clashes,omitzero"`
	Transfers    []advice.Transfer    `json:"transfers,omitzero"`
	History      []jsonGeneration     `json:"history,omitzero"`
}

type jsonRun struct {
	Method      string         `json:"method"`
	Generations int            `json:"generations"`
	Population  int            `json:"population,omitzero"`
	Seconds     float64        `json:"seconds"`
	FirstValid  float64        `json:"first_valid_seconds,omitzero"`
	Moves       int64          `json:"moves,omitzero"`
	Seed        uint64         `json:"seed"`
	Stop        ga.Stop        `json:"stop"`
	Bound       *fitness.Score `json:"bound,omitzero"`
	Free        []FreeSlots    `json:"free,omitzero"`
}

type jsonGeneration struct {
	Generation int     `json:"generation"`
	Seconds    float64 `json:"seconds"`
	fitness.Score
	KFO     int     `json:"kfo"`
	MeanKFO float64 `json:"mean_kfo"`
}

// JSON writes one object, the same in every language. No list in it is null.
func JSON(w io.Writer, doc *Document) error {
	e, err := untranslatedEdition(doc)
	if err != nil {
		return err
	}
	out := jsonDocument{
		Hard: e.Report.Hard, Soft: e.soft(), KFO: e.Report.KFO(), KFK: e.kfk(),
		Violations: each(e.Report.Violations, func(v fitness.Violation) fitness.Violation {
			v.Classes = list(v.Classes)
			return v
		}),
		Timetable: each(e.entries, (*entry).flat), Unplaced: each(e.unplaced(), (*entry).flat),
		Warnings: list(e.Warnings), Reasons: each(e.Reasons, filledReason),
		Negotiations: each(e.Negotiations, filledNegotiation), Changes: list(e.Changes), Loads: e.loads(),
	}
	if out.Enrolments = e.enrolments(); out.Enrolments != nil {
		out.Clashing, out.Transfers = list(ClashingPairs(e.Report.Violations)), list(e.Transfers)
	}
	if e.narrowed() {
		out.For = e.shownSubject().String()
	}
	if r := e.Run; r != nil {
		out.jsonRun = &jsonRun{
			Method: r.Method, Moves: r.Moves, Generations: r.Generations, Population: r.Population, Seconds: r.Elapsed.Seconds(),
			FirstValid: r.FirstValid.Seconds(), Seed: r.Seed, Stop: r.Stop, Bound: r.Bound, Free: e.freeSlots(),
		}
		out.History = each(r.History, func(g ga.Generation) jsonGeneration {
			return jsonGeneration{
				g.Number, g.Elapsed.Seconds(), fitness.Score{Hard: g.Best.Hard, Soft: list(g.Best.Soft)}, g.Best.KFO(), g.MeanKFO,
			}
		})
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(out)
}

// freeSlots is nil unless the method counted them.
func (e *edition) freeSlots() []FreeSlots {
	if e.Run == nil || e.Run.Free == nil {
		return nil
	}
	return where(e.Run.Free, func(f FreeSlots) bool {
		return e.subject.Kind != problem.ForRoom || f.Room == e.subject.Name
	})
}

func filledReason(r advice.Reason) advice.Reason {
	r.Remedies, r.Classes = list(r.Remedies), list(r.Classes)
	return r
}

func filledNegotiation(n advice.Negotiation) advice.Negotiation {
	n.Hours = list(n.Hours)
	n.Requests = each(n.Requests, func(r advice.Request) advice.Request {
		r.Rules, r.Hours = list(r.Rules), list(r.Hours)
		r.Alternatives = each(r.Alternatives, func(s advice.Suggestion) advice.Suggestion {
			s.Moves, s.ByRule, s.InTheWay, s.Delta.Soft = list(s.Moves), list(s.ByRule), list(s.InTheWay), list(s.Delta.Soft)
			return s
		})
		return r
	})
	return n
}

// list turns nil into an empty list.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
