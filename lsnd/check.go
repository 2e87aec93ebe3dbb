package lsnd

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
)

// Problem is one thing wrong with the input, and a way to mend it.
type Problem struct {
	File   string `json:"file"`
	Row    int    `json:"row"` // from 1, as an editor counts; 0 for the whole file
	Column string `json:"column"`
	Cause  string `json:"cause"`
	Fix    string `json:"fix"`
	// A Warning does not stop the work.
	Warning bool `json:"warning"`
}

// String gives the place, the cause and the fix on one line.
func (p Problem) String() string {
	if p.Warning {
		return "warning: " + table.Problem(p).String()
	}
	return table.Problem(p).String()
}

// Problems is the error of every function that reads input.
type Problems []Problem

// Error lists the problems, one to a line.
func (problems Problems) Error() string {
	return strings.Join(lists.Map(problems, Problem.String), "\n")
}

// Err returns the problems as an error, or nil if all are warnings.
func (problems Problems) Err() error {
	if slices.ContainsFunc(problems, func(p Problem) bool { return !p.Warning }) {
		return problems
	}
	return nil
}

func problemsOf(log *table.Log) Problems {
	return lists.Map(log.InOrder(), func(p table.Problem) Problem { return Problem(p) })
}

// Input names a case, levers and a network as the command line does.
type Input struct {
	// Case is a folder, a workbook, or a demand table alone, which "-" reads from standard
	// input; "" and "asia-europe" are the paper's case.
	// With an Instance, it is LINERLIB's data folder.
	Case     string
	Instance string
	Level    Level
	// Levers are written as for ParseLever.
	Levers []string
	// Network is a file, "maersk", "paper-best", or "" for none.
	Network string
	// LimitsFrom names a network, as Network does, for Case.WithLimitsFrom. Its times
	// are measured before the levers are applied.
	LimitsFrom string
	// LimitsAfterLevers measures those times with the levers applied instead.
	LimitsAfterLevers bool
	// Ships names a built-in fleet for Case.WithShips, or is "" for the case's own.
	Ships string
	// Hubs names ports for Case.WithHubs.
	Hubs []string
	// Capacities has the ship sizes that the network's file lacks, as a DCSA schedule does. They go by
	// the service's name, and the name "" stands for all the rest.
	Capacities map[string]float64
	// KeepCustomers applies Case.WithCustomersOf to the Network.
	KeepCustomers bool
	// Preset is for Case.WithPreset, or "" for none.
	Preset Preset
}

// Check reports everything that is wrong with the input, warnings too.
func Check(input Input) Problems {
	var log table.Log
	input.load(&log)
	return problemsOf(&log)
}

// Load reads the input. An error is of type Problems, and has all that Check finds.
func (input Input) Load() (Case, Network, error) {
	var log table.Log
	c, n := input.load(&log)
	result, err := loaded(c.base, &log)
	if err != nil {
		return result, Network{}, err
	}
	c.warnings = result.warnings
	return c, n, nil
}

