package answer

import (
	"fmt"
	"math"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// OfQuote is the answer of a quote.
func OfQuote(q *facts.Quote) string {
	lane := "from " + q.Without.PortName(q.Contract.Origin) + " to " + q.Without.PortName(q.Contract.Destination)
	if q.Contract.MaxTransitDays > 0 {
		lane += fmt.Sprintf(" within %g days", q.Contract.MaxTransitDays)
	}
	weekly := func(quantity float64) string {
		teu := math.Round(100*q.TEUPerWeek(quantity)) / 100
		return formatOf("teu", teu).Cell(teu) + " TEU a week"
	}
	rate := wording.Thousands(q.USDPerTEU(q.Asked.RateUSD), 2) + " USD per TEU"
	switch {
	case q.Most == 0:
		return fmt.Sprintf("The network can carry nothing %s: %s.", lane, whyNothingFits(q))
	case !q.Fits():
		return paragraph(fmt.Sprintf("The network cannot carry %s %s. It can carry %s, at no less than %s.",
			weekly(q.Contract.Quantity), lane, weekly(q.Most), rate), displacement(q, weekly))
	}
	return paragraph(fmt.Sprintf("Quote at least %s for %s %s.", rate, weekly(q.Contract.Quantity), lane), displacement(q, weekly))
}

func whyNothingFits(q *facts.Quote) string {
	switch fastest := q.FastestDays(); {
	case math.IsNaN(fastest):
		return "no services link the two ports"
	case q.Contract.MaxTransitDays > 0 && fastest > q.Contract.MaxTransitDays:
		return fmt.Sprintf("its fastest path takes %.1f days", fastest)
	}
	return "its paths are full of cargo that must be carried"
}

func displacement(q *facts.Quote, weekly func(float64) string) string {
	lost, demands := 0.0, 0
	for _, d := range q.Displaced() {
		if d.Quantity > 0 {
			lost, demands = lost+d.Quantity, demands+1
		}
	}
	if demands == 0 {
		return "That displaces no other cargo."
	}
	return fmt.Sprintf("That displaces %s of %s.", weekly(lost), wording.Counted(demands, "other demand"))
}
