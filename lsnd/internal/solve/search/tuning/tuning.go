// Package tuning holds the search's settings that were found by trial. None of them depends on
// a case's name, and none changes what a network earns. A move's own odds stand in the move.
package tuning

// Cooling has a first and a last temperature, as shares of the gain on offer per port.
type Cooling struct{ Start, End float64 }

// Round is one of the searches of a study's redesign: its share of the budget, and how far it has
// cooled at its start.
type Round struct{ Share, Cooled float64 }

// Values are explained in Chosen. A budget among them is in evaluations per port.
type Values struct {
	Epochs, SettlingEpochs, ForkBudget, ChainBudget, MostChains, SelectionBudget      int
	ProposalsPerTrial, HoldEpochs, HoldBudget, SubsidisedEpochs                       int
	TakenShareWeight, FullSubsidy, CapacityKickChance, KickedChance                   float64
	Lone, LoneShared, Population, Timed, Retiming                                     Cooling
	LeastPlenty, MostPlenty, MustCarryHeat, ShortfallFirst                            float64
	LeastToSample, Samples, SampledEpochs, TimedSampledEpochs, SampledBudget          int
	FirstSample, LastSample, WorthSampling, SmallPortFavour                           float64
	MostHotGroups, TimingAttempts, MostDeadlines, MostMisses                          int
	WorstLeadsChance, MeanShareInWorst, HopeShare, TolerancePower                     float64
	NearHours, NearShare, WorthSpread, PriceShare, LendChance, HullShare, StrayChance float64
	Rounds                                                                            []Round
}

// Chosen are the values that every search uses.
var Chosen = Values{
	// The chains.
	Epochs:             200,    // looks at all chains; each also reports progress
	SettlingEpochs:     5,      // a kick in the last few could not be recovered from
	ForkBudget:         1500,   // a smaller budget cannot feed two chains
	ChainBudget:        10_000, // a further chain pays only with this much of its own
	MostChains:         8,      // each one holds a whole routing
	SelectionBudget:    60,     // between two comparisons, so that a kick can settle
	ProposalsPerTrial:  50,     // bounds the hunt for a move that can sail
	TakenShareWeight:   0.002,  // a batch's size follows some hundreds of trials
	HoldEpochs:         35,     // by then the large ships have the ocean trades
	HoldBudget:         150,    // a large budget needs no longer for that
	FullSubsidy:        0.25,   // enough for a new crossing to outlast its first losses
	SubsidisedEpochs:   90,     // leaves over half of the search to the true costs
	CapacityKickChance: 0.5,    // a crossing more or fewer is what chains most often lack
	KickedChance:       0.6,    // a kick pays once the kicked services' calls have adapted

	// The temperatures.
	Lone:           Cooling{0.015, 0.0012}, // one chain has too few evaluations for a hot start
	LoneShared:     Cooling{0.03, 0.0012},  // or it keeps services that pay in only some scenarios
	Population:     Cooling{0.008, 0.0012}, // on ForkBudget, where kicks do the work of heat
	Timed:          Cooling{0.09, 0.0025},  // late cargo is lost all at once, so the steps are higher
	Retiming:       Cooling{0.01, 0.0001},  // it has few choices, and a small budget
	LeastPlenty:    0.05,                   // heat follows the budget from this times ForkBudget
	MostPlenty:     16,                     // up to this
	MostHotGroups:  10,                     // with more routings, each move that heat lets pass takes too long
	MustCarryHeat:  8,                      // times such cargo's cost: the way to a better network leads through spare ships
	ShortfallFirst: 100,                    // how much likelier it is to be drawn; its penalty would take every move

	// Samples of the demand.
	LeastToSample:      2500, // a case with fewer demands is routed fast enough as it is
	Samples:            6,    // each is drawn anew, so the network fits no single one
	SampledEpochs:      180,  // leaves a tenth of the search to the whole demand
	TimedSampledEpochs: 132,  // and a third where timetables must fit the limits of all pairs
	SampledBudget:      2500, // a large budget can afford the whole demand sooner
	FirstSample:        6,    // demands a port: enough to place the main services
	LastSample:         20,   // and enough for the feeders
	WorthSampling:      0.6,  // a larger share of the demands saves too little
	SmallPortFavour:    0.3,  // 0 draws by size alone, and 1 as many at each port

	// Many scenarios.
	WorstLeadsChance: 0.7,  // the worst scenario proposes most moves, where it is what counts
	MeanShareInWorst: 0.01, // or nothing would be done for any other, however cheap
	HopeShare:        0.25, // of a move's cost is hoped from the next group, where demand may be higher
	TolerancePower:   0.75, // it would be 1 if all groups were alike, and 0.5 if unrelated
	TimingAttempts:   3,    // timing a move in another group involves chance

	// Studies. With short first searches, all rows take to one network before the best shows.
	Rounds: []Round{{Share: 0.72}, {Share: 0.17, Cooled: 0.4}, {Share: 0.11, Cooled: 0.7}},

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
