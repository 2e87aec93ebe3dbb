package lsnd

import (
	"context"
	"errors"
	"fmt"
	"math"

	"linerlab/lsnd/internal/view/facts"
)

// BreakEvenSettings say which value to look for.
type BreakEvenSettings struct {
	// Lever is moved between Low and High.
	Lever     func(float64) Lever
	Low, High float64
	// The network is to earn Target more than Rival does. With no rival, and a
	// target of 0, that is where it stops making money.
	Target float64
	Rival  Network
	// Tolerance is on the lever's value; by default a millionth of the range.
	Tolerance float64
	// Study may have one response. With Seeds, the profits are their means.
	Study StudySettings
}

// BreakEven finds by bisection the value of a lever at which a network's profit meets
// a target, and returns it with a study of that one scenario. Profit can jump where a
// service needs another ship; the value is then where it jumps past the target. It
// fails if the profit is on the same side at both ends, or if the context ends.
func BreakEven(ctx context.Context, c Case, n Network, settings BreakEvenSettings) (float64, *Study, error) {
	low, high, networks := settings.Low, settings.High, []Network{n}
	if settings.Lever == nil || !(low < high) || len(settings.Study.Responses) > 1 || !(settings.Tolerance >= 0) {
		return 0, nil, errors.New("a break-even search needs a lever, a low value under a high one, and at most one response")
	}
	if settings.Rival.Services != nil {
		networks = append(networks, settings.Rival)
	}
	tolerance := settings.Tolerance
	if tolerance == 0 {
		tolerance = 1e-6 * (high - low)
	}
	steps, done := 3+min(60, max(0, math.Ceil(math.Log2((high-low)/tolerance)))), 0.0
	progress := settings.Study.Progress
	settings.Study.Progress = nil
	var last *Study
	excess := func(value float64) (usd float64, err error) {
		if last, err = runStudy(ctx, facts.BreakEven, c, networks, []Scenario{{Levers: []Lever{settings.Lever(value)}}}, settings.Study); err != nil {
			return 0, err
		}
		usd = -settings.Target
		for i, row := range last.facts().Rows {
			if row.HasFailed() {
				return 0, errors.Join(ctx.Err(), fmt.Errorf("%s is %s: %s", settings.Lever(value), row.Status, row.Reason))
			}
			usd += float64(1-2*i) * row.ProfitUSD()
		}
		if done++; progress != nil {
			progress(Progress{Stage: facts.BreakEven, Done: done / steps})
		}
		return usd, nil
	}
	atLow, errLow := excess(low)
	atHigh, errHigh := excess(high)
	if err := errors.Join(errLow, errHigh); err != nil {
		return 0, nil, err
	} else if !(atLow*atHigh <= 0) {
		return 0, nil, fmt.Errorf("there is no break-even from %s to %s: profit is %.0f and %.0f USD from the target", settings.Lever(low), settings.Lever(high), atLow, atHigh)
	}
	for done < steps-1 {
		middle := (low + high) / 2
		switch at, err := excess(middle); {
		case err != nil:
			return 0, nil, err
		case at*atLow > 0:
			low = middle
		default:
			high = middle
		}
	}
	if _, err := excess((low + high) / 2); err != nil {
		return 0, nil, err
	}
	return (low + high) / 2, last, nil
}
