package problem

// Rule is one row of the rules table: a Kind from the catalogue, or a rule of
// the program's own when Count is set.
type Rule struct {
	Kind     Kind
	For      []Target // empty is everything that the rule can apply to
	When     Times
	Value    int
	Rooms    []string // the value of PreferRooms
	Weight   Weight
	Priority int // 1 is the highest; 0 means 1
	Label    string

	// Count makes this a rule of the program's own, which Kind then only names.
	// It gets the placed meetings of one Scope, at least one, in order of time, and
	// returns how many violations they hold. It is called from several goroutines,
	// must depend on its argument alone, and must not keep it.
	Count func(meetings []Meeting) int `json:"-"`
	// CountFor is a Count that is also told whom it judges: the class, the lecturer
	// or the group. Between classes that is who a wildcard stands for, or else zero.
	CountFor func(who Target, meetings []Meeting) int `json:"-"`
	Scope    Scope                                    // what one call of either sees
}

// Own reports whether the program counts the rule itself.
func (r Rule) Own() bool { return r.Count != nil || r.CountFor != nil }

// Weight is the cost of one violation, or Hard or Off. Zero means 1.
type Weight int

// The weights that are not costs.
const (
	Hard Weight = -1
	Off  Weight = -2
)

// Scope is what a rule looks at.
type Scope int

// The scopes.
const (
	EachClass  Scope = iota // each selected class, or each of its meetings
	EachPerson              // the days of each selected lecturer or group
	Between                 // the selected classes together, in the order listed
)

// Target is one entry of a rule's For list.
type Target struct {
	Kind    TargetKind
	Name    string // "*" is each lecturer, group or room
	Section string // narrows a course
	Part    string // narrows a course; Section must then match even when empty
}

// TargetKind says what a Target's name refers to.
type TargetKind string

// The kinds of target.
const (
	ForCourse   TargetKind = "course"
	ForLecturer TargetKind = "lecturer"
	ForGroup    TargetKind = "group"
	ForTag      TargetKind = "tag"
	ForRoom     TargetKind = "room"
	ForCohort   TargetKind = "cohort" // a group together with all its parts
)

// String gives the form of the rules table, such as course:X/SECTION.
func (t Target) String() string {
	return string(t.Kind) + ":" + ClassKey{t.Name, t.Section, t.Part}.String()
}

func (t Target) isWildcard() bool {
	return t.Name == "*" && (t.Kind == ForLecturer || t.Kind == ForGroup || t.Kind == ForStudent || t.Kind == ForRoom)
}
