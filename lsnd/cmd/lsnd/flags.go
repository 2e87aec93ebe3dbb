package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
)

func addCaseFlags(command *cobra.Command, input *lsnd.Input) {
	flags := command.Flags()
	flags.StringVar(&input.Case, "case", "asia-europe", "asia-europe, a case's folder or workbook, a demand table alone (- reads standard input), or LINERLIB's data folder")
	flags.StringVar(&input.Instance, "instance", "", "LINERLIB instance, such as Baltic")
	flags.StringVar((*string)(&input.Level), "level", "", "LINERLIB level: base, high or low")
	flags.StringArrayVar(&input.Levers, "set", nil, "change a lever, as in oil=650; see \"lsnd levers\"")
	flags.StringVar(&input.LimitsFrom, "limits-from", "", "network whose fastest transit times, rounded up to whole days, become the limits: a file, maersk or paper-best")
	flags.BoolVar(&input.LimitsAfterLevers, "limits-after-set", false, "measure the times of --limits-from with the levers of --set applied")
	flags.StringVar(&input.Ships, "ships", "", "built-in fleet to use in place of the case's own: present-day or paper")
	flags.StringVar((*string)(&input.Preset), "preset", "", "present-day: today's ships, fuel and ports, with empties and port time that follows the cargo")
	flags.StringArrayVar(&input.Hubs, "hub", nil, "a built-in port without demand, which a design may transship at; repeat it for more")
	flags.Func("capacity", "ship size for a network whose file has none, as 8500 for all services or AT1=8500 for one", func(value string) error {
		return addCapacity(input, value)
	})
	flags.BoolFunc("must-carry", "carry all cargo at least cost, whatever it earns; short for --set must_carry=all", func(value string) error {
		carriesAll, err := strconv.ParseBool(value)
		if err != nil {
			return errors.New("it takes no value; for some pairs, give the demand a must_carry column")
		}
		if !carriesAll {
			return nil
		}
		return flags.Set("set", lsnd.MustCarryAll().String())
	})
}

func addCapacity(input *lsnd.Input, value string) error {
	service, size := "", value
	if at := strings.LastIndex(value, "="); at >= 0 {
		service, size = strings.TrimSpace(value[:at]), value[at+1:]
	}
	capacity, err := strconv.ParseFloat(strings.TrimSpace(size), 64)
	if err != nil || !(capacity > 0 && capacity <= wording.MaxMagnitude) {
		return errors.New("give a size above 0, in plain digits")
	}
	if input.Capacities == nil {
		input.Capacities = map[string]float64{}
	}
	input.Capacities[service] = capacity
	return nil
}

func addNetworkFlag(command *cobra.Command, input *lsnd.Input) {
	command.Flags().StringVar(&input.Network, "network", "", "a network file, maersk or paper-best")
}

func addDesignFlags(command *cobra.Command, settings *lsnd.DesignSettings, input *lsnd.Input) {
	command.Flags().StringVar((*string)(&settings.Method), "method", "search", "search, or composite for the paper's method")
	addSearchFlags(command, settings, input)
}

func addSearchFlags(command *cobra.Command, settings *lsnd.DesignSettings, input *lsnd.Input) {
	flags := command.Flags()
	flags.BoolVar(&input.KeepCustomers, "keep-customers", false, "each pair of ports keeps at least the cargo that it has on the given network")
	flags.DurationVar(&settings.Time, "time", 0, "time budget, such as 60s")
	flags.IntVar(&settings.Evaluations, "evaluations", 0, "budget that gives the same network on any number of cores of one processor family (the default suits the case)")
	flags.Uint64Var(&settings.Seed, "seed", 1, "seed of the random numbers")
	flags.Func("seeds", "several seeds, as in 1:10 or 1,5,9, for means with 95% intervals; a design keeps the best", func(value string) (err error) {
		settings.Seed = 0
		settings.Seeds, err = lsnd.ParseSeeds(value)
		return err
	})
	command.MarkFlagsMutuallyExclusive("seed", "seeds")
	flags.StringArrayVar(&settings.Frozen, "freeze", nil, "keep a service of the given network as it is")
	flags.Float64Var(&settings.MaxRoundTripNM, "max-round-trip", 0, "longest new service, in nautical miles")
	flags.IntVar(&settings.MaxCalls, "max-calls", 0, "most port calls on one service (default 60)")
	flags.IntVar(&settings.MaxShips, "max-ships", 0, "most ships on one service, which is its round trip in weeks")
	flags.StringVar((*string)(&settings.Shape), "shape", "", "shape of a service: simple (no port twice), butterfly (at most one port twice) or any (the default)")
	flags.StringArrayVar(&settings.MustCall, "must-call", nil, "a port that some service must call at; repeat it for more ports")
	flags.IntVar(&settings.Workers, "workers", 0, "threads to use, at most four for each core (default one for each)")
}

// need is cobra's required flags, but also refuses an empty value.
func need(names ...string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		errs := []error{cobra.NoArgs(command, args)}
		for _, name := range names {
			if flag := command.Flags().Lookup(name); !flag.Changed || flag.Value.String() == "" {
				errs = append(errs, fmt.Errorf("%s needs --%s (%s)", command.Name(), name, flag.Usage))
			}
		}
		return errors.Join(errs...)
	}
}
