package tables

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/problem"
)

func hostileNames() *rapid.Generator[string] {
	words := strings.Split("a|A|a/b|b|1|2|3.10|3.1|-|=1+1|'=1|@x|<script>|TBA|Tim MKU|Total|Jumlah|room|Dosen|Istirahat|Mengetahui|Senin|Day 1|Semester 3|"+
		"all|#N/A|sda|\"|\"a\"|(x)|```|PM|_x0041_|a;b|a or b|any|type:|a+b|a:b|a,b|a\\b|e\u0301|é|\x00|\xff|\uffff|\r|\n|\t| |sep=;", "|")
	return rapid.Custom(func(t *rapid.T) string {
		return strings.Join(rapid.SliceOfN(rapid.OneOf(rapid.SampledFrom(words), rapid.StringN(1, 3, -1)), 1, 2).Draw(t, "words"), "")
	})
}

// renamer gives each name of a kind a hostile one of its own.
type renamer struct {
	t       *rapid.T
	given   map[[2]string]string
	taken   map[[2]string]bool
	choices bool
}

func (r renamer) one(kind string, name *string) {
	if *name == "" || *name == "*" {
		return
	}
	key := [2]string{kind, *name}
	if r.given[key] == "" {
		hostile := hostileNames().Draw(r.t, kind)
		if kind == "room" && r.choices {
			hostile = strings.ReplaceAll(hostile, ";", "+")
		}
		for r.taken[[2]string{kind, hostile}] || hostile == "*" {
			hostile += " "
		}
		r.given[key], r.taken[[2]string{kind, hostile}] = hostile, true
	}
	*name = r.given[key]
}

// list also drops repeats, as the reader does.
func (r renamer) list(kind string, names *[]string) {
	var renamed []string
	for _, name := range *names {
		if r.one(kind, &name); !slices.Contains(renamed, name) {
			renamed = append(renamed, name)
		}
	}
	*names = renamed
}

func (r renamer) times(lists ...*problem.Times) {
	for _, list := range lists {
		var renamed problem.Times
		for _, span := range *list {
			if span.End == 0 && (span.Start > 0 || span.Day == "") {
				span.End = problem.At(24, 0)
			}
			r.day(&span.Day)
			renamed = append(renamed, span)
		}
		*list = renamed
	}
}

func (r renamer) day(name *problem.DayName) {
	if hostile := r.given[[2]string{"day", string(*name)}]; hostile != "" {
		*name = problem.DayName(hostile)
	}
}

func (r renamer) class(c *problem.Class) {
	c.Name = hostileNames().Draw(r.t, "title")
	r.one("course", &c.Course)
	r.one("section", &c.Section)
	r.one("part", &c.Part)
	r.list("lecturer", &c.Lecturers)
	r.list("group", &c.Groups)
	r.list("type", &c.RoomTypes)
	r.list("room", &c.Rooms)
	r.list("tag", &c.Tags)
	c.Fixed = slices.Clone(strict.TrimPins(c.Fixed))
	for i := range c.Fixed {
		r.day(&c.Fixed[i].Day)
		rooms := (&problem.Problem{}).RoomsIn(c.Fixed[i].Room)
		r.list("room", &rooms)
		c.Fixed[i].Room = strings.Join(rooms, problem.RoomSeparator)
	}
	r.list("lecturer", &c.LecturerChoices)
	r.needs(c.ExtraRooms)
}

func (r renamer) needs(needs []problem.RoomNeed) {
	for i := range needs {
		r.list("type", &needs[i].Types)
		r.list("room", &needs[i].Rooms)
	}
}

func (r renamer) rule(rule *problem.Rule) {
	rule.Label, rule.For = hostileNames().Draw(r.t, "label"), append([]problem.Target(nil), rule.For...)
	r.times(&rule.When)
	r.list("room", &rule.Rooms)
	for i := range rule.For {
		r.one(strings.Replace(string(rule.For[i].Kind), "cohort", "group", 1), &rule.For[i].Name)
		r.one("section", &rule.For[i].Section)
		r.one("part", &rule.For[i].Part)
	}
}

