package units

import "strings"

// The sizes that readers convert to.
const (
	TEU = 1
	FFE = 2

	// A year has 52 weeks.
	PerYear = 1
	PerDay  = 364

	Hour = 1
	Day  = 24

	kmPerNM = 1.852
)

func spelled(size float64, words string) unit { return unit{size: size, words: strings.Fields(words)} }

func (u unit) orWithin(stems string) unit {
	u.stems = strings.Fields(stems)
	return u
}

func dimension(units ...unit) Dimension { return Dimension{units: units, wanted: 1, usual: 1} }

// The dimensions. Each converts to its unit of size 1, unless the comment names another.
var (
	Cargo = dimension(
		spelled(TEU, "").orWithin("teu"),
		spelled(FFE, "").orWithin("ffe feu"),
		spelled(0, "otherbox ton tons tonne tonnes mt kg cbm dwt gt"))
	// Frequency's sizes are how many of a period make a year.
	Frequency = dimension(
		spelled(PerYear, "pa yr yrs").orWithin("year annu peryr teuyr ffeyr teupa ffepa"),
		spelled(4, "qtr").orWithin("quarter"),
		spelled(12, "mo mth").orWithin("month"),
		spelled(52, "pw").orWithin("week wk"),
		spelled(PerDay, "").orWithin("day daily"))
	Money = dimension(
		spelled(1, "usd dollar dollars"),
		spelled(0, "othercurrency eur euro euros gbp cny rmb jpy sgd hkd aud cad nzd dkk nok sek chf inr krw brl zar aed "+
			"sar thb myr idr vnd php twd mxn clp ars pln rub egp ngn pkr bdt lkr yen yuan").orWithin("eurper gbpper"))
	// Scale refuses "thousand TEU" and the like, which leave too much to guess.
	Scale = dimension(spelled(0, "mio mln percent").orWithin("thousand million billion"))
	// Share is a ratio or a factor.
	Share    = dimension(spelled(0.01, "percent"))
	Duration = dimension(
		spelled(Hour, "h hr hrs").orWithin("hour"),
		spelled(Day, "d").orWithin("day"),
		spelled(7*Day, "wk wks week weeks"),
		spelled(0, "minutes mins month months"))
	// Distance converts to nautical miles, which plain "miles" are taken to be.
	Distance = dimension(
		spelled(kmPerNM, "nm nmi mile miles"),
		spelled(1, "").orWithin("km kilomet"),
		spelled(1.609344, "mi")).As(kmPerNM)
	Depth = dimension(
		spelled(1, "m metre metres meter meters"),
		spelled(0.3048, "ft foot feet"))
	// Speed converts to knots.
	Speed = dimension(
		spelled(kmPerNM, "kn kt kts knot knots"),
		spelled(1, "kmh kph")).As(kmPerNM)
	Mass = dimension(spelled(1, "t mt ton tons tonne tonnes"))
	// Angle knows the hemispheres as words, and leaves their signs to the reader.
	Angle    = dimension(spelled(1, "deg degree degrees dd decimal dms n s e w north south east west"))
	Ships    = dimension(spelled(1, "ship ships vessel vessels hull hulls"))
	Services = dimension(spelled(1, "service services loop loops"))
	Calls    = dimension(spelled(1, "call calls"))

	everything = Measure{Dimensions: []Dimension{Cargo, Frequency, Money, Scale, Duration, Distance, Depth, Speed, Mass, Angle}}
)
