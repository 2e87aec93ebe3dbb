package lsnd

import (
	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Tables returns the network and all the result's frames. NotCarried, Calls, Slots and Steps are among
// them where they apply, and so are Compare and Changes if it is set Against another.
func (r *Result) Tables() []Table {
	f := r.facts()
	tables := []Table{
		{Name: "profit_and_loss", Title: "Profit and loss", Frame: r.ProfitAndLoss()},
		{Name: "services", Title: "Services", Frame: r.Services()},
		{Name: "fleet_use", Title: "Fleet use", Note: facts.FleetNote, Frame: r.Fleet()},
		{Name: "emissions", Title: "Fuel and CO2", Frame: r.Emissions()},
		{Name: "throughput", Title: "Port throughput", Note: f.PortsNote(), Frame: r.Ports()},
		{Name: "legs", Title: "Legs", Note: f.LegsNote(), Frame: r.Legs()},
		{Name: "served", Title: "Demand served and rejected", Note: f.PathsNote(), Frame: r.Demand()},
		{Name: "paths", Title: "Cargo paths", Note: f.PathsNote(), Frame: r.Paths()},
		{Name: "history", Title: "History of the design", Frame: r.History()},
		{Name: "network", Title: "Network", Frame: r.Network().Frame()},
		{Name: "timetable", Title: "Timetable", Note: facts.TimetableNote, Frame: r.Timetable()},
		{Name: "transit_days", Title: "Transit days", Note: facts.TransitNote, Frame: r.TransitDays()},
	}
	if r.c.data.HasMustCarry() {
		tables = append(tables, Table{Name: "not_carried", Title: "Must-carry cargo not carried", Frame: r.NotCarried()})
	}
	if r.c.data.Params.Operations.LimitsLifts {
		tables = append(tables, Table{Name: "calls", Title: "Time and lifts of each call", Note: facts.CallsNote, Frame: r.Calls()})
	}
	if f.HasSlots() {
		tables = append(tables, Table{Name: "slots", Title: "Slots on partners' services", Note: facts.SlotsNote, Frame: r.Slots()})
	}
	if r.before != nil {
		tables = append(tables,
			Table{Name: "comparison", Title: "Before and after", Frame: Compare(r.before.Named("before"), r.Named("after"))},
			Table{Name: "changes", Title: "Services before and after", Frame: Changes(r.before, r)})
	}
	if r.plan != nil {
		tables = append(tables, Table{Name: "steps", Title: "The changes, in order", Note: facts.StepsNote, Frame: r.Steps()})
	}
	if len(r.bySeed) > 0 {
		tables = append(tables, Table{Name: facts.SeedsName, Title: "The design of each seed", Frame: r.Seeds()})
	}
	return tables
}

// ProfitAndLoss has the revenue, each cost as a negative amount, and last their
// sum, the profit. The last of the costs are the value of time, where the case gives it one,
// and the EU's emissions trading, where the network pays for it.
func (r *Result) ProfitAndLoss() dataframe.DataFrame { return frame.From(r.facts().AccountsTable()) }

// Services has each service's ships, speed, cost and calls. Its speed is miles over
// hours at sea, and its utilisation is that of its fullest leg.
//
// With the ets lever, the tons of CO2 that are charged and their part of the cost follow. If any
// ship's figures are assumed, ship_source comes last, and says where each one's come from.
func (r *Result) Services() dataframe.DataFrame { return frame.From(r.facts().ServicesTable()) }

// Legs has each leg's load, utilisation (0 to 1) and shadow price: what one more
// unit of capacity on it would add to profit. Its hours run from the departure to the
// start of the next call, waiting included. Its fuel includes what the ship burns at
// the call before it, so a service's legs add up to its row of Emissions.
//
// Where empties are balanced, the load includes them, and the last columns split it into laden and empty.
//
// A shadow price is empty where the leg is full of must-carry cargo, and money does not
// decide what more room would be used for. NotCarried names the legs that hold such cargo back.
func (r *Result) Legs() dataframe.DataFrame { return frame.From(r.facts().LegsTable()) }

// Fleet has each class's services and ships beside its limit, which counts one or
// the other, as the column's name says. A size that the fleet lacks has a row of its own,
// with none available. If any ship's figures are assumed, source follows.
// Where ships are owned, so do those that are, those of them that lie idle, and those that are chartered in.
//
// The last columns have the hire a day at which one ship more, or one fewer, leaves the profit as it is, and
// the service that would get or lose it. That service then sails at one speed. Beside idle ships, the
// figure to set them against is what those earn on charter.
func (r *Result) Fleet() dataframe.DataFrame { return frame.OrError(r.facts().FleetTable()) }

// Slots has a row for each partner's service, with the price of a slot at which the network earns the
// same as without that service. It is empty where cargo that must be carried depends on the slots.
func (r *Result) Slots() dataframe.DataFrame { return frame.OrError(r.facts().SlotsTable()) }

// Emissions has each service's fuel and CO2, at 3.114 tons to a ton of fuel. With the ets
// lever, the tons that are charged and their cost follow.
func (r *Result) Emissions() dataframe.DataFrame { return frame.From(r.facts().EmissionsTable()) }

// SpeedCosts has what one service would cost at each speed open to its ships, with
// the fewest ships that sail it weekly, and says which speed it sails at. For a service
// with leg hours, the chosen row is its own timetable, at its mean speed.
//
// These are the ships' costs alone. What a speed wins or loses in cargo takes a Sweep.
func (r *Result) SpeedCosts(service string) dataframe.DataFrame {
	return frame.OrError(r.facts().SpeedsTable(service))
}

// Timetable is each service's weekly schedule, with a row for each call, in the order
// of Legs.
//
//   - arrival_utc and departure_utc are a weekday and a time, such as "Tue 14:30".
//   - arrival_day and departure_day are the calendar days of the voyage. Day 0 is the
//     one on which the first call begins.
//   - next_port, speed_knots and leg_hours are those of the leg that leaves.
//   - arrival_hour and departure_hour are the same times unrounded, in hours from
//     Monday 00:00 UTC of the first call's week.
//   - call_hours follows if any service has its own, or fitted ones.
func (r *Result) Timetable() dataframe.DataFrame { return frame.From(r.facts().Timetable()) }

// TransitDays is the port-to-port table: the days of the fastest transit that the
// network offers on the case's clock, whether or not its ships have room or there is
// demand. The first column is the origin, and the others are the destinations. It has
// the ports that are called at, and a cell is empty where no path leads.
func (r *Result) TransitDays() dataframe.DataFrame { return frame.From(r.facts().TransitTable()) }

// Paths has a row for each way that cargo travels. Its transit_days run from the first
// ship's departure to the last ship's arrival. Its limit_days include the margin, and
// are empty where no limit is in force.
//
// Unless time has a value, cargo may take any of several equally cheap paths, so its
// transit days are not minimised. TransitDays has the fastest.
func (r *Result) Paths() dataframe.DataFrame { return frame.From(r.facts().PathsTable()) }

// Rides has a row for each ship that the cargo of Paths takes, in the order taken.
//
//   - path is the row of Paths, counting from 1.
//   - first_leg is the number in Legs of the leg on which the cargo leaves. It stays on
//     board for so many legs, and after the service's last leg comes its first.
//   - transit_days run from the departure to the arrival.
//   - transshipment_days are spent in port before the ride, since the arrival of the ship before.
//     The two kinds of days add up to the path's.
func (r *Result) Rides() dataframe.DataFrame { return frame.From(r.facts().RidesTable()) }

// Demand has the cargo served and rejected for each pair of ports. Its
// mean_transit_days are over the pair's Paths, and its limit_days are as there. Its
// fastest_days are those of TransitDays: a pair whose fastest is over its limit is
// rejected for time, and not for want of room. Where cargo must be carried, must_carry follows.
func (r *Result) Demand() dataframe.DataFrame { return frame.From(r.facts().DemandTable()) }

// Ports has each port's weekly calls and its cargo. Throughput counts each
// transshipped unit twice, and empties too, as ports do.
//
// Where empties are balanced, those that come in, go out and are transshipped follow, then any leases,
// and then what a box is worth at the port. A load costs the network that worth at its origin, less
// that at its destination. Where ports limit the size of ships, the largest that calls and the limit come last.
func (r *Result) Ports() dataframe.DataFrame { return frame.From(r.facts().PortsTable()) }

// Calls has each call's hours and weekly lifts, in the order of Legs. Under PortStayCargo it also has
// the most that the call could lift, its crane rate, and what the lifts of one more hour would
// add to profit, before the cost of the ship's time.
func (r *Result) Calls() dataframe.DataFrame { return frame.From(r.facts().CallsTable()) }
