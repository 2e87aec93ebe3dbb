package evaluate

import "testing"

func TestNoProfitMakesUpForCargoLeftBehind(t *testing.T) {
	complete, short := Score{ProfitUSD: -9e9}, Score{Shortfall: 0.5, ProfitUSD: 9e9}
	if !complete.Beats(short) || short.Beats(complete) {
		t.Errorf("%+v does not rank above %+v", complete, short)
	}
	richer, poorer := Score{Shortfall: 100 + 1e-9, ProfitUSD: 2}, Score{Shortfall: 100, ProfitUSD: 1}
	if !richer.Beats(poorer) || poorer.Beats(richer) || poorer.Beats(poorer) {
		t.Error("where only rounding tells two shortfalls apart, the profit must decide")
	}
	if again := ScoreOf(poorer.Weighed(), poorer.Shortfall); again != poorer {
		t.Errorf("%+v came back as %+v", poorer, again)
	}
}
