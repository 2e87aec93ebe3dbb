package facts

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/explain"
)

// This file has the tables of what a carrier owns, charters and buys.

// classUse is a class with the services that sail it.
type classUse struct {
	*model.Class
	services []int
	ships    int
}

// classUses has one for each class, and for each size that sails and that the fleet lacks.
func (r *Result) classUses() []classUse {
	uses := lists.Map(r.Case.Classes, func(class model.Class) classUse { return classUse{Class: &class} })
	for i, s := range r.Services {
		if s.IsPartners() {
			continue
		}
		at := slices.IndexFunc(uses, func(u classUse) bool { return u.Kind == s.Kind && u.Capacity == s.Capacity })
		if at < 0 {
			at, uses = len(uses), append(uses, classUse{Class: s.Class})
		}
		uses[at].services = append(uses[at].services, i)
		uses[at].ships += s.Sailing.Ships
	}
	return uses
}

// FleetTable has a row for each of classUses.
func (r *Result) FleetTable() (table.Grid, error) {
	uses := r.classUses()
	rows := table.Build("", uses).
		Text("class", func(u classUse) string { return u.Name }).
		Text("kind", func(u classUse) string { return u.Kind.String() }).
		Number(r.column("capacity_{unit}"), func(u classUse) float64 { return u.Capacity }).
		Count("services", func(u classUse) int { return len(u.services) }).
		Count("ships", func(u classUse) int { return u.ships }).
		Number(casefile.LimitColumn(r.Case), func(u classUse) float64 { return casefile.Available(*u.Class) })
	if slices.ContainsFunc(uses, func(u classUse) bool { return u.Source == model.Assumed }) {
		rows.Text("source", func(u classUse) string { return string(u.Source) })
	}
	if r.Case.HasOwnedShips() {
		rows.Count("owned_ships", func(u classUse) int { return u.Owned.Ships })
		rows.Count("idle_ships", func(u classUse) int { return u.IdleShips(u.ships) })
		rows.Count("chartered_ships", func(u classUse) int { return max(0, u.ships-u.Owned.Ships) })
	}
	worths, err := explain.WorthOfShips(r.Case, r.Outcome)
	if err != nil {
		return table.Grid{}, err
	}
	rows.Number("hire_usd_per_day", func(u classUse) float64 { return r.perDay(u.HireUSD()) })
	r.addBreakEven(rows, "one_more", 1, func(service int) float64 { return worths[service].OneMoreUSD })
	r.addBreakEven(rows, "one_fewer", -1, func(service int) float64 { return worths[service].OneFewerUSD })
	return rows.Grid, nil
}

// addBreakEven adds the hire and the service: that to which a ship is worth most, or with a negative sign least.
func (r *Result) addBreakEven(rows *table.Builder[classUse], name string, sign float64, worthUSD func(service int) float64) {
	choose := func(u classUse) (usd float64, service string) {
		usd = math.NaN()
		for _, i := range u.services {
			if own := worthUSD(i); sign*own > sign*usd || (math.IsNaN(usd) && !math.IsNaN(own)) {
				usd, service = own, r.Services[i].Name
			}
		}
		return r.perDay(usd), service
	}
	rows.Number(name+"_usd_per_day", func(u classUse) float64 {
		usd, _ := choose(u)
		return usd
	})
	rows.Text(name+"_on", func(u classUse) string {
		_, service := choose(u)
		return service
	})
}

func (r *Result) perDay(usd float64) float64 {
	return usd / (r.Case.Rules.Weeks() * model.HoursPerWeek / model.HoursPerDay)
}

// HasSlots reports whether any service is a partner's.
func (r *Result) HasSlots() bool {
	return slices.ContainsFunc(r.Outcome.Services, model.Service.IsPartners)
}

// SlotsTable has a row for each partner's service.
func (r *Result) SlotsTable() (table.Grid, error) {
	without, err := explain.WithoutEach(r.Case, r.Outcome)
	if err != nil {
		return table.Grid{}, err
	}
	partners := slices.DeleteFunc(table.Indices(len(r.Services)), func(i int) bool { return !r.Services[i].IsPartners() })
	contributionUSD := func(i int) float64 { return r.Outcome.ProfitUSD() - without[i].ProfitUSD() }
	return table.Build("", partners).
		Text("service", func(i int) string { return r.Services[i].Name }).
		Number("slots_teu", func(i int) float64 { return r.Services[i].Slots }).
		Number("usd_per_slot", func(i int) float64 { return r.Services[i].SlotUSD }).
		Number("break_even_usd_per_slot", func(i int) float64 {
			if !without[i].Score().LeavesAsMuchAs(r.Outcome.Score()) {
				return math.NaN()
			}
			s := r.Services[i]
			return s.SlotUSD + contributionUSD(i)/(r.Case.Rules.Weeks()*s.Slots)
		}).
		Number(r.column("contribution_{money}"), contributionUSD).
		Number("peak_utilisation", func(i int) float64 { return r.Services[i].peakUtilisation() }).Grid, nil
}

// FleetNotes warn where the fleet's counts may be of ships that the carrier owns.
func (r *Result) FleetNotes() model.Notes {
	c := r.Case
	hasSpare := func(u classUse) bool { return u.Available != model.Unlimited && u.ships < u.Available }
	if c.Rules != model.PaperRules || !c.Params.CountsHulls || c.HasOwnedShips() || !slices.ContainsFunc(r.classUses(), hasSpare) {
		return nil
	}
	return model.Notes{model.Warn("Idle ships are taken to cost nothing. If they are yours, count them in the ships table's owned_ships.")}
}
