package page

import (
	"fmt"

	"linerlab/lsnd"
)

// This file decides what a study's row is compared with.

// changes are a table, and whose services it lists.
type changes struct {
	comparison
	table lsnd.Table
}

// changesFinder gives a row's changes, or nil if there is nothing to compare it with.
type changesFinder func(row int, own *lsnd.Result) *changes

func changesBetween(before, after *lsnd.Result, whose comparison, when string) *changes {
	return &changes{comparison: whose, table: lsnd.Table{
		Name:  "changes",
		Title: "Changes",
		Note:  fmt.Sprintf("“Before” is %s, and “after” is %s, %s. Services are matched by their calls, not by their names.", whose.Before, whose.After, when),
		Frame: lsnd.Changes(before, after),
	}}
}

func changesFromFirstNetwork(study *lsnd.Study) changesFinder {
	before, err := lsnd.Evaluate(study.Case(), study.Networks()[0])
	return func(_ int, own *lsnd.Result) *changes {
		if err != nil { // it cannot sail in the base case
			return nil
		}
		whose := comparison{Before: "the original “" + before.Network().Name + "”", After: "“" + own.Network().Name + "”", OwnSide: "after"}
		return changesBetween(before, own, whose, "as it sails in this scenario")
	}
}

// changesFromBaseDesign compares the same way round for both of a scenario's rows. The robust
// network has the even rows, and the base design the odd ones.
func changesFromBaseDesign(study *lsnd.Study) changesFinder {
	return func(row int, own *lsnd.Result) *changes {
		const when = "both as they sail in this scenario"
		whose := comparison{Before: "the base design", After: "the robust network", OwnSide: "after"}
		other, err := study.Result(row ^ 1)
		switch {
		case err != nil:
			return nil
		case row%2 == 0:
			return changesBetween(other, own, whose, when)
		}
		whose.OwnSide = "before"
		return changesBetween(own, other, whose, when)
	}
}
