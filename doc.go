// Package jadual builds university timetables with a parallel genetic
// algorithm. Most programs need four calls: [Load] a problem, or build one from
// the plain values of package problem; [Solve] it; [Check] a timetable made
// elsewhere; and [Save] the result for people or programs.
//
// Every options struct works as its zero value. No call prints, and none
// changes the problem that it is given.
package jadual
