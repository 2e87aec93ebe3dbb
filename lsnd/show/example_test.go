package show_test

import (
	"linerlab/lsnd"
	"linerlab/lsnd/show"
)

func ExampleHead() {
	show.Head(lsnd.AsiaEurope().Ships().Select([]string{"class", "capital_usd_per_year"}), 2)
	// Output:
	// Class  Capital (M USD a year)
	// M1                      4.500
	// M2                      5.400
	// (21 more rows)
}
