package chart

import (
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/view/frame"
)

func TestTheDemandsOfOnePairShareACell(t *testing.T) {
	demand := dataframe.ReadCSV(strings.NewReader("origin,destination,teu_per_year,cargo\nA,B,1500,dry\nB,A,70,dry\nA,B,400,reefer\n"))
	if got, want := pairTotals(frame.Read(demand), "teu_per_year"), []float64{1500 + 400, 70, 1500 + 400}; !slices.Equal(got, want) {
		t.Errorf("the cells show %v, want %v", got, want)
	}
}
