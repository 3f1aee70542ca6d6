package ga

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/base/fingerprint"
	"github.com/jadual-go/jadual/internal/search/anneal"
	"github.com/jadual-go/jadual/internal/search/grid"
	"github.com/jadual-go/jadual/internal/search/incremental"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// Checkpoint is the whole state of a run between two generations, ready to be
// written to a file. Only the version of this package that made it goes on alike.
type Checkpoint []byte

// A Checkpoint is this line, a checksum of the rest, and a saved in gob's encoding.
const checkpointHeader = "jadual checkpoint 1\n"

type saved struct {
	Settings   map[string]string
	Generation int
	Elapsed    time.Duration
	Ceiling    int
	History    history
	Streams    [][]byte
	Parents    []savedIndividual

	Best       savedIndividual
	Optimal    bool
	FirstValid time.Duration
	Moves      int64

	Schedule anneal.Schedule // this and the next are for Evolve only
	Culled   int
}

type savedIndividual struct {
	Genes     []savedGene // in the grid's order, from which mutations draw
	Sections  index.Sectioning
	Score     fitness.Score
	Cost      incremental.Cost
	Excess    float64
	Penalties anneal.Penalties
}

type savedGene struct {
	Meeting  problem.MeetingID
	Start    problem.PeriodID
	Room     problem.RoomID
	Lecturer int
	Rooms    []problem.RoomID
}

// settingsOf lists what a resumed run must share with the one that was stopped.
func settingsOf(p *problem.Problem, o Options) map[string]string {
	settings := map[string]string{
		"problem": fingerprint.Of(p), "method": string(cmp.Or(o.Method, Evolve)), "seed": fmt.Sprint(o.Seed),
		"generations": fmt.Sprint(o.Generations), "population": fmt.Sprint(o.Population),
		"limit in time":  fmt.Sprint(o.Time > 0 && o.Generations == 0),
		"crossover rate": orDefault(o.CrossoverRate), "mutation rate": orDefault(o.MutationRate),
		"change cost": orDefault(o.ChangeCost), "number of repairs": fmt.Sprint(len(o.Repairs)),
		"timetable to replan": fmt.Sprintf("%.6x", sha256.Sum256(fmt.Appendf(nil, "%#v", o.From))),
	}
	for name, part := range map[string]any{"crossover": o.Crossover, "mutation": o.Mutation, "selection": o.Selection} {
		if settings[name] = "default"; !reflect.ValueOf(part).IsNil() {
			path := runtime.FuncForPC(reflect.ValueOf(part).Pointer()).Name()
			settings[name] = path[strings.LastIndex(path, "/")+1:]
		}
	}
	return settings
}

func orDefault[T any](value *T) string {
	if value == nil {
		return "default"
	}
	return fmt.Sprint(*value)
}

// checkpoint is for the moment after record.
func (r *run) checkpoint() Checkpoint {
	best := r.method.best()
	s := saved{
		Settings: r.settings(), Generation: r.generation, Elapsed: r.budget.elapsed(), Ceiling: r.ceiling,
		History: r.history, Best: best.save(), Optimal: best.optimal, FirstValid: best.firstValid, Moves: best.moves,
	}
	for _, source := range r.sources {
		state, _ := source.MarshalBinary() // never fails
		s.Streams = append(s.Streams, state)
	}
	for _, parent := range r.parents {
		s.Parents = append(s.Parents, parent.save())
	}
	if e, evolves := r.method.(*evolve); evolves {
		s.Schedule, s.Culled = e.schedule, e.culled
	}
	var body bytes.Buffer
	if err := gob.NewEncoder(&body).Encode(s); err != nil {
		panic(err) // a fault in the types above, which Run reports
	}
	sum := sha256.Sum256(body.Bytes())
	return slices.Concat([]byte(checkpointHeader), sum[:], body.Bytes())
}

func (in *individual) save() savedIndividual {
	s := savedIndividual{
		Sections: in.grid().Sections(), Score: in.score, Cost: in.cost, Excess: in.excess, Penalties: in.penalties,
	}
	for _, gene := range in.grid().Genes() {
		lecturer, rooms := gene.With.Lecturer(), gene.With.Rooms()
		s.Genes = append(s.Genes, savedGene{gene.Meeting, gene.Start, gene.Room, lecturer, rooms})
	}
	return s
}

// open refuses a checkpoint that is damaged, or is of a run with other settings.
func (c Checkpoint) open(settings map[string]string) (*saved, error) {
	rest, ours := bytes.CutPrefix(c, []byte(checkpointHeader))
	if !ours {
		return nil, errors.New("it is not a checkpoint of this version of jadual")
	}
	if len(rest) < sha256.Size || sha256.Sum256(rest[sha256.Size:]) != [sha256.Size]byte(rest) {
		return nil, errors.New("the checkpoint is damaged or cut short")
	}
	var s saved
	if err := gob.NewDecoder(bytes.NewReader(rest[sha256.Size:])).Decode(&s); err != nil {
		return nil, fmt.Errorf("it is not a checkpoint of this version of jadual: %w", err)
	}
	var differences []string
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		if was := s.Settings[name]; was != settings[name] {
			differences = append(differences, fmt.Sprintf("%s %s, not %s", name, was, settings[name]))
		}
	}
	if differences != nil {
		return nil, fmt.Errorf("the checkpoint is from a different run (%s)", strings.Join(differences, "; "))
	}
	return &s, nil
}

// restore brings a new run to the moment of the checkpoint.
func (r *run) restore(s *saved) error {
	for i, source := range r.sources {
		if err := source.UnmarshalBinary(s.Streams[i]); err != nil {
			return err
		}
	}
	if s.Generation%2 == 1 { // they trade places, with their streams, in each generation
		r.parents, r.children = r.children, r.parents
	}
	for i, parent := range r.parents {
		parent.restore(s.Parents[i])
		r.scores = append(r.scores, parent.score)
	}
	r.generation, r.ceiling, r.history = s.Generation, s.Ceiling, s.History
	best := r.method.best()
	best.restore(s.Best)
	best.optimal, best.firstValid, best.moves = s.Optimal, s.FirstValid, s.Moves
	if e, evolves := r.method.(*evolve); evolves {
		e.schedule, e.culled = s.Schedule, s.Culled
	}
	return nil
}

func (in *individual) restore(s savedIndividual) {
	g := in.grid()
	ix := g.Index()
	for _, gene := range s.Genes {
		with := ix.Classes[ix.Meetings[gene.Meeting].Class].Choose(gene.Lecturer, gene.Rooms)
		g.Put(grid.Gene{Meeting: gene.Meeting, Start: gene.Start, Room: gene.Room, With: with})
	}
	copy(g.Sections(), s.Sections)
	in.score, in.cost, in.excess, in.penalties = s.Score, s.Cost, s.Excess, s.Penalties
}
