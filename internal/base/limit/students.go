package limit

// The limits of a problem with enrolments.
const (
	Students         = 200_000
	Enrolments       = 2_000_000
	CoursesEach      = 200        // of one student
	EnrolledMeetings = 20_000     // each pair of them has a bit
	StudentPeriods   = 50_000_000 // each worker may count every student's meetings in every period
	Spread           = 20         // the value of a spread rule, which is an exponent
)
