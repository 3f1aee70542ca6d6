// Package fet translates between FET's files, in its official mode, and
// ordinary problems and timetables.
package fet

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/problem"
)

// Options says how to read a file.
type Options struct {
	SkipUnsupported bool // warn of unsupported constraints instead of refusing the file
}

// File is a .fet file and the problem that it describes. Each active activity
// is one class of one meeting: its course is the subject, and its section the
// activity's id.
type File struct {
	Problem  *problem.Problem
	Notes    []string // how it was read
	Warnings []string // what was skipped or mended

	document   *etree.Document
	skipped    string // the warning of unsupported constraints, if any
	week       week
	rooms      names
	roomList   []room
	roomNamed  map[string]int    // FET's room for each of ours
	activities []*activity       // the active ones, by class
	byID       map[int]*activity // nil for an inactive one
}

// UnsupportedError counts, by kind, the constraints that have no translation.
type UnsupportedError map[string]int

func (e UnsupportedError) Error() string {
	return "unsupported FET constraints: " + e.list() + "; use --skip-unsupported to go on without them"
}

func (e UnsupportedError) list() string {
	var kinds []string
	for _, kind := range slices.Sorted(maps.Keys(e)) {
		kinds = append(kinds, fmt.Sprintf("%s (%d)", kind, e[kind]))
	}
	return strings.Join(kinds, ", ")
}

// reader holds one translation under way.
type reader struct {
	*File
	faults
	unsupported UnsupportedError
	warned      map[string]int // by format
	unsaid      int            // warnings beyond the first few of their kind

	subjects, tags names
	subjectEntries []*etree.Element
	teachers       roster
	students       roster
	buildings      names
	breaks         slots
	classesOf      map[int]int // how many each subject has
}

// Read translates a .fet file. It reports all the file's faults at once.
func Read(source io.Reader, options Options) (*File, error) {
	document, err := parse(source)
	if err != nil {
		return nil, err
	}
	root := document.Root()
	if err := checkMode(root); err != nil {
		return nil, err
	}
	r := &reader{File: &File{document: document}, unsupported: UnsupportedError{}, warned: map[string]int{}}
	if r.translate(root); len(r.faults) > 0 {
		return nil, r.err()
	}
	if r.unsaid > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("and %d more warnings like these", r.unsaid))
	}
	if len(r.unsupported) > 0 {
		if !options.SkipUnsupported {
			return nil, r.unsupported
		}
		r.skipped = "the timetable ignores these unsupported FET constraints: " + r.unsupported.list()
		r.Warnings = append(r.Warnings, r.skipped)
	}
	if err := r.Problem.Validate(); err != nil {
		return nil, err
	}
	return r.File, nil
}

// warn is for what FET itself lets pass. A script's mistake comes by the hundred,
// so only the first few of a kind are spelt out.
func (r *reader) warn(format string, args ...any) {
	const mostAlike = 5
	if r.warned[format]++; r.warned[format] > mostAlike {
		r.unsaid++
		return
	}
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

// headCount reads seats or students as FET does, to which a blank or a word is 0.
func (r *reader) headCount(where, tag, value string) int {
	n, err := strconv.Atoi(tidy(value))
	if err != nil || n < 0 {
		r.warn("%s: %s %q is not a number, and is taken as 0", where, tag, value)
		return 0
	}
	return min(n, limit.Count)
}

func (r *reader) translate(root *etree.Element) {
	r.Problem = &problem.Problem{Name: tidy(text(root, "Institution_Name"))}
	if r.readWeek(root); len(r.faults) > 0 {
		return
	}
	r.subjects, r.subjectEntries = r.readNames("subject", root.FindElements("Subjects_List/Subject"))
	r.tags, _ = r.readNames("activity tag", root.FindElements("Activity_Tags_List/Activity_Tag"))
	r.readTeachers(root)
	r.readStudents(root)
	r.readRooms(root)
	r.readActivities(root)
	r.readConstraints(root)
}

// checkMode refuses FET's other modes. Before FET 6 they were separate
// programs, which sign their files with a suffix to the version.
func checkMode(root *etree.Element) error {
	if !strings.EqualFold(root.Tag, "fet") {
		return fmt.Errorf("this is not a FET data file: it starts with <%s>, not <fet>", root.Tag)
	}
	version := root.SelectAttrValue("version", "")
	mode := strings.ReplaceAll(tidy(text(root, "Mode")), "_", " ")
	if _, suffix, custom := strings.Cut(version, "-"); mode == "" && custom {
		mode = customMode(suffix)
	}
	if mode != "" && mode != "Official" {
		return errors.New("the file is in FET's " + mode + " mode; only the Official mode is supported")
	}
	return nil
}

func customMode(suffix string) string {
	switch name, _, _ := strings.Cut(suffix, "-"); strings.TrimRight(name, "0123456789") {
	case "snapshot":
		return "Official"
	case "ma", "algeria", "morocco":
		return "Mornings Afternoons"
	case "bp":
		return "Block Planning"
	case "mathmake":
		return "Terms"
	default:
		return fmt.Sprintf("custom %q", suffix)
	}
}
