// Package fitness scores timetables against a problem's rules, and gives the UPM
// paper's figures: KFO (cost), KFK (fitness) and KR (relative fitness).
//
// There are two scorers. Check, Scorer and Evaluate walk a whole timetable,
// whatever is wrong with it. A Tracker prices single moves in a clash-free one
// with the incremental scorer that the search uses. Tests hold the two equal.
package fitness
