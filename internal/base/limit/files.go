package limit

// The limits of the files that hold tables.
const (
	TableBytes    = 64 << 20   // one CSV file, workbook or JSON timetable
	UnpackedBytes = 256 << 20  // all parts of a workbook
	SheetCells    = 10_000_000 // one sheet, counting the blanks left of a filled cell
)
