package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model/portname"
	"linerlab/lsnd/internal/view/readable"
)

func distanceCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var mapPath string
	command := &cobra.Command{
		Use:   "distance ORIGIN DESTINATION",
		Short: "Give the miles between two ports by each way, and draw them",
		Long: "Give the nautical miles between two ports, by the shortest way and without each canal.\n" +
			"They are those of the sea lanes between built-in ports, or with --case the case's own.\n" +
			"--set closes a canal or a strait.",
		Example: "  lsnd distance Shanghai \"New York\"\n  lsnd distance CNSHA NLRTM --out ways.png\n" +
			"  lsnd distance Singapore Jeddah --set bab_el_mandeb=closed",
		Args: needTwoPorts,
		RunE: func(_ *cobra.Command, ports []string) error {
			ways, err := findWays(out, input, ports[0], ports[1])
			if err != nil {
				return err
			}
			text := readable.Text(gridOf(ways.Table()), allRows)
			if mapPath != "" {
				if err := chart.Ways(ways).Save(mapPath); err != nil {
					return err
				}
				text += written{Out: mapPath}.String()
			}
			return say(out, distancesOf(ways, mapPath), text)
		},
	}
	addCaseFlags(command, &input)
	input.Case = ""
	caseFlag := command.Flags().Lookup("case")
	caseFlag.DefValue = ""
	caseFlag.Usage = "a case whose own ports and distances to use: " + caseFlag.Usage
	command.Flags().StringVar(&mapPath, "out", "", "draw the ways to a file that ends in .png, .svg or .pdf")
	return command
}

func needTwoPorts(_ *cobra.Command, args []string) error {
	if len(args) != 2 {
		return fmt.Errorf(`distance needs two ports, not %d; put a name with spaces in quotes, as in "Los Angeles"`, len(args))
	}
	return nil
}

func findWays(out *output, input lsnd.Input, origin, destination string) (lsnd.SeaWays, error) {
	if input.Case != "" {
		c, _, err := out.load(input)
		if err != nil {
			return lsnd.SeaWays{}, err
		}
		return c.Distance(origin, destination)
	}
	if input.Instance != "" || input.Level != "" || input.LimitsFrom != "" {
		return lsnd.SeaWays{}, errors.New("--instance, --level and --limits-from need --case")
	}
	var closures []lsnd.Lever
	for _, text := range input.Levers {
		l, err := lsnd.ParseLever(text)
		if err != nil {
			return lsnd.SeaWays{}, err
		}
		closures = append(closures, l)
	}
	ways, err := lsnd.DistanceWith(origin, destination, closures...)
	if err != nil {
		return ways, err
	}
	noteBuiltInPorts(out, origin, destination)
	return ways, nil
}

// noteBuiltInPorts tells which ports two known names were taken for.
func noteBuiltInPorts(out *output, origin, destination string) {
	for _, name := range []string{origin, destination} {
		match := portlist.Lookup(name)
		notes := []string{portname.ChoiceAmongNamesakes(name, match), portname.DisputedCode(name, match)}
		if match.LeftOut != "" {
			notes = append(notes, fmt.Sprintf("%q is taken to be %s", name, portname.Describe(match.Choice())))
		}
		for _, note := range notes {
			if note != "" {
				fmt.Fprintf(out.stderr, "note: %s.\n", note)
			}
		}
	}
}

// distances is what distance prints as JSON. A way that a case lacks is null.
type distances struct {
	Origin          string     `json:"origin"`
	Destination     string     `json:"destination"`
	NM              *float64   `json:"nm"`
	WithoutSuezNM   *float64   `json:"without_suez_nm"`
	WithoutPanamaNM *float64   `json:"without_panama_nm"`
	WithoutCanalsNM *float64   `json:"without_canals_nm"`
	Ways            table.Grid `json:"ways"`
	Out             string     `json:"out,omitempty"`
}

func distancesOf(ways lsnd.SeaWays, mapPath string) distances {
	return distances{
		Origin:          ways.Origin,
		Destination:     ways.Destination,
		NM:              finiteOrNull(ways.ShortestNM),
		WithoutSuezNM:   finiteOrNull(ways.WithoutSuezNM),
		WithoutPanamaNM: finiteOrNull(ways.WithoutPanamaNM),
		WithoutCanalsNM: finiteOrNull(ways.WithoutCanalsNM),
		Ways:            gridOf(ways.Table()),
		Out:             mapPath,
	}
}
