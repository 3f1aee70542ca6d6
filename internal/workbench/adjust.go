package workbench

import (
	"context"
	"net/http"
	"slices"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/problem"
)

// mostListed bounds each list in the page; a search box finds the rest.
const mostListed = 100

func (t *term) board(ctx context.Context, q query) (*plan, *report.Board, error) {
	p, err := t.planned(ctx)
	if err != nil {
		return nil, nil, err
	}
	board, err := p.board(q.Get("lang"))
	return p, board, err
}

type subjects struct {
	Kinds    []problem.TargetKind `json:"kinds"`
	Kind     problem.TargetKind   `json:"kind"`
	Subjects []report.Subject     `json:"subjects"`
	Total    int                  `json:"total"`
}

func (t *term) subjects(ctx context.Context, q query) (subjects, error) {
	_, board, err := t.board(ctx, q)
	if err != nil {
		return subjects{}, err
	}
	s := subjects{Kinds: board.Kinds(), Kind: problem.TargetKind(q.Get("kind"))}
	if !slices.Contains(s.Kinds, s.Kind) && len(s.Kinds) > 0 {
		s.Kind = s.Kinds[0]
	}
	s.Subjects, s.Total = board.Subjects(s.Kind, q.Get("find"), mostListed)
	return s, nil
}

type week struct {
	report.Week
	Locked []int `json:"locked"`
	Fixed  []int `json:"fixed"`
}

func (t *term) week(ctx context.Context, q query) (week, error) {
	p, board, err := t.board(ctx, q)
	if err != nil {
		return week{}, err
	}
	w := week{Locked: []int{}, Fixed: []int{}}
	subject := problem.Target{Kind: problem.TargetKind(q.Get("kind")), Name: q.Get("name")}
	if w.Week, err = board.Week(subject); err != nil {
		return w, refusal{http.StatusNotFound, err.Error()}
	}
	for _, tile := range w.Tiles {
		if p.locked(tile.ID) {
			w.Locked = append(w.Locked, tile.ID)
		} else if p.fixed(tile.ID) {
			w.Fixed = append(w.Fixed, tile.ID)
		}
	}
	if q.Get("kind") != "" {
		go p.editor() //nolint:errcheck // made ready for the first lift, which reports any error
	}
	return w, nil
}

type aside struct {
	Searched *searched       `json:"searched"` // if a search has just made the timetable from another
	Tray     []report.Card   `json:"tray"`
	Clashes  []report.Clash  `json:"clashes"`
	Breaches []report.Breach `json:"breaches"`
	Total    int             `json:"total"`
}

func (t *term) aside(ctx context.Context, q query) (aside, error) {
	p, board, err := t.board(ctx, q)
	if err != nil {
		return aside{}, err
	}
	a := aside{Tray: board.Tray(mostListed / 2), Clashes: board.Clashes(mostListed / 10)}
	a.Breaches, a.Total = board.Breaches(mostListed / 2)
	if changes, ok := t.search.changesAt(t.store.Revision()); ok && t.search.plan.reading == p.reading {
		a.Searched = &searched{each(first(changes, mostListed/5), board.Move), len(changes)}
	}
	return a, nil
}

type searched struct {
	Moves []report.Move `json:"moves"`
	Total int           `json:"total"`
}

// hand is a meeting that has been picked up, and where it is to go.
type hand struct {
	Meeting int
	Period  problem.PeriodID
	Room    string // empty is the best
}

func handOf(q query) hand {
	return hand{q.number("meeting"), problem.PeriodID(q.number("period")), q.Get("room")}
}

// movable refuses a locked meeting. One that the data fixes may still change its room.
func (p *plan) movable(m int) error {
	if _, err := p.row(m); err != nil {
		return err
	} else if p.locked(m) {
		return errPinned
	}
	return nil
}

