package main

import (
	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

const quoteHelp = `Give the least rate at which a contract leaves a network's profit as it is. The network stays, all
of the contract's cargo is carried, and other cargo is routed anew. If it cannot all be carried,
the answer says how much can.`

// quoteOutput is what quote prints as JSON.
type quoteOutput struct {
	*lsnd.Quote
	Answer    string     `json:"answer"`
	Paths     table.Grid `json:"paths"`
	Displaced table.Grid `json:"displaced"`
	Curve     table.Grid `json:"curve"`
}

type quoteFlags struct {
	input    lsnd.Input
	contract lsnd.Contract
	dir      string
}

func quoteCommand(out *output) *cobra.Command {
	var f quoteFlags
	command := &cobra.Command{
		Use:     "quote",
		Short:   "Give the least rate for a contract",
		Long:    quoteHelp,
		Example: "  lsnd quote --network maersk --from Shanghai --to Rotterdam --teu-per-week 500 --max-transit-days 30",
		Args:    need("network", "from", "to", "teu-per-week"),
		RunE:    func(*cobra.Command, []string) error { return f.run(out) },
	}
	addCaseFlags(command, &f.input)
	addNetworkFlag(command, &f.input)
	flags := command.Flags()
	flags.StringVar(&f.contract.From, "from", "", "port of loading")
	flags.StringVar(&f.contract.To, "to", "", "port of discharge")
	flags.Float64Var(&f.contract.TEUPerWeek, "teu-per-week", 0, "volume of the contract")
	flags.Float64Var(&f.contract.MaxTransitDays, "max-transit-days", 0, "longest that its cargo may take (default no limit)")
	flags.StringVar(&f.dir, "out", "", "folder for the tables and the chart of the rate")
	return command
}

func (f *quoteFlags) run(out *output) error {
	result, err := out.evaluateInput(f.input)
	if err != nil {
		return err
	}
	out.tell(facts.NotesOf(result.Case()))
	out.noteResult(result)
	quote, err := result.Quote(f.contract)
	if err != nil {
		return err
	}
	if f.dir != "" {
		batch, err := bundle.Quote(f.dir, quote)
		if err == nil {
			err = batch.Write()
		}
		if err != nil {
			return err
		}
	}
	const mostRows = 20
	text := quote.String() + "\n"
	for _, t := range quote.Tables() {
		if t.Frame.Nrow() > 0 {
			text += "\n" + t.Title + "\n" + readable.Text(gridOf(t.Frame), mostRows)
		}
	}
	return say(out, quoteOutput{quote, quote.String(), gridOf(quote.Paths()), gridOf(quote.Displaced()), gridOf(quote.Curve())}, text)
}
