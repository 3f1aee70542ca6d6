package incremental

import (
	"math/bits"

	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/problem"
)

// startCount counts the violations of one meeting that starts at a period.
type startCount func(rule *index.Rule, first index.Period, length int) int

// startRule is nil for a kind that a meeting's start alone does not decide.
func startRule(kind problem.Kind) startCount {
	switch kind {
	case problem.Avoid:
		return periodsInside
	case problem.Only:
		return func(rule *index.Rule, first index.Period, length int) int {
			return length - periodsInside(rule, first, length)
		}
	case problem.Starts:
		return func(rule *index.Rule, first index.Period, _ int) int { return ofOne(!rule.When.Has(first)) }
	case problem.Early:
		return func(_ *index.Rule, first index.Period, length int) int {
			return length*first.Position + length*(length-1)/2
		}
	default:
		return nil
	}
}

func periodsInside(rule *index.Rule, first index.Period, length int) int {
	return bits.OnesCount64(rule.When[first.Day] >> first.Position << (64 - length))
}

// roomCount counts the violations of one meeting of a class in a room.
type roomCount func(ix *index.Index, rule *index.Rule, c problem.ClassID, room problem.RoomID) int

// roomRule is nil for a kind that a meeting's room alone does not decide.
func roomRule(kind problem.Kind) roomCount {
	switch kind {
	case problem.Capacity:
		return func(ix *index.Index, _ *index.Rule, c problem.ClassID, room problem.RoomID) int {
			return ix.Unseated(c, room)
		}
	case problem.SuitableRoom:
		return func(ix *index.Index, _ *index.Rule, c problem.ClassID, room problem.RoomID) int {
			return ofOne(!ix.Suits(c, room))
		}
	case problem.PreferRooms:
		return func(_ *index.Index, rule *index.Rule, _ problem.ClassID, room problem.RoomID) int {
			return ofOne(!rule.Wants(room))
		}
	default:
		return nil
	}
}
