package lsnd

import (
	"fmt"
	"sync"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// AsiaEurope is the paper's case: Maersk's 58 ports of spring 2010. Its tables
// survive only in part, and are completed as PaperData shows. Westbound demand is
// an assumption on which every profit depends strongly: see WestboundRatio.
func AsiaEurope() Case { return asiaEurope() }

var asiaEurope = sync.OnceValue(func() Case { return PrintedData().Case() })

// Maersk is the paper's reference network (Tables B.9 and B.10). Its ships are the
// averages of real ones, so it is outside the paper's fleet.
func Maersk() Network { return embeddedNetwork("maersk", "paper/network_maersk.csv") }

// PaperBest is the best network that the paper found (Tables D.12 and D.13).
func PaperBest() Network { return embeddedNetwork("paper-best", "paper/network_paper_best.csv") }

func embeddedNetwork(name, file string) Network {
	n := Network{Name: name}
	for _, row := range embedded.Rows(file) {
		n.Services = append(n.Services, Service{Name: row[0], Kind: Kind(row[1]), Capacity: embedded.Number(row[2]), Calls: Calls(casefile.SplitCalls(row[3])...)})
	}
	return n
}

// PaperData is the paper's case on its way from the legible tables to a whole
// Case. Each step returns new data, and first runs any earlier step that has not
// been run. Every cell keeps its source: printed, fitted or assumed.
type PaperData struct {
	data  *model.Case
	steps int
	err   error
}

// PrintedData is the legible part of the paper's tables. So is the zero PaperData.
func PrintedData() PaperData { return PaperData{data: paper.Printed()} }

func (d PaperData) after(steps int) PaperData {
	if d.data == nil {
		d.data = paper.Printed()
	}
	for ; d.steps < steps; d.steps++ {
		d.data = []func(*model.Case) *model.Case{paper.FillDistances, paper.FitEastbound}[d.steps](d.data)
	}
	return d
}

// FillDistances takes the missing distances from the sea lanes, kept consistent
// with the printed ones, and sets the freight rates.
func (d PaperData) FillDistances() PaperData { return d.after(1) }

// FitEastbound fills the gaps in eastbound demand from a weight for each origin
// and each destination, fitted to the printed cells.
func (d PaperData) FitEastbound() PaperData { return d.after(2) }

// MirrorWestbound assumes westbound demand to be the mirrored eastbound demand
// times a ratio. If it has been run before, it changes the ratio.
func (d PaperData) MirrorWestbound(ratio float64) PaperData {
	if d = d.after(2); d.steps == 2 {
		d.data, d.steps = paper.MirrorWestbound(d.data, paper.DefaultWestboundRatio), 3
	}
	if c := caseOf(d.data).With(WestboundRatio(ratio)); c.Err() != nil {
		d.err = fmt.Errorf("MirrorWestbound: %w", c.Err())
	} else {
		d.data = c.data
	}
	return d
}

// Case runs the remaining steps, with a westbound ratio of 2.4.
func (d PaperData) Case() Case {
	if d.steps < 3 {
		d = d.MirrorWestbound(paper.DefaultWestboundRatio)
	}
	return d.soFar()
}

func (d PaperData) soFar() Case {
	c := caseOf(d.after(0).data)
	c.err = d.err
	return c
}

// Ports is Table A.1, with our UN/LOCODEs and coordinates.
func (d PaperData) Ports() dataframe.DataFrame { return d.soFar().Ports() }

// Distances has the distances known so far.
func (d PaperData) Distances() dataframe.DataFrame { return d.soFar().Distances() }

// Demand has the demand known so far, with rates once the distances are filled.
func (d PaperData) Demand() dataframe.DataFrame {
	if d.steps == 0 {
		return d.soFar().Demand().Drop("usd_per_teu")
	}
	return d.soFar().Demand()
}

// LaneErrors sets each printed distance beside that of the sea lanes alone.
func (d PaperData) LaneErrors() dataframe.DataFrame { return frame.From(facts.LaneErrorsTable()) }

// DemandErrors sets each printed demand beside the product of its fitted weights.
func (d PaperData) DemandErrors() dataframe.DataFrame { return frame.From(facts.DemandErrorsTable()) }
