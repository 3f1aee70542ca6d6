// Package fingerprint tells whether stored runs were made on the same problem.
package fingerprint

import (
	"crypto/sha256"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

// Bytes is the length of a fingerprint, which is written in hexadecimal.
const Bytes = 6

// Of covers all that can change a run but the code of a program's own
// rules. The problem's name is left out, since it may come from a path.
//
// Files of runs hold it, so it must outlive additions to the problem's types.
func Of(p *problem.Problem) string {
	data, hash := *p, sha256.New()
	data.Name = ""
	writeValue(hash, reflect.ValueOf(data))
	return fmt.Sprintf("%x", hash.Sum(nil)[:Bytes])
}

// originalFields lists a type's fields as they stood when files of runs were
// first written. It never grows: any other field counts only where it is set.
func originalFields(t reflect.Type) []string {
	return strings.Fields(map[string]string{
		"Problem":  "Name Week Rooms Classes Lecturers Groups Rules",
		"Day":      "Name Periods",
		"Period":   "Start End Label",
		"Span":     "Day Start End",
		"Room":     "Name Capacity Types Building Available Unavailable",
		"Class":    "Course Section Part Name Lecturers Groups Students Meetings RoomTypes Rooms Roomless Fixed Tags",
		"Pin":      "Day Start Room",
		"Lecturer": "Name Available Unavailable Preferred",
		"Group":    "Name Students PartOf Available Unavailable Preferred",
		"Rule":     "Kind For When Value Rooms Weight Priority Label Count Scope",
		"Target":   "Kind Name Section Part",
	}[t.Name()])
}

// writeValue is fmt's %#v, without addresses and without the unset later fields.
func writeValue(w io.Writer, v reflect.Value) {
	switch {
	case v.Kind() == reflect.Struct:
		writeStruct(w, v)
	case v.Kind() == reflect.Func:
		fmt.Fprintf(w, "(%v)(nil)", v.Type())
	case v.Kind() == reflect.Pointer && !v.IsNil():
		writeValue(w, v.Elem())
	case v.Kind() == reflect.Slice && v.Len() > 0:
		before := v.Type().String() + "{"
		for i := range v.Len() {
			fmt.Fprint(w, before)
			writeValue(w, v.Index(i))
			before = ", "
		}
		fmt.Fprint(w, "}")
	default:
		fmt.Fprintf(w, "%#v", v)
	}
}

func writeStruct(w io.Writer, v reflect.Value) {
	original, before := originalFields(v.Type()), v.Type().String()+"{"
	for field, value := range v.Fields() {
		unset := value.IsZero() || value.Kind() == reflect.Slice && value.Len() == 0
		if !unset || slices.Contains(original, field.Name) {
			fmt.Fprint(w, before, field.Name, ":")
			writeValue(w, value)
			before = ", "
		}
	}
	fmt.Fprint(w, "}")
}
