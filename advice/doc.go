// Package advice answers the questions that follow a first run: why a problem
// has no timetable ([Prove], [Explain]), what to ask of the lecturers
// ([Negotiate]), where else a class could go ([Suggest]), how few rooms would
// do ([Rooms]), and whom a new timetable affects ([Changes]).
//
// Each answer is plain data with JSON tags, and carries its own wording in a
// Message. No call changes its arguments.
package advice
