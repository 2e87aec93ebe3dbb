package live

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func paperBoard(t testing.TB) *Board {
	axes := []lsnd.Axis{lsnd.Range(lsnd.OilPrice, 300, 1200, 10), lsnd.Range(lsnd.Demand, 0.5, 1.5, 0.01), {lsnd.SuezOpen(), lsnd.SuezClosed()}}
	return must(NewBoard(t.Context(), lsnd.AsiaEurope(), lsnd.PaperBest(), axes))
}

func TestTheFiguresAndTheMapFollowTheLevers(t *testing.T) {
	b := paperBoard(t)
	start, dear, closed := b.At(t.Context(), b.Start), b.At(t.Context(), must(b.Parse("60,50,0"))), b.At(t.Context(), Position{20, 50, 1})
	for view, oil := range map[*View]float64{start: 500, dear: 900} {
		if got, want := view.Result.Profit(), must(lsnd.Evaluate(lsnd.AsiaEurope().With(lsnd.OilPrice(oil)), lsnd.PaperBest())).Profit(); got != want {
			t.Errorf("%s, want %v", view.Headline(), want)
		}
	}
	if strings.Contains(start.HTML(), "Change") || !strings.Contains(dear.HTML(), "Change") || !strings.Contains(closed.Headline(), "withdrawn: F09") {
		t.Errorf("the views are\n%s\n%s", dear.HTML(), closed.Headline())
	}
	if start.MapKey() != dear.MapKey() || start.MapKey() == closed.MapKey() {
		t.Error("the map should change with the canal, and not with the oil price")
	}
}

func TestAValueThatDoesNotApplyShowsItsReason(t *testing.T) {
	b := must(NewBoard(t.Context(), lsnd.AsiaEurope(), lsnd.PaperBest(), []lsnd.Axis{lsnd.Vary(lsnd.Speed, 20, 5)}))
	if view := b.At(t.Context(), Position{1}); !strings.Contains(view.HTML(), "not in the fuel table") || view.MapHTML() != "" {
		t.Errorf("the view is %s", view.HTML())
	}
	for _, text := range []string{"done", "2", "-1", "0,0"} {
		if _, err := b.Parse(text); err == nil {
			t.Errorf("%q is taken for a position", text)
		}
	}
}

func TestTheControlsStartWhereTheCaseIs(t *testing.T) {
	c := lsnd.AsiaEurope().With(lsnd.SuezClosed(), lsnd.OilPrice(640))
	axes := []lsnd.Axis{{lsnd.SuezOpen(), lsnd.SuezClosed()}, lsnd.Vary(lsnd.OilPrice, 400, 600, 800), lsnd.Vary(lsnd.MaxSpeed, 20, 26), lsnd.Vary(lsnd.Demand, 0.5, 1)}
	if start := must(NewBoard(t.Context(), c, lsnd.PaperBest(), axes)).Start; !slices.Equal(start, Position{1, 1, 1, 1}) {
		t.Errorf("the controls start at %v", start)
	}
}

func TestBadAxesAreRefused(t *testing.T) {
	oil := lsnd.Vary(lsnd.OilPrice, 400)
	for want, axes := range map[string][]lsnd.Axis{
		"at least one lever": nil,
		"of one lever":       {{lsnd.OilPrice(1), lsnd.Demand(1)}},
		"varied twice":       {oil, oil},
	} {
		if _, err := NewBoard(t.Context(), lsnd.AsiaEurope(), lsnd.PaperBest(), axes); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
}

// BenchmarkMove is the program's work for one move. The browser test's benchmark adds the kernel and the page.
func BenchmarkMove(b *testing.B) {
	board := paperBoard(b)
	b.Run("figures", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			board.At(b.Context(), Position{i % 90, i % 100, 0}).HTML()
		}
	})
	b.Run("a new map", func(b *testing.B) {
		for b.Loop() {
			board.maps.byKey = nil
			board.At(b.Context(), Position{20, 50, 1}).MapHTML()
		}
	})
}
