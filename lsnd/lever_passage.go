package lsnd

// This file has the levers on canals and straits.

// Passage is a canal or a strait. Its methods are levers.
type Passage string

// The canals, and then the straits. Only a ship that has a toll for Kiel passes it.
const (
	Suez        Passage = "suez"
	Panama      Passage = "panama"
	Kiel        Passage = "kiel"
	BabElMandeb Passage = "bab_el_mandeb"
	Hormuz      Passage = "hormuz"
	Malacca     Passage = "malacca"
	Bosporus    Passage = "bosporus"
)

// Closed sends each leg that passed it the cheapest way round. Freight rates stay as they are. A port
// that a closed strait cuts off counts as closed. A strait needs the positions of all ports.
func (p Passage) Closed() Lever { return Lever{string(p), "closed"} }

// Open undoes Closed.
func (p Passage) Open() Lever { return Lever{string(p), "open"} }

// SuezClosed is Suez.Closed.
func SuezClosed() Lever { return Suez.Closed() }

// SuezOpen is Suez.Open.
func SuezOpen() Lever { return Suez.Open() }

// PanamaClosed is Panama.Closed.
func PanamaClosed() Lever { return Panama.Closed() }

// SuezToll sets the charge for one passage of any ship, in place of the case's own.
// The paper has none.
func SuezToll(usdPerPassage float64) Lever { return numberLever("suez_toll", usdPerPassage) }

// SuezTollPerTEU sets the charge for one passage by the ship's capacity, in place of
// the case's own. It adds to a SuezToll.
func SuezTollPerTEU(usd float64) Lever { return numberLever("suez_toll_per_teu", usd) }
