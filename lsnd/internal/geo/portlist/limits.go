package portlist

import (
	"sync"

	"linerlab/lsnd/internal/base/embedded"
)

// Limits say what a port takes: the capacity of its largest ship, and the most that its cranes lift on one ship.
type Limits struct{ MaxShipTEU, TEUPerHour float64 }

// byHarbourSize is cautious, since the Index sizes a harbour by all its trade, and a large one may have no container crane.
var byHarbourSize = map[string]Limits{
	"L": {MaxShipTEU: 2800, TEUPerHour: 50},
	"M": {MaxShipTEU: 1800, TEUPerHour: 40},
	"S": {MaxShipTEU: 1400, TEUPerHour: 30},
	"V": {MaxShipTEU: 800, TEUPerHour: 20},
}

var compiledLimits = sync.OnceValue(func() map[string]Limits {
	byCode := map[string]Limits{}
	for _, row := range embedded.Rows("ports/limits.csv") {
		byCode[row[0]] = Limits{MaxShipTEU: embedded.Number(row[1]), TEUPerHour: embedded.Number(row[2])}
	}
	return byCode
})

// LimitsOf returns a port's figures from the model-compiled table, or else a default for the size
// of its harbour. A harbour of unknown size counts as small, and so does a nil port.
func LimitsOf(p *Port) (limits Limits, isCompiled bool) {
	if p == nil {
		return byHarbourSize["S"], false
	}
	if limits, isCompiled = compiledLimits()[p.Code]; isCompiled {
		return limits, true
	}
	if limits, isKnown := byHarbourSize[p.harbourSize]; isKnown {
		return limits, false
	}
	return LimitsOf(nil)
}
