//go:build browser

package browsertest

import (
	"testing"

	"linerlab/lsnd"
)

func TestAPairShowsEachOfItsDemands(t *testing.T) {
	c := must(lsnd.ParseCase("fruit", "origin,destination,cargo,teu_per_year,usd_per_teu,max_transit_days\n"+
		"Santos,Rotterdam,dry,80000,900,\nSantos,Rotterdam,reefer,20000,2300,5\n"))
	network := lsnd.Network{Services: []lsnd.Service{{Name: "SA1", Capacity: 4000, Calls: lsnd.Calls("Santos", "Rotterdam")}}}
	p := explore(t, savedResult(t, must(lsnd.Evaluate(c, network))))
	p.wantToRead(".panel", "Too slow · reefer")

	p.pick("[name=port]", "Santos")
	p.wantToRead(".panel .entry", "80,000 of 100,000")
	p.pick("[name=to]", "Rotterdam")
	p.wantTexts(".panel > h4", "Cargo: dry", "Cargo: reefer")
	// The path stands under the dry cargo, and the rejection under the reefers.
	p.wantToRead(".panel > .path:has(~ h4)", "80,000 TEU a year")
	p.wantToRead(".panel > .path ~ h4 ~ .rejection", "too slow 20,000 TEU a year")
}
