// Package entry writes to maps that may not be made yet.
package entry

// Set gives a key its value, and makes the map if it is nil.
func Set[Key comparable, Value any](entries *map[Key]Value, key Key, value Value) {
	if *entries == nil {
		*entries = map[Key]Value{}
	}
	(*entries)[key] = value
}
