package tables

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/strict"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

func roomCount(count problem.RoomCount) string {
	if count == (problem.RoomCount{}) {
		return ""
	}
	return count.String()
}

// joined spells names that a separator will join, and that may not then seem to hold it.
func (s *speller) joined(kind mapping.Meaning, names []string, separator string) string {
	entries := make([]string, len(names))
	for i, name := range names {
		entries[i] = s.name(kind, name)
		if entries[i] == name && (strings.ContainsAny(name, "+,/([") || strings.HasPrefix(name, strict.TypePrefix)) {
			entries[i] = cell.Quote(name)
		}
	}
	return strings.Join(entries, separator)
}

func (s *speller) needs(needs []problem.RoomNeed) string {
	entries := make([]string, len(needs))
	for i, need := range needs {
		var pieces []string
		for _, name := range need.Types {
			pieces = append(pieces, strict.TypePrefix+s.joined(col.Type, []string{name}, ""))
		}
		if len(need.Rooms) > 0 {
			pieces = append(pieces, s.joined(col.Room, need.Rooms, " or "))
		}
		if entries[i] = strings.Join(pieces, " + "); pieces == nil {
			entries[i] = s.anyRoom()
		}
	}
	return strings.Join(entries, "; ")
}

// anyRoom is a word for it that is not also a room's name, or a type's.
func (s *speller) anyRoom() string {
	words := strict.AnyRoom()
	return words[max(0, slices.IndexFunc(words, func(word string) bool {
		return s.folds[kindOfName{col.Room, word}]+s.folds[kindOfName{col.Type, word}] == ""
	}))]
}
