package lsnd_test

import (
	"strings"
	"testing"

	"linerlab/lsnd"
)

func TestASignOrAScaleThatDoesNotSuitItsColumnIsRefused(t *testing.T) {
	const demand = "origin,destination,teu_per_week,usd_per_teu,max_transit_days\nBusan,Seattle,"
	for want, files := range map[string]map[string]string{
		`"$500" is not a finite number`:   {"demand.csv": demand + "$500,$900,30\n"},
		`"30 USD" is not a finite number`: {"demand.csv": demand + "500,$900,30 USD\n"},
		"the unit of the distance is not clear": {
			"demand.csv":    demand + "500,$900,30\n",
			"distances.csv": "Distances in thousand km\norigin,destination,distance\nBusan,Seattle,8.5\n",
		},
	} {
		_, err := lsnd.ReadCase(withFiles(t, files))
		wantError(t, err, want)
		if strings.Contains(err.Error(), "$900") {
			t.Errorf("a rate may have its sign: %v", err)
		}
	}
}
