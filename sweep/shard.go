package sweep

import (
	"fmt"
	"strconv"
	"strings"
)

// Shard is share number Index, from 1, of Count. The zero Shard is the whole.
type Shard struct{ Index, Count int }

// UnmarshalText reads the form "2/8".
func (s *Shard) UnmarshalText(text []byte) error {
	index, count, _ := strings.Cut(string(text), "/")
	s.Index, _ = strconv.Atoi(index)
	s.Count, _ = strconv.Atoi(count)
	if *s == (Shard{}) || s.validate() != nil {
		return fmt.Errorf("%q is not a shard such as 2/8, the second of eight", text)
	}
	return nil
}

func (s Shard) validate() error {
	if s != (Shard{}) && (s.Index < 1 || s.Index > s.Count) {
		return fmt.Errorf("there is no shard %d of %d; they are numbered from 1", s.Index, s.Count)
	}
	return nil
}

func (s Shard) holds(position int) bool { return s.Count == 0 || position%s.Count == s.Index-1 }
