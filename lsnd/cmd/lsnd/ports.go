package main

import (
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

func portsCommand(out *output) *cobra.Command {
	return &cobra.Command{
		Use:   "ports [QUERY]",
		Short: "Search the built-in ports by name, UN/LOCODE or country",
		Long: "Search the built-in ports by name, UN/LOCODE or country. Without a query, list them all.\n" +
			"The list joins the World Port Index with a model-compiled table of container ports.",
		Example: "  lsnd ports manzanillo\n  lsnd ports US LAX\n  lsnd ports Vietnam",
		RunE: func(_ *cobra.Command, args []string) error {
			query := strings.Join(args, " ")
			ports := gridOf(lsnd.FindPorts(query))
			text := "No built-in port fits " + wording.Quote(query) + ".\n"
			if ports.Rows() > 0 {
				text = readable.Text(ports.WithoutBlank("other_names", "other_codes"), allRows)
			}
			return say(out, map[string]table.Grid{"ports": ports}, text)
		},
	}
}
