package exact

import (
	"errors"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// expressions adds the constraints for each kind of rule that looks at more than
// one meeting. A kind that tells rooms apart must also be known to traitsOfRooms.
func expressions() map[problem.Kind]func(*model, *index.Rule) {
	return map[problem.Kind]func(*model, *index.Rule){
		problem.DifferentDays:  eachClass((*model).differentDays),
		problem.SameRoom:       eachClass((*model).sameRoom),
		problem.MinDays:        eachClass((*model).minDays),
		problem.DaysApart:      eachClass((*model).daysApart),
		problem.Paired:         eachClass((*model).paired),
		problem.DoubleLectures: eachClass((*model).doubleLectures),

		problem.NoIsolated:      eachDay((*model).noIsolated),
		problem.MaxGaps:         eachDay((*model).maxGaps),
		problem.MaxSpan:         eachDay((*model).maxSpan),
		problem.MinPerDay:       eachDay((*model).minPerDay),
		problem.MaxPerDay:       eachDay((*model).maxPerDay),
		problem.MaxInARow:       eachDay((*model).maxInARow),
		problem.MaxDays:         eachPerson((*model).maxDays),
		problem.MinTeachingDays: eachPerson((*model).minTeachingDays),
		problem.MaxWeeklyGaps:   eachPerson((*model).maxWeeklyGaps),
		problem.LateStart:       eachPerson((*model).lateStart),
		problem.Travel:          eachPerson((*model).travel),
		problem.TravelTime:      eachPerson((*model).travelTime),
		problem.MaxTrips:        eachPerson((*model).maxTrips),
		problem.MaxWeeklyTrips:  eachPerson((*model).maxWeeklyTrips),

		problem.Apart:       (*model).apart,
		problem.Together:    (*model).together,
		problem.Before:      inOrder((*model).before),
		problem.Consecutive: inOrder((*model).consecutive),

		problem.MinDaysBetween: asSet((*model).minDaysBetween),
		problem.MaxDaysBetween: asSet((*model).maxDaysBetween),
		problem.SameHour:       asSet((*model).sameHour),
		problem.MinGap:         asSet((*model).minGap),
		problem.BackToBack:     asSet((*model).backToBack),
		problem.EndsDay:        asSet((*model).endsDay),
		problem.KeepRoom:       asSet((*model).keepRoom),
		problem.MaxRooms:       asSet((*model).maxRooms),
		problem.MaxAtOnce:      asSet((*model).maxAtOnce),
		problem.MaxPeriods:     asSet((*model).maxPeriods),
		problem.DailyMeetings:  asSet((*model).dailyMeetings),
		problem.DailyPeriods:   eachSetDay((*model).maxPerDay),
		problem.MaxStretch:     eachSetDay((*model).maxInARow),
	}
}

// refusals names each kind of rule in force that the model cannot express.
func refusals(ix *index.Index) error {
	byKind := expressions()
	var kinds []problem.Kind
	var faults []error
	for i := range ix.Rules {
		kind := ix.Rules[i].Kind
		if byKind[kind] == nil && placeCount(kind) == nil && !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
			faults = append(faults, fmt.Errorf("the exact method cannot express the rule %q; turn it off, or use the evolve method", kind))
		}
	}
	return errors.Join(faults...)
}
