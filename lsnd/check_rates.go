package lsnd

import (
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

const leastCostAdvice = casefile.LeastCostAdvice

var ratesProblem = casefile.RatesProblem

type margins struct {
	pairs, unpaid int
	leftUSD       float64
}

func marginsOf(c *model.Case) margins {
	m := casefile.MarginsOf(c)
	return margins{pairs: m.Pairs, unpaid: m.Unpaid, leftUSD: m.LeftUSD}
}