func hostileProblem(t *rapid.T) *problem.Problem {
	p, r := problemtest.Problems().Draw(t, "problem"), renamer{t, map[[2]string]string{}, map[[2]string]bool{}, false}
	if r.choices = rapid.Bool().Draw(t, "choices"); r.choices {
		problemtest.AddChoices(t, p)
	}
	p.Name = ""
	p.Rules = slices.DeleteFunc(p.Rules, func(rule problem.Rule) bool { return rule.Own() })
	if rapid.Bool().Draw(t, "free-text days") || refusals(p) != nil {
		for i := range p.Week {
			day := &p.Week[i]
			day.Periods = slices.Clone(day.Periods)
			r.one("day", (*string)(&day.Name))
			day.Periods[0].Label = hostileNames().Draw(t, "period")
		}
	}
	for i := range p.Rooms {
		room := &p.Rooms[i]
		r.one("room", &room.Name)
		r.one("building", &room.Building)
		r.list("type", &room.Types)
		r.list("room", &room.PartOf)
		r.needs(room.ExtraRooms)
		r.times(&room.Available, &room.Unavailable)
	}
	for i := range p.Classes {
		r.class(&p.Classes[i])
	}
	for i := range p.Lecturers {
		l := &p.Lecturers[i]
		r.one("lecturer", &l.Name)
		r.times(&l.Available, &l.Unavailable, &l.Preferred)
	}
	for i := range p.Groups {
		g := &p.Groups[i]
		r.one("group", &g.Name)
		r.list("group", &g.PartOf)
		r.times(&g.Available, &g.Unavailable, &g.Preferred)
	}
	for i := range p.Rules {
		r.rule(&p.Rules[i])
	}
	p.Rules = append([]problem.Rule(nil), p.Rules...)
	return p
}

func TestCSVReadsBackTheSameProblem(t *testing.T) {
	empty := t.TempDir()
	problemtest.Seeded(t, func(t *rapid.T) {
		p := hostileProblem(t)
		tables, err := Format(p)
		require.NoError(t, err)
		folder := fstest.MapFS{}
		for _, table := range withoutBlanks(empty, tables) {
			var content bytes.Buffer
			require.NoError(t, sheet.WriteCSV(&content, table))
			folder[table.Name+".csv"] = &fstest.MapFile{Data: content.Bytes()}
		}
		in, err := ReadFS(t.Context(), folder, ".", Options{})
		require.NoError(t, err)
		require.Equal(t, p, in.Problem)
	})
}

func TestAWorkbookReadsBackTheSameProblem(t *testing.T) {
	const examples = 15 // a workbook is slow to write
	for seed := range examples {
		p := rapid.Custom(hostileProblem).Example(seed)
		var content bytes.Buffer
		require.NoError(t, WriteWorkbook(&content, p))
		in, err := ReadFrom(t.Context(), &content, "x.xlsx", Options{})
		require.NoError(t, err)
		require.Equal(t, p, in.Problem)
	}
}

func TestWhatTablesCannotHoldIsRefusedByName(t *testing.T) {
	p, err := Starter(t.Context())
	require.NoError(t, err)
	p.Classes[0].Name = strings.Repeat("x", 40_000)
	require.ErrorContains(t, WriteWorkbook(&bytes.Buffer{}, p), "courses row 2, name: a workbook's cell holds only")
	p.Rules = append(p.Rules, problem.Rule{Kind: "mine", Count: func([]problem.Meeting) int { return 0 }})
	slices.Reverse(p.Week)
	folder := filepath.Join(t.TempDir(), "out")
	err = Write(folder, p)
	require.ErrorContains(t, err, `the rule "mine"`)
	require.ErrorContains(t, err, "the week runs [Fri Thu Wed Tue Mon]")
	assert.NoDirExists(t, folder)
}

func TestWritingOverAFolderLeavesNoOlderTableInForce(t *testing.T) {
	p, err := Starter(t.Context())
	require.NoError(t, err)
	folder := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(folder, "aturan.csv"), []byte("rule\nearly"), 0o600))
	require.ErrorContains(t, Write(folder, p), "aturan.csv")
	require.NoError(t, os.Remove(filepath.Join(folder, "aturan.csv")))
	require.NoError(t, Write(folder, p))
	p.Rules = nil
	require.NoError(t, Write(folder, p))
	in, err := Read(t.Context(), folder, Options{})
	require.NoError(t, err)
	assert.Equal(t, p, in.Problem)
}

func TestAnExtraRoomOfAnyKindIsNotTakenForATypeNamedAny(t *testing.T) {
	in, err := files{
		"rooms.csv":   "room,type\nR1,any\nR2,",
		"courses.csv": "course,meetings,extra rooms\nX,1,bebas",
	}.read(t, nil)
	require.NoError(t, err)
	assert.Contains(t, clean(t, in.Problem, "courses"), "any room")
}
