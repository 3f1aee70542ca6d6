package main

import (
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/base/phrase"
)

func (c *suggestCmd) print(con *console, out suggested) (err error) {
	switch {
	case c.JSON:
		err = con.printJSON(out)
	case out.After != nil:
		printSuggestion(con, out.Applied, out.Suggestions[out.Applied-1])
		con.printf("\nThe score goes from hard %d, soft %s to hard %d, soft %s.",
			out.Hard, phrase.List(out.Soft), out.After.Hard, phrase.List(out.After.Soft))
	case len(out.Suggestions) == 0:
		con.printf("The hard rules leave %s no other place. If it has none, \"jadual explain\" says why.", c.Class)
	default:
		con.printf("The timetable scores hard %d, soft %s. Places for %s, best first:",
			out.Hard, phrase.List(out.Soft), c.Class)
		for i, s := range out.Suggestions {
			con.printf("")
			printSuggestion(con, i+1, s)
		}
		con.printf("\nTake one with --apply N -o FILE.")
	}
	if err == nil && out.After != nil && out.After.Hard > 0 {
		return errHard
	}
	return err
}

func printSuggestion(con *console, number int, s advice.Suggestion) {
	con.printf("%2d. %s", number, s.Moves[0].Message)
	if len(s.ByRule) == 0 {
		con.printf("    cost:       no change")
	} else {
		con.printf("    cost:       %s", phrase.List(s.ByRule))
	}
	for _, obstacle := range s.InTheWay {
		con.printf("    in the way: %s", obstacle)
	}
	for _, move := range s.Moves[1:] {
		con.printf("    then:       %s", move.Message)
	}
	if len(s.InTheWay) > 0 && len(s.Moves) == 1 {
		con.printf("    then:       no short chain of moves makes room")
	}
}
