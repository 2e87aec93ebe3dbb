package model

// CO2TonsPerFuelTon is the IMO's conversion factor for heavy fuel oil.
const CO2TonsPerFuelTon = 3.114

// Line is a line of a service's costs in the accounts.
type Line int

// The lines, in the order of the accounts.
const (
	ShipsLine Line = iota
	FuelLine
	CallsLine
	TollsLine
	CarbonLine
	ETSLine
	// AuxiliaryLine has the oil of generators and boilers, which FuelLine leaves out.
	AuxiliaryLine
	SulphurLine
	FuelEULine
	// IdleShipsLine has the owned ships that do not sail, less what they earn on charter. It belongs to no service.
	IdleShipsLine
	SlotsLine
	OwnLine
	lineCount
)

// Lines says what each line is. A new charge on fuel is a row here, and its price one of
// Parameters. The evaluator, the search, the bound and the accounts then all know of it.
var Lines = [lineCount]struct {
	Name string
	// An optional line is shown only where something is paid on it.
	IsOptional bool
	// A charge on fuel is a price for each of so many tons to a ton of fuel that is burnt in a scope.
	// Without perFuelTon, that is the fuel itself.
	priceUSD   func(*Params) float64
	perFuelTon func(*Params) float64
	scope      Scope
}{
	ShipsLine: {Name: "ships"},
	FuelLine:  {Name: "fuel", priceUSD: func(p *Params) float64 { return p.OilUSDPerTon }},
	CallsLine: {Name: "port calls"},
	TollsLine: {Name: "canal tolls"},
	CarbonLine: {
		Name: "carbon", perFuelTon: func(*Params) float64 { return CO2TonsPerFuelTon },
		priceUSD: func(p *Params) float64 { return p.CarbonUSDPerTon },
	},
	ETSLine: {
		Name: "emissions trading", IsOptional: true, scope: ETSScope,
		perFuelTon: (*Params).AllowancesPerTon, priceUSD: func(p *Params) float64 { return p.ETSUSDPerTon },
	},
	AuxiliaryLine: {Name: "generators and boilers", IsOptional: true},
	SulphurLine: {
		Name: "low-sulphur fuel", IsOptional: true, scope: SulphurScope,
		priceUSD: func(p *Params) float64 { return p.LowSulphurUSDPerTon },
	},
	FuelEULine:    {Name: "FuelEU penalty", IsOptional: true, scope: FuelEUScope, priceUSD: (*Params).FuelEUUSDPerTon},
	IdleShipsLine: {Name: "idle ships", IsOptional: true},
	SlotsLine:     {Name: "slots bought", IsOptional: true},
	OwnLine:       {Name: "own cost", IsOptional: true},
}

// Tariff is what burning fuel costs in a case.
type Tariff struct {
	// charges are the lines that have a price.
	charges []charge
	// tonUSD sums them for a ton of fuel in each scope.
	tonUSD ByScope
}

type charge struct {
	line                 Line
	scope                Scope
	perFuelTon, priceUSD float64
}

// Tariff returns the case's charges on fuel.
func (c *Case) Tariff() (t Tariff) {
	for line, l := range Lines {
		if l.priceUSD == nil || l.priceUSD(&c.Params) == 0 {
			continue
		}
		x := charge{line: Line(line), scope: l.scope, perFuelTon: 1, priceUSD: l.priceUSD(&c.Params)}
		if l.perFuelTon != nil {
			x.perFuelTon = l.perFuelTon(&c.Params)
		}
		t.charges = append(t.charges, x)
		t.tonUSD[x.scope] += x.perFuelTon * x.priceUSD
	}
	return t
}

// LeastTonUSD is the cost of a ton of fuel where no regional charge applies.
func (t *Tariff) LeastTonUSD() float64 { return t.tonUSD[Everywhere] }

// RegionalTonUSD is what all regional charges together add to a ton of fuel.
func (t *Tariff) RegionalTonUSD() (usd float64) {
	for _, scopeUSD := range t.tonUSD[firstRegion:] {
		usd += scopeUSD
	}
	return usd
}

// Dearness is the cost of a ton of fuel that falls in the scopes by some shares, over the least.
func (t *Tariff) Dearness(shares ByScope) float64 {
	return 1 + t.regionalUSD(&shares)/max(1, t.LeastTonUSD())
}

// regionalUSD is what the regional charges come to on so many tons in each scope.
func (t *Tariff) regionalUSD(tons *ByScope) (usd float64) {
	for scope := firstRegion; scope < scopeCount; scope++ {
		usd += tons[scope] * t.tonUSD[scope]
	}
	return usd
}
