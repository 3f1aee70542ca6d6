// Package report writes a timetable and what is known of it: as CSV and JSON
// for programs, and as text, a workbook, a web page and a calendar for people.
package report

import (
	"errors"
	"time"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/listing"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Document is all that can be written about a timetable. Only Problem is
// required, and the timetable may break any rule.
type Document struct {
	Problem      *problem.Problem
	Index        *index.Index // the Problem's, where the caller has it
	Timetable    problem.Timetable
	Report       fitness.Report
	Run          *Run // nil for a timetable that was only checked
	Warnings     []string
	Reasons      []advice.Reason
	Negotiations []advice.Negotiation
	Changes      []advice.Change
	Transfers    []advice.Transfer
	Replaces     []byte // the calendar file that this one is written over, if any
	Listings     map[problem.ClassKey]listing.Class
	Options
}

// ErrNothingPlaced is why a search that found nothing does not replace a file.
var ErrNothingPlaced = errors.New("no meeting was placed")

// Run is how a search went.
type Run struct {
	Method      string
	Generations int
	Population  int
	Seed        uint64
	Stop        ga.Stop
	Elapsed     time.Duration
	FirstValid  time.Duration // 0 if no timetable was valid, or the method does not say
	Ceiling     int           // for KFK; 0 derives it from the score
	Moves       int64         // small mutations tried
	History     []ga.Generation
	Bound       *fitness.Score // exact: no timetable scores better
	Free        []FreeSlots    // sequential
}

// FreeSlots is how much of a room's day is left.
type FreeSlots struct {
	Room    string          `json:"room"`
	Day     problem.DayName `json:"day"`
	Periods int             `json:"periods"`
}

// RunOf describes a run of the genetic algorithm.
func RunOf(method string, r *ga.Result) *Run {
	return &Run{
		Method: method, Generations: r.Generations, Population: r.Population, Seed: r.Seed, Stop: r.Stop,
		Elapsed: r.Elapsed, FirstValid: r.FirstValid, Ceiling: r.Ceiling, History: r.History, Moves: r.Moves,
	}
}

func (d *Document) kfk() int {
	ceiling := fitness.Ceiling(d.Report.Score)
	if d.Run != nil {
		ceiling = max(ceiling, d.Run.Ceiling)
	}
	return d.Report.KFK(ceiling)
}

// soft has at least one entry, as the contract promises.
func (d *Document) soft() []int {
	if len(d.Report.Soft) == 0 {
		return []int{0}
	}
	return d.Report.Soft
}
