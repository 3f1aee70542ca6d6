package jadual

import (
	"context"
	"errors"
	"fmt"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/methods/keep"
)

// Keep replaces the input's Problem with one in which the rows of a timetable file
// are pinned, and its students keep their sections. A row for a class that the
// problem lacks, such as another department's, closes its room and occupies its
// lecturers. It is an error for a row of the problem's own to fit none of its
// class's meetings.
func (in *Input) Keep(ctx context.Context, path string) error {
	rows, err := in.LoadEarlier(ctx, path)
	if err != nil {
		return err
	}
	kept, err := keep.Rows(in.Problem, rows)
	if err != nil {
		return err
	}
	var faults []error
	for _, row := range kept.Misfits {
		faults = append(faults, fmt.Errorf("%s: cannot keep %s: the class has no free meeting of that length, the problem "+
			"lacks that time or room, or the meeting is fixed elsewhere; correct the row or remove it", path, row))
	}
	if faults != nil {
		return errors.Join(faults...)
	}
	if kept.Foreign > 0 {
		in.Notes = append(in.Notes, fmt.Sprintf("%s: rooms and lecturers are kept for %s of other classes",
			path, phrase.Count(kept.Foreign, "meeting")))
	}
	if len(kept.Idle) > 0 {
		in.Warnings = append(in.Warnings, fmt.Sprintf("%s: no class, room or lecturer of the problem is in %s, such as %s",
			path, phrase.Count(len(kept.Idle), "row"), kept.Idle[0]))
	}
	in.Problem, in.Files = kept.Problem.Sectioned(rows), append(in.Files, path)
	return nil
}
