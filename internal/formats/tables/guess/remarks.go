package guess

import (
	"slices"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/mapping"
)

func isCancelled(text string) bool { return cell.Is(text, "cancelled") }

func namesLab(text string) bool { return len(text) > 1 && cell.Is(text, "lab value") }

// tellsLabs reports whether some of the texts name a lab, and the others a lecture or a classroom.
func tellsLabs(texts []string) bool {
	return slices.ContainsFunc(texts, namesLab) &&
		all(texts, func(text string) bool { return cell.Is(text, "lab value", "lecture value", "class", "room") })
}

// settleRemarks takes a column of remarks for the room type, or the activity, where each remark is one.
func (g *guesser) settleRemarks(d *draft) {
	for _, i := range d.free() {
		if d.Table != mapping.Courses || d.has(col.RoomType) || !cell.Is(d.headers[i].Text, "remark") {
			continue
		}
		if values := slices.DeleteFunc(d.values(i), isCancelled); all(values, listedIn(g.types)) {
			d.columns[i].Means = col.RoomType
		} else if !d.has(col.Activity, col.Practicum, col.LabHours) && tellsLabs(values) {
			d.columns[i].Means = col.Activity
		}
	}
}

func (g *guesser) settleRoomRemarks(d *draft) {
	for _, i := range d.free() {
		if !d.has(col.Type) && cell.Is(d.headers[i].Text, "remark") && g.read(d) != nil && tellsLabs(d.values(i)) {
			d.columns[i].Means = col.Type
		}
	}
}

// settleStatus reads the column, whatever its header, that says a class is cancelled.
func (d *draft) settleStatus() {
	for _, i := range d.free() {
		if !d.has(col.Status) && d.couldBe(i, col.Status) {
			d.columns[i].Means = col.Status
		}
	}
}
