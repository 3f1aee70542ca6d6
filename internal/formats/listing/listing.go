// Package listing carries a class's particulars from the sheets to the outputs.
package listing

// Class is what a faculty lists of a class, and no rule reads.
type Class struct{ Credits, Semester, Programme string }
