package lsnd

// This file has the levers on what fuel is burnt, and on its charges. docs/fuel.md has their rules.

// CarbonPrice sets a price on CO2, in USD a ton.
func CarbonPrice(usdPerTon float64) Lever { return numberLever("carbon", usdPerTon) }

// ETSPrice sets the price in the EU's emissions trading, in USD a ton of CO2. It is charged
// on all emissions between two ports of the European Economic Area and at berth there, and
// on half of those on a voyage into or out of it. At 0, results report the tons alone.
func ETSPrice(usdPerTon float64) Lever { return numberLever("ets", usdPerTon) }

// Year applies Europe's rules of a whole year: the share of emissions that ETSPrice is charged on,
// and from 2025 FuelEU's penalty. It is also the year of the carbon intensity rating.
func Year(year float64) Lever { return numberLever("year", year) }

// USDPerEUR sets the exchange rate for FuelEU's penalty, which is 1.15 otherwise.
func USDPerEUR(rate float64) Lever { return numberLever("usd_per_eur", rate) }

// LowSulphurPremium sets what a ton of fuel costs more in the sulphur zones.
func LowSulphurPremium(usdPerTon float64) Lever { return numberLever("low_sulphur_premium", usdPerTon) }

// GeneratorsOn gives each ship that has no auxiliary_tons_per_day what generators and boilers
// typically burn at its size. That figure is assumed. It needs the paper's cost rules.
func GeneratorsOn() Lever { return Lever{"generators", "on"} }

// GeneratorsOff has no ship burn anything beside its engine.
func GeneratorsOff() Lever { return Lever{"generators", "off"} }
