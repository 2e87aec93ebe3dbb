package lever

import (
	"errors"
	"sync"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
)

// This file has the levers on what ships burn beside their engines, and in the sulphur zones.

// The notes that these levers leave.
var (
	GeneratorsNote = model.Note{Kind: model.FleetNote, Text: "Ships without a figure of their own are assumed to burn in their generators " +
		"and boilers what is typical of their size at berth."}
	SulphurNote = model.Note{Text: "Where the case does not say, its ports and miles in sulphur zones are assumed from the sea lanes."}
)

var auxiliaryRows = sync.OnceValue(func() [][]string { return embedded.Rows("fleets/auxiliary.csv") })

func typicalAuxiliaryTonsPerDay(teu float64) (tons float64) {
	for _, row := range auxiliaryRows() {
		if teu >= embedded.Number(row[0]) {
			tons = embedded.Number(row[1])
		}
	}
	return tons
}

func setGenerators(c *levered, s setting) error {
	if c.Rules != model.PaperRules {
		return errors.New("LINERLIB's rules have their idle burn instead")
	}
	for i := range c.Classes {
		class := &c.Classes[i]
		switch {
		case s.word == "off":
			class.AuxiliaryTonsPerDay = 0
		case class.AuxiliaryTonsPerDay == 0:
			class.AuxiliaryTonsPerDay = typicalAuxiliaryTonsPerDay(class.Capacity)
			c.Notes.Add(GeneratorsNote)
		}
	}
	return nil
}

// settleSulphurZones comes after the passages, since the ways round a strait have their own miles.
func settleSulphurZones(c *levered) []error {
	if c.Params.LowSulphurUSDPerTon == 0 {
		return nil
	}
	assumes, err := lanes.MarkSulphurZones(c.Case)
	if err != nil {
		return []error{c.refusal("low_sulphur_premium", err)}
	}
	if assumes {
		c.Notes.Add(SulphurNote)
	}
	return nil
}
