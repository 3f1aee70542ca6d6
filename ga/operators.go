package ga

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/chromosome"
	"github.com/jadual-go/jadual/internal/base/near"
)

// Operators gives names to parts of your own. The names below are always known,
// unless you give one to another part.
//
//	crossover  point, day, uniform, class, partition; regions, which is Evolve's own
//	mutation   swap, move, room, days, scramble
//	selection  roulette, tournament, rank, everyone
type Operators struct {
	Crossovers map[string]Crossover
	Mutations  map[string]Mutation
	Selections map[string]Selection
}

// regions has no function, since it also says where the children may change.
const regions = "regions"

func builtIn() Operators {
	return Operators{
		Crossovers: map[string]Crossover{
			"point": chromosome.CrossAtPoint, "day": chromosome.CrossDays, "uniform": chromosome.CrossUniform,
			"class": chromosome.CrossClasses, "partition": CrossPartition, regions: nil,
		},
		Mutations: map[string]Mutation{
			"swap": chromosome.Swap, "move": chromosome.Move, "room": chromosome.SwapRooms,
			"days": chromosome.SwapDays, "scramble": chromosome.Scramble,
		},
		Selections: map[string]Selection{
			"roulette": Roulette, "tournament": Tournament, "rank": Rank, "everyone": Everyone,
		},
	}
}

// Choose sets the parts that are named, after the options' Method is set. An
// empty name leaves its part alone.
func (o Operators) Choose(options *Options, crossover, mutation, selection string) error {
	known := builtIn()
	faults := []error{
		choose(&options.Crossover, "crossover operator", crossover, known.Crossovers, o.Crossovers),
		choose(&options.Mutation, "mutation operator", mutation, known.Mutations, o.Mutations),
		choose(&options.Selection, "selection", selection, known.Selections, o.Selections),
	}
	if crossover == regions && options.Crossover == nil {
		if options.Method == Classic {
			faults = append(faults, errors.New("only the evolve method crosses regions; for classic, try day"))
		} else if options.CrossoverRate == nil {
			options.CrossoverRate = new(1.0)
		}
	}
	return errors.Join(faults...)
}

func choose[Part any](part *Part, kind, name string, known, own map[string]Part) error {
	maps.Copy(known, own)
	if chosen, found := known[name]; found {
		*part = chosen
	} else if name != "" {
		names := slices.Sorted(maps.Keys(known))
		hint := near.Hint(name, slices.Values(names))
		return fmt.Errorf("no %s %q among %s%s", kind, name, strings.Join(names, ", "), hint)
	}
	return nil
}
