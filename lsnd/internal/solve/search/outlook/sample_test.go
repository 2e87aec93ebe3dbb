package outlook

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestASampleKeepsEachPortsTradeAndTheLargestPairs(t *testing.T) {
	c := coast.ManyPairs()
	drawn := drawSample(c.Demands, world.NewGeography(c), 600, rand.New(rand.NewPCG(1, 0)))
	if len(drawn) < 599 || len(drawn) > 601 {
		t.Errorf("the sample has %d demands, want 600", len(drawn))
	}
	exports, imports := portTotals(c.Demands, len(c.Ports))
	sampledExports, sampledImports := portTotals(drawn.of(c.Demands), len(c.Ports))
	for port := range c.Ports {
		if math.Abs(sampledExports[port]/exports[port]-1) > 1e-9 || math.Abs(sampledImports[port]/imports[port]-1) > 0.05 {
			t.Errorf("port %d trades %v and %v, want %v and %v", port, sampledExports[port], sampledImports[port], exports[port], imports[port])
		}
	}
	for i, d := range c.Demands {
		if d.Quantity > 30 && !slices.ContainsFunc(drawn, func(x sampled) bool { return x.index == i }) {
			t.Errorf("a demand of %v is left out", d.Quantity)
		}
	}
}
