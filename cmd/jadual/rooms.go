package main

import (
	"context"

	"github.com/jadual-go/jadual/advice"
)

func init() {
	register("rooms", "Find the best cost as rooms are taken away, and the fewest that work.", &roomsCmd{})
}

type roomsCmd struct {
	Input       string `arg:"" help:"A folder of CSV tables, or an .xlsx, .ctt, .ectt or .fet file."`
	Generations int    `placeholder:"N" help:"Generations of each search; the default suits the problem's size."`

	studyFlags `embed:""`
	inputFlags `embed:""`
}

func (c *roomsCmd) Run(ctx context.Context, con *console) error {
	in, err := c.load(ctx, con, c.Input)
	if err != nil {
		return err
	}
	con.status("searching with all rooms")
	study, err := advice.Rooms(ctx, in.Problem, advice.RoomsOptions{
		SearchOptions: c.searchOptions(con), Generations: c.Generations,
		Observer: func(step advice.RoomStep) { con.status(step.Message) },
	})
	if err != nil {
		return err
	}
	if c.JSON {
		err = con.printJSON(study)
	} else {
		printStudy(con, study)
	}
	if err == nil && study.Fewest < 0 {
		return errHard
	}
	return err
}

func printStudy(con *console, study *advice.RoomStudy) {
	for _, step := range study.Steps {
		con.printf("%s", step.Message)
		printReasons(con, step.Reasons)
	}
	con.printf("\n%s.", study.Message)
}
