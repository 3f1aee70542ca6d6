package main

import "context"

func init() { register("convert", "Write any problem as clean tables.", &convertCmd{}) }

type convertCmd struct {
	Input  string `arg:"" help:"A folder of CSV tables, or an .xlsx, .ctt, .ectt or .fet file."`
	Output string `arg:"" help:"An .xlsx workbook, or a folder for the CSV files."`

	inputFlags `embed:""`
}

func (c *convertCmd) Run(ctx context.Context, con *console) error {
	in, err := c.load(ctx, con, c.Input)
	if err != nil {
		return err
	}
	if err := in.SaveTables(c.Output); err != nil {
		return err
	}
	con.notef("wrote %s", c.Output)
	return nil
}
