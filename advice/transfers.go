package advice

import "github.com/jadual-go/jadual/problem"

// Transfer is a student who is in another section of a course than before.
type Transfer struct {
	Student string `json:"student"`
	Course  string `json:"course"`
	From    string `json:"from"`
	To      string `json:"to"`
}

// Transfers lists the students whose section differs between two timetables'
// rosters. Those who took up a course, or dropped one, are no part of it.
func Transfers(before, after problem.Timetable) []Transfer {
	earlier := map[problem.Enrolment]string{}
	for _, seat := range before.Seats() {
		earlier[problem.Enrolment{Student: seat.Student, Course: seat.Course}] = seat.Section
	}
	var transfers []Transfer
	for _, seat := range after.Seats() {
		from := earlier[problem.Enrolment{Student: seat.Student, Course: seat.Course}]
		if from != "" && from != seat.Section {
			transfers = append(transfers, Transfer{seat.Student, seat.Course, from, seat.Section})
		}
	}
	return transfers
}