func (input Input) load(log *table.Log) (c Case, n Network) {
	builtIn := input.Case == "" || input.Case == "asia-europe"
	switch {
	case input.Instance != "" && builtIn:
		log.Add(table.Problem{Cause: "an instance needs LINERLIB's data folder", Fix: "give that folder as the case"})
	case input.Instance != "":
		c = caseOf(casefile.ReadLinerlib(input.Case, input.Instance, string(cmp.Or(input.Level, Base)), log))
	case input.Level != "":
		log.Add(table.Problem{Cause: "a level needs a LINERLIB instance", Fix: "name the instance, or leave the level out"})
	case builtIn:
		c = AsiaEurope()
	default:
		c = caseOf(casefile.ReadCase(input.Case, log))
	}
	c.sources = log.Sources
	// A network is checked even in a case with errors, but only against the fleet that was asked for.
	hasFleet := c.data != nil && c.data.Classes != nil
	if input.Ships != "" && c.data != nil {
		withShips := c.WithShips(input.Ships)
		c, hasFleet = c.changedTo(withShips, log), withShips.Err() == nil
	}
	if input.Preset != "" && log.Errors() == 0 {
		c = c.changedTo(c.WithPreset(input.Preset), log)
	}
	if log.Errors() == 0 {
		c = c.changedTo(c.WithHubs(input.Hubs...), log)
	}
	var reference Network
	if input.LimitsFrom != "" && log.Errors() == 0 {
		if reference = input.networkNamed(c, input.LimitsFrom, log); log.Errors() == 0 {
			c = c.changedTo(c.WithLimitsFrom(reference), log)
		}
	}
	sound := log.Errors() == 0
	var levers []Lever
	for _, text := range input.Levers {
		if lever, err := ParseLever(text); err != nil {
			log.Add(table.Problem{Cause: err.Error(), Fix: casefile.FleetNameAdvice(text)})
		} else {
			levers = append(levers, lever)
		}
	}
	if levered := c.With(levers...); sound && levered.Err() != nil {
		for line := range strings.Lines(levered.Err().Error()) {
			log.Add(table.Problem{Cause: strings.TrimSpace(line)})
		}
	} else if sound {
		c = input.withLimitsSettled(levered, reference, log)
		if problem := casefile.RatesProblem(c.data); problem != nil {
			log.Add(*problem)
		}
		if err := c.data.CheckMustCarry(); err != nil {
			log.Add(table.Problem{Cause: err.Error()})
		}
	} else if levered.Err() == nil {
		c = levered
	}
	switch {
	case input.Network == "":
	case !hasFleet || c.data.Ways == nil:
		log.Warn(input.Network, "not checked", "mend the case first")
	default:
		n = input.networkNamed(c, input.Network, log)
		c = c.changedTo(c.withHubsOf(n), log)
	}
	if input.KeepCustomers && input.Network == "" {
		log.Add(table.Problem{Cause: "--keep-customers needs the network whose customers to keep", Fix: "give it as --start"})
	} else if input.KeepCustomers && log.Errors() == 0 {
		c = c.changedTo(c.WithCustomersOf(n), log)
	}
	return c, n
}

// withLimitsSettled measures the limits again if that was asked for. If not, it warns where the
// levers have made the reference network too slow for them.
func (input Input) withLimitsSettled(c Case, reference Network, log *table.Log) Case {
	switch {
	case input.LimitsFrom == "" && input.LimitsAfterLevers:
		log.Add(table.Problem{Cause: "--limits-after-set needs --limits-from", Fix: "name the network whose times are the limits"})
	case input.LimitsAfterLevers:
		return c.changedTo(c.WithLimitsFrom(reference), log)
	case input.LimitsFrom != "" && len(c.levers) > 0:
		if late := c.cargoMadeLate(reference); late > 0 {
			cargo := fmt.Sprintf("%s %s a %s", wording.Thousands(late, 0), strings.ToUpper(c.Unit()), c.Period())
			log.Add(table.Problem{
				Cause:   fmt.Sprintf("with %s, the network %s misses its own limits for %s, since they were measured before those levers", leversText(c.levers), wording.Quote(reference.Name), cargo),
				Fix:     "add --limits-after-set to measure them in this scenario",
				Warning: true,
			})
		}
	}
	return c
}

// changedTo returns the changed case, or logs its error and returns the case as it was.
func (c Case) changedTo(changed Case, log *table.Log) Case {
	if err := changed.Err(); err != nil {
		log.Add(table.Problem{Cause: err.Error()})
		return c
	}
	return changed
}

// networkNamed is a built-in network, or else the one in the file of that name.
func (input Input) networkNamed(c Case, name string, log *table.Log) Network {
	for _, builtIn := range []func() Network{Maersk, PaperBest} {
		if n := builtIn(); n.Name == name {
			if _, err := n.resolve(c.data); err != nil {
				log.Add(table.Problem{Cause: fmt.Sprintf("network %s does not fit the case: %v", n.Name, err)})
			}
			return n
		}
	}
	return readNetwork(c, name, input.Capacities, log)
}
