package lsnd_test

import (
	"testing"

	"linerlab/lsnd"
)

func BenchmarkExplain(b *testing.B) {
	world, network := published(b, "WorldLarge")
	for _, result := range []*lsnd.Result{
		must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.PaperBest())),
		must(lsnd.Evaluate(world, network)).Named("WorldLarge"),
		must(lsnd.Evaluate(world.With(lsnd.TransitLimits()), network)).Named("WorldLarge-limits"),
	} {
		b.Run("contributions/"+result.Summary().Network, func(b *testing.B) {
			for b.Loop() {
				check(result.Contributions().Err)
			}
		})
		b.Run("rejections/"+result.Summary().Network, func(b *testing.B) {
			for b.Loop() {
				check(result.Rejections().Err)
			}
		})
	}
}
