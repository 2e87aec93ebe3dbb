package lsnd

import (
	"cmp"
	"errors"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/bound"
	"linerlab/lsnd/internal/view/frame"
)

// Case is what a network is designed for and priced against: ports, distances,
// demand, ships and costs. It never changes: With returns a new one.
//
// A lever that does not apply leaves an error in the case. Every function that
// takes the case returns that error, and so do its frames, in their Err.
type Case struct {
	// data is base with the levers applied.
	base, data *model.Case
	levers     []Lever
	// warnings are on the files. Unlike the notes in data, no export has them.
	warnings model.Notes
	sources  table.Sources
	err      error
}

func caseOf(data *model.Case) Case { return Case{base: data, data: data} }

// Err reports why the case cannot be used, or nil.
func (c Case) Err() error {
	if c.err == nil && c.base == nil {
		return errors.New("the case is empty: start from AsiaEurope, ReadCase, ReadLinerlib or NewCase")
	}
	return c.err
}

func (c Case) model() *model.Case { return cmp.Or(c.data, c.base, &model.Case{}) }

// Name is the case's name.
func (c Case) Name() string { return c.model().Name }

// Period is what money and cargo are counted over: "year" or "week".
func (c Case) Period() string { return c.model().Rules.Period() }

// Unit is the unit of cargo as column names have it: "teu" or "ffe".
func (c Case) Unit() string { return c.model().Rules.Unit() }

// Notes say what had to be assumed, and what in the input was passed over.
func (c Case) Notes() []string { return c.notes().Texts() }

func (c Case) notes() model.Notes {
	return slices.Concat(c.model().Notes, c.warnings, c.serviceCostNotes())
}

// Levers lists the levers that the case has been given.
func (c Case) Levers() []Lever { return slices.Clone(c.levers) }

func (c Case) frame(grid func(*model.Case) table.Grid) dataframe.DataFrame {
	if err := c.Err(); err != nil {
		return dataframe.DataFrame{Err: err}
	}
	return frame.From(grid(c.data))
}

// Ports has a row for each port. This frame and the six below are the tables of
// docs/formats.md, and NewCase takes them back.
func (c Case) Ports() dataframe.DataFrame { return c.frame(casefile.Ports) }

// Distances has the shortest open way between each two ports, with its source.
func (c Case) Distances() dataframe.DataFrame { return c.frame(casefile.Distances) }

// Detours has the other ways, such as those round the Cape.
func (c Case) Detours() dataframe.DataFrame { return c.frame(casefile.Detours) }

// Demand has the cargo on offer in the case's own units, with its rate and source,
// and its limit on transit time if any demand has one. Where the case has labels, such as dry
// and reefer, they are in the last column, cargo, as in every frame that lists demands or paths.
func (c Case) Demand() dataframe.DataFrame { return c.frame(casefile.NativeDemand) }

// Ships has a row for each class of ship.
func (c Case) Ships() dataframe.DataFrame { return c.frame(casefile.Ships) }

// Fuel has each class's speeds and fuel costs. It is empty under LINERLIB's rules.
func (c Case) Fuel() dataframe.DataFrame { return c.frame(casefile.Fuel) }

// Parameters has the figures that hold for the whole case, and their meanings.
func (c Case) Parameters() dataframe.DataFrame { return c.frame(casefile.Parameters) }

// UpperBound is a profit that no network within the case's fleet can exceed. It
// treats ships as divisible, so the best network stays well below it. It takes
// milliseconds for 58 ports, and about a second for 200.
//
// Where cargo must be carried, it holds for the networks that carry all of that cargo.
func UpperBound(c Case) (float64, error) {
	if err := c.Err(); err != nil {
		return 0, err
	}
	return bound.Profit(c.data)
}

// rebased is the case with other figures before its levers.
func (c Case) rebased(base *model.Case, levers []Lever) Case {
	c.base, c.data, c.levers, c.err = base, base, nil, nil
	return c.With(levers...)
}

// withBase changes the figures before the levers. A lever that failed with the old ones may suit the new.
func (c Case) withBase(change func(*model.Case) (*model.Case, error)) Case {
	if c.base == nil || (c.err != nil && c.data != nil) {
		return c
	}
	base, err := change(c.base)
	if err != nil {
		c.data, c.err = c.base, err
		return c
	}
	return c.rebased(base, c.levers)
}

// warnedOf is the case with a warning for the results that are priced in it.
func (c Case) warnedOf(text string) Case {
	c.data = c.data.Clone()
	c.data.Notes.Add(model.Warn(text))
	return c
}
