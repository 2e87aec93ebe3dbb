package casefile

import (
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/model/portname"
)

// The notes that go when what they speak of is changed. One that tells of the case's own
// figures has only its opening here.
var (
	paperFleetNote = fleetNote("The fleet, its costs and its speeds are assumed to be the paper's (Tables A.6 to A.8).")
	presentDayNote = fleetNote("The fleet is the present-day one. Its charter rates, fuel curves, drafts and tolls are assumed, " +
		"and any number of ships can be chartered.")
	gapsNote        = fleetNote("What the ships table leaves out is assumed from the present-day fleet, by capacity.")
	kindNote        = fleetNote("Ships without a kind are assumed to sail main services.")
	costsNote       = fleetNote("Missing ship costs are assumed: they are interpolated from the paper's by capacity.")
	fuelNote        = fleetNote("Missing speeds and fuel costs are assumed: they are interpolated from the paper's by capacity.")
	beyondPaperNote = fleetNote("The paper's ships run from 200 to 14,000 TEU. Beyond them, missing figures are extrapolated: " +
		"a slot is assumed to cost what it does on the nearest.")
	availableNote = fleetNote(`"available" is taken to count weekly services, as in the paper. Name the column "ships" to count ships.`)

	feederLimitNote = model.Note{Kind: model.FeederLimitNote, Text: "Present-day feeders sail more slowly than the paper's, so a feeder service may have 3 ships, not 2."}
	paperCostsNote  = model.Note{Kind: model.PaperCostsNote, Text: "Port times, port and handling costs, and the oil price are assumed to be the paper's."}
	ratesNote       = model.Note{Kind: model.RatesNote, Text: "Missing freight rates are assumed to be the paper's: 0.1677 USD per TEU and mile " +
		"from an earlier to a later port of the list (westbound), and 0.0838 the other way."}

	backhaulNote   = model.Note{Kind: model.RatesNote, Level: model.Warning, Text: "Beware: most of the cargo without rates"}
	directionsNote = model.Note{Kind: model.DirectionsNote, Level: model.Warning, Text: "Beware: westbound and eastbound follow the order of the ports"}
	draftsNote     = model.Note{Kind: model.DraftsNote, Level: model.Warning, Text: "Beware of drafts: "}

	namesakesNote     = model.Warn("Where a name fits several ports, the container port is taken: ")
	minorPortsNote    = model.Note{Level: model.Warning, Text: "Check these ports, which the built-in list does not have as container ports: "}
	disputedCodesNote = model.Note{Level: model.Warning, Text: "Check these codes, and give coordinates for a port that is the other: "}
	terminalsNote     = model.Note{Level: model.Warning, Text: "Check these names, of which a terminal or a country is left out: "}

	addedCostsNote    = model.Note{Kind: model.PortCostsNote, Level: model.Warning, Text: "Beware: the ports' own costs are added to the paper's. "}
	replacedCostsNote = model.Note{Kind: model.PortCostsNote, Text: "The ports' own costs replace the defaults. Where a port gives only its handling, " +
		"a transshipment is assumed to cost twice that. Where it gives only transshipment, handling is the default of main services."}
	defaultCostNote = model.Note{Kind: model.PortCostsNote, Text: "Ports without a cost of their own pay the default for "}
)

func fleetNote(text string) model.Note { return model.Note{Kind: model.FleetNote, Text: text} }

// storedNote gives a note of an export, which holds only the text, its kind and its level
// again. Nothing else looks at a note's words.
func storedNote(text string) model.Note {
	for _, known := range []model.Note{
		paperFleetNote, presentDayNote, gapsNote, kindNote, costsNote, fuelNote, beyondPaperNote, availableNote,
		feederLimitNote, paperCostsNote, ratesNote, backhaulNote, directionsNote, draftsNote, lever.ZonesNote, lever.GeneratorsNote,
		addedCostsNote, replacedCostsNote, defaultCostNote, namesakesNote, minorPortsNote, disputedCodesNote, terminalsNote,
		portname.LimitsNote, portname.CautiousLimitsNote, presetNote,
	} {
		if rest, isKnown := strings.CutPrefix(text, known.Text); isKnown {
			return known.Continued(rest)
		}
	}
	return model.Note{Text: text}
}

// assume notes an assumption that holds whatever is changed later.
func (r *caseReader) assume(text string) { r.c.Notes.Add(model.Note{Text: text}) }