// offer lets a locked meeting change its room, since a room may close under it.
func (p *plan) offer(ctx context.Context, h hand) (advice.Suggestion, error) {
	row, err := p.row(h.Meeting)
	if err != nil {
		return advice.Suggestion{}, err
	}
	if start, _ := p.ix.PeriodAt(row.Day, row.Start); p.locked(h.Meeting) && start != h.Period {
		return advice.Suggestion{}, errPinned
	} else if p.locked(h.Meeting) {
		locks := slices.DeleteFunc(p.locks(), func(lock problem.Meeting) bool { return lock == row })
		p = &plan{reading: p.reading, saved: p.rows}
		if err := p.fit(locks); err != nil {
			return advice.Suggestion{}, err
		}
		h.Meeting = slices.Index(p.rows, row)
	}
	editor, err := p.editor()
	if err != nil {
		return advice.Suggestion{}, err
	}
	return editor.Offer(ctx, problem.MeetingID(h.Meeting), h.Period, h.Room)
}

type prices struct {
	Length int                               `json:"length"`
	From   problem.PeriodID                  `json:"from"`   // its own start, or -1
	Prices map[problem.PeriodID]report.Price `json:"prices"` // of the starts that the hard rules allow
}

func (t *term) prices(ctx context.Context, q query) (prices, error) {
	h := handOf(q)
	p, board, err := t.board(ctx, q)
	if err == nil {
		err = p.movable(h.Meeting)
	}
	if err != nil {
		return prices{}, err
	}
	editor, err := p.editor()
	if err != nil {
		return prices{}, err
	}
	offers, err := editor.Offers(ctx, problem.MeetingID(h.Meeting), h.Room)
	all := prices{Length: p.ix.Meetings[h.Meeting].Length, Prices: map[problem.PeriodID]report.Price{}}
	all.From, _ = p.ix.PeriodAt(p.rows[h.Meeting].Day, p.rows[h.Meeting].Start)
	for _, offer := range offers {
		start, _ := p.ix.PeriodAt(offer.Moves[0].To.Day, offer.Moves[0].To.Start)
		all.Prices[start] = board.Price(offer)
	}
	return all, err
}

func (t *term) price(ctx context.Context, q query) (report.Price, error) {
	p, board, err := t.board(ctx, q)
	if err != nil {
		return report.Price{}, err
	}
	offer, err := p.offer(ctx, handOf(q))
	if err != nil {
		return report.Price{}, err
	}
	return board.Price(offer), nil
}

func (t *term) move(ctx context.Context, h hand) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	offer, err := p.offer(ctx, h)
	if err != nil {
		return err
	}
	if err := t.saveRows("move", p, offer.Apply(p.rows)); err != nil || !p.locked(h.Meeting) {
		return err
	}
	content, err := listOf(offer.Apply(p.locks()))
	if err != nil {
		return err
	}
	return t.store.Amend("move", store.Changes{locksFile: content})
}

func (t *term) unplace(ctx context.Context, h hand) error {
	p, err := t.planned(ctx)
	if err == nil {
		err = p.movable(h.Meeting)
	}
	if err != nil {
		return err
	}
	rows := slices.Clone(p.rows)
	rows[h.Meeting] = problem.Meeting{ClassKey: rows[h.Meeting].ClassKey, Students: rows[h.Meeting].Students}
	return t.saveRows("unplace", p, rows)
}

type lockRequest struct {
	Meetings []int            // nil is all
	Class    problem.ClassKey // if any: only its meetings
	Locked   bool
}

func (t *term) lock(ctx context.Context, request lockRequest) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	var locks problem.Timetable
	for m, row := range p.rows {
		locked := p.locked(m)
		named := request.Class.Course == "" || request.Class == row.ClassKey
		if named && (request.Meetings == nil || slices.Contains(request.Meetings, m)) {
			locked = request.Locked
		}
		if locked && row.Placed() && !p.fixed(m) {
			locks = append(locks, row)
		}
	}
	content, err := listOf(locks)
	if err != nil {
		return err
	}
	what := "unlock"
	if request.Locked {
		what = "lock"
	}
	return t.store.Commit(what, store.Changes{locksFile: content})
}
