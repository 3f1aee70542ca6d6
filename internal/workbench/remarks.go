package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// remarks is the reading's messages, in which a warning that the user has accepted is a note.
func (t *term) remarks(r *reading) []mapping.Message {
	own, _ := readJSON[settings](t, settingsFile) // reading has reported any fault in it
	return each(r.Messages, func(m mapping.Message) mapping.Message {
		if m.Level == mapping.Warning && slices.Contains(own.Accepted, m.Text) {
			m.Level, m.HidesClashes = mapping.Note, false
		}
		return m
	})
}

// remark is a message in the page's language.
type remark struct {
	mapping.Message
	English string `json:"english"` // by which it is accepted
}

func (q query) worded(messages []mapping.Message) []remark {
	translate := q.translator()
	return each(messages, func(m mapping.Message) remark {
		english := m.Text
		m.Text = translate(english)
		return remark{m, english}
	})
}

func (t *term) accept(_ context.Context, request struct{ Text string }) error {
	own, err := readJSON[settings](t, settingsFile)
	if err != nil {
		return err
	}
	own.Accepted = append(own.Accepted, request.Text)
	return t.store.Commit("settings", store.Changes{settingsFile: asJSON(own)})
}

func countOf(messages []mapping.Message, level mapping.Level) (n int) {
	for _, m := range messages {
		if m.Level == level {
			n++
		}
	}
	return n
}

// askAboutRoomTypes speaks up where only the practicums name a type of room. The
// lectures may then take the labs, which few people expect.
func (r *reading) askAboutRoomTypes() {
	asked, blank := map[string]bool{}, 0
	for _, class := range r.Problem.Classes {
		if len(class.RoomTypes)+len(class.Rooms) == 0 && !class.Roomless {
			blank++
		}
		for _, kind := range class.RoomTypes {
			asked[kind] = true
		}
	}
	isSpecial := func(room problem.Room) bool {
		return slices.ContainsFunc(room.Types, func(kind string) bool { return asked[kind] })
	}
	special := slices.IndexFunc(r.Problem.Rooms, isSpecial)
	plain := slices.DeleteFunc(slices.Clone(r.Problem.Rooms), isSpecial)
	if blank == 0 || special < 0 || len(plain) == 0 || r.Mapping == nil {
		return
	}
	offersType := func(fix mapping.Fix) bool { return fix.Means == "room type" && fix.Default != "" }
	asks := func(m mapping.Message) bool { return slices.ContainsFunc(m.Fixes, offersType) }
	if slices.ContainsFunc(r.Messages, asks) {
		return // the reader has asked
	}
	kinds := slices.DeleteFunc(slices.Clone(plain[0].Types), func(kind string) bool {
		return slices.ContainsFunc(plain, func(room problem.Room) bool { return !slices.Contains(room.Types, kind) })
	})
	if len(asked) == 1 && asked["lab"] {
		kinds = append(kinds, "classroom") // the reader gives a new type to all rooms but the labs
	}
	if len(kinds) > 0 {
		r.Messages = append(r.Messages, mapping.Message{
			Level: mapping.Warning, Fixes: []mapping.Fix{{Means: "room type", Default: kinds[0]}},
			Text: fmt.Sprintf("with no room type, %s may be put in any room, even %s",
				phrase.Count(blank, "class"), r.Problem.Rooms[special].Name),
		})
	}
}
