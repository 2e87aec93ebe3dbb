// Package tuning holds the search's settings that were found by trial. None of them depends on
// a case's name, and none changes what a network earns. A move's own odds stand in the move.
package tuning

// Cooling has a first and a last temperature, as shares of the gain on offer per port.
type Cooling struct{ Start, End float64 }

// Regime has the settings that depend on whether time counts.
type Regime struct {
	Cooling
	// Improving is for a search that may make only a few changes.
	Improving Cooling
	// HotBudget, in evaluations per port, is the least that can recover from all that heat.
	HotBudget int
	// MostWarmth is the most times that heat that an ample budget gets.
	MostWarmth float64
	// In the last QuenchedShare of the search, the heat also falls evenly to nothing.
	QuenchedShare float64
	// ChainBudget is what each further chain needs, in evaluations per port.
	ChainBudget int
	// WaveBudget, in evaluations per pair of ports, is where a new run gains more than a longer one.
	WaveBudget int
	// SampledShare of the search works on samples of the demand.
	SampledShare float64
	// IgnoredShare, times the root of the heat, is the share of the demand per port by which a
	// routing may err. The error in the gain grows with its square.
	IgnoredShare float64
}

// Round is one of the searches of a study's redesign: its share of the budget, and how far it has
// cooled at its start.
type Round struct{ Share, Cooled float64 }

// Values are explained in Chosen.
type Values struct {
	Epochs, EpochsPerStage, ProposalsPerTrial                                         int
	MostRoutings, FirstRetirement, LastRetirement                                     int
	TakenShareWeight                                                                  float64
	WavesRemembered, Reheats                                                          int
	ReheatCooled                                                                      float64
	RelievedShare, Subsidy, FirstFine, CallNM, EmptiesLeniency                        float64
	Untimed, Timed                                                                    Regime
	Retiming                                                                          Cooling
	LeastWarmth, AmpleBudgets, MustCarryHeat, CustomersHeat, ShortfallFirst           float64
	Samples                                                                           float64
	FirstSample, LastSample, WorthSampling, SmallPortFavour                           float64
	TimingAttempts, MostDeadlines, MostMisses                                         int
	WorstLeadsChance, MeanShareInWorst, HopeShare, TolerancePower                     float64
	NearHours, NearShare, WorthSpread, PriceShare, LendChance, HullShare, StrayChance float64
	StudyDesigns, LeastRowShare                                                       float64
	Rounds                                                                            []Round
}

// Chosen are the values that every search uses.
var Chosen = Values{
	Untimed: Regime{
		Cooling:       Cooling{0.025, 0.0035},
		Improving:     Cooling{0.04, 0.004}, // to trade a change for another takes more heat than to add one
		HotBudget:     700,
		MostWarmth:    2,
		QuenchedShare: 0.25, // whole services freeze long before single calls do
		ChainBudget:   400,
		WaveBudget:    500,
		SampledShare:  0.9,
		IgnoredShare:  0.1,
	},
	Timed: Regime{
		Cooling:      Cooling{0.1, 0.0025}, // late cargo is lost all at once, so the steps are higher
		Improving:    Cooling{0.1, 0.0025},
		HotBudget:    1500,
		MostWarmth:   1,    // it is hot already
		ChainBudget:  1200, // fewer moves pass
		WaveBudget:   1500,
		SampledShare: 0.7, // timetables must fit the limits of all pairs
		IgnoredShare: 0,   // most of the time goes into finding paths, so it would save little
	},

	// The chains.
	Epochs:            200,   // looks at all chains; each also reports progress
	EpochsPerStage:    10,    // each stage ends with an exact pricing
	MostRoutings:      32,    // bounds the memory: a chain has a routing for each group of scenarios
	FirstRetirement:   45,    // until then, a chain's profit says little of where it will end
	LastRetirement:    160,   // the last chain has all cores to finish with
	ProposalsPerTrial: 50,    // bounds the hunt for a move that can sail
	TakenShareWeight:  0.002, // a batch's size follows some hundreds of trials

	// The waves.
	WavesRemembered: 32,  // a long search of a small case has thousands
	Reheats:         2,   // follow each wave from the start, which finds other main services
	ReheatCooled:    0.5, // more heat loses what the wave had found, and less changes too little

	// The rough stages.
	RelievedShare:   0.55, // of the search has fines and relief, and the rest adapts to the true costs
	Subsidy:         0.35, // enough for a new crossing to outlast its first losses
	FirstFine:       1.6,  // times a slot's cost, so that a service that is full one way does not yet pay
	CallNM:          700,  // a call costs a slot about as much as this many miles
	EmptiesLeniency: 5,    // times the usual error is left where boxes balance, as each port adds a row to settle

	// The temperatures.
	Retiming:       Cooling{0.01, 0.0001}, // it has few choices, and a small budget
	LeastWarmth:    0.05,                  // a small budget has no less than this share of the heat
	AmpleBudgets:   16,                    // beyond so many hot budgets, the heat grows with the budget
	MustCarryHeat:  8,                     // times such cargo's cost: the way to a better network leads through spare ships
	CustomersHeat:  2,                     // stands for that where only a few changes are made
	ShortfallFirst: 100,                   // how much likelier it is to be drawn; its penalty would take every move

	// Samples of the demand.
	Samples:         6,   // each is drawn anew, so the network fits no single one
	FirstSample:     6,   // demands a port: enough to place the main services
	LastSample:      20,  // and enough for the feeders
	WorthSampling:   0.6, // a larger share of the demands saves too little
	SmallPortFavour: 0.3, // 0 draws by size alone, and 1 as many at each port

	// Many scenarios.
	WorstLeadsChance: 0.7,  // the worst scenario proposes most moves, where it is what counts
	MeanShareInWorst: 0.01, // or nothing would be done for any other, however cheap
	HopeShare:        0.25, // of a move's cost is hoped from the next group, where demand may be higher
	TolerancePower:   0.75, // it would be 1 if all groups were alike, and 0.5 if unrelated
	TimingAttempts:   3,    // timing a move in another group involves chance

	// Studies. The first round finds networks to borrow from, the second does most, and the last polishes.
	Rounds:        []Round{{Share: 0.3}, {Share: 0.55, Cooled: 0.25}, {Share: 0.15, Cooled: 0.7}},
	StudyDesigns:  3,   // by default, the rows together have the budget of so many designs
	LeastRowShare: 0.4, // but each has at least this share of one

	// Timetables.
	NearHours:     48,    // a path that is later than this is seldom worth speeding up for
	NearShare:     0.002, // nor is one that adds less of the gain on offer per port
	WorthSpread:   0.5,   // of the logarithm of a guess at cargo's worth, so that proposals differ
	PriceShare:    0.4,   // at most this of the prices that cargo pays is lost with it
	MostDeadlines: 30,    // bounds the work on one timetable
	MostMisses:    5,     // after so many in a row that did not pay, the smaller ones seldom do
	LendChance:    0.5,   // a freed ship may slow another service down, or wait for a new one
	HullShare:     1.5,   // a scarce hull is charged up to this times its worth elsewhere
	StrayChance:   0.1,   // a changed service mostly keeps its speed
}
