package jadual_test

import (
	"context"
	"fmt"
	"testing"
	"testing/fstest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

// BenchmarkDeadline gives comp07 two seconds in both ways, which should cost about the same.
func BenchmarkDeadline(b *testing.B) {
	in, err := jadual.Load(b.Context(), testenv.Shared(b, "itc", "ctt", "comp07.ctt"), jadual.LoadOptions{})
	require.NoError(b, err)
	const short, long = 2 * time.Second, time.Hour
	for name, limits := range map[string][2]time.Duration{"deadline": {short, 0}, "option": {long, short}} {
		b.Run(name, func(b *testing.B) {
			cost := 0
			for seed := uint64(1); b.Loop(); seed++ {
				ctx, cancel := context.WithTimeout(b.Context(), limits[0])
				result, err := jadual.Solve(ctx, in.Problem, jadual.Options{Time: limits[1], Seed: seed})
				cancel()
				require.NoError(b, err)
				cost += result.KFO()
			}
			b.ReportMetric(float64(cost)/float64(b.N), "cost")
		})
	}
}

// BenchmarkRefusal reads a table with one meeting too many.
func BenchmarkRefusal(b *testing.B) {
	courses := []byte("course,lecturers,groups,students,meetings\n")
	for c := range limit.Meetings + 1 {
		courses = fmt.Appendf(courses, "C%d,Lecturer %d,Group %d,30,1\n", c, c/5, c/10)
	}
	files := fstest.MapFS{
		"courses.csv": {Data: courses},
		"rooms.csv":   {Data: []byte("room,capacity\nHall,50\n")},
		"week.csv":    {Data: []byte("day,start,end,minutes\nMon-Fri,08:00,16:00,60\n")},
	}
	b.ReportAllocs()
	for b.Loop() {
		_, err := jadual.LoadFS(b.Context(), files, jadual.LoadOptions{})
		require.ErrorContains(b, err, "limit")
	}
}
