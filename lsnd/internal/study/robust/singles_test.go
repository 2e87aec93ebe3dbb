package robust

import (
	"math"
	"testing"

	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/design"
)

// The searches are so short that luck counts.
func TestNoDesignForOneScenarioHasAHigherMean(t *testing.T) {
	scenarios := scenariosOf("demand", mostForMean, func(i int) float64 { return 1 + float64(i)/20 })
	for seed := range uint64(5) {
		request := requestFor(Mean, scenarios, anneal.Settings{Evaluations: 40})
		request.Design.Seed = seed
		choice, err := Design(t.Context(), request)
		if err != nil {
			t.Fatal(err)
		}
		r := &run{Request: request, sample: newSample(request.Plan.Base, scenarios, Mean, mostSearched)}
		meanUSD := r.scoreUSD(choice.Best.Rows, r.sample.all, nil)
		for i := range scenarios {
			_, own, err := design.Network(t.Context(), r.caseOf(i), request.Design)
			if err != nil {
				t.Fatal(err)
			}
			rows := r.priced(t.Context(), study.Network{Services: own.Services}).Rows
			if usd := r.scoreUSD(rows, r.sample.all, nil); usd > meanUSD+0.01 || math.IsInf(usd, -1) {
				t.Errorf("seed %d: the design for scenario %d scores %v, and that for the mean %v", seed, i, usd, meanUSD)
			}
		}
	}
}
