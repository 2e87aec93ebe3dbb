package robust

import (
	"fmt"
	"math"
	"time"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
)

// This file shares a budget of time out among the searches, and keeps time back for the pricing.

const (
	// baseShare of the time goes to the base design, whatever the number of scenarios.
	baseShare = 0.25
	// leastShare of it is left to the other searches, even if the pricing then overruns.
	leastShare = 0.25
	// rowMargin allows for networks that are slower to price than the base design.
	rowMargin = 1.25
	// With fewer evaluations for each port than fewestPerPort, a search has not yet built a network.
	fewestPerPort = 40
)

// budget is idle if its total is 0, as it is for a budget of evaluations.
type budget struct {
	total   time.Duration
	started time.Time
	// perRow is the time that pricing a network in one scenario has taken.
	perRow time.Duration
	// starved names the searches that had too little time.
	starved []string
}

// share is a part of the time that is left for searches, if so many rows are still to be priced.
func (b *budget) share(part float64, rows int) time.Duration {
	if b.total == 0 {
		return 0
	}
	left := float64(b.total-time.Since(b.started)) - rowMargin*float64(rows)*float64(b.perRow)
	return max(1, time.Duration(part*left))
}

// atLeast is a part of the whole time.
func (b *budget) atLeast(part float64) time.Duration {
	return time.Duration(math.Ceil(part * float64(b.total)))
}

// note takes the evaluations that a search has made.
func (b *budget) note(search string, evaluations int, c *model.Case) {
	if b.total > 0 && evaluations < fewestPerPort*len(c.Ports) {
		b.starved = append(b.starved, search)
	}
}

// warnings are for the end of the searches, with so many rows still to be priced.
func (b *budget) warnings(rows int) (warnings []string) {
	if b.starved != nil {
		warnings = append(warnings, fmt.Sprintf("The time of %s is too short for these searches, whose networks are far from the best: %s. "+
			"Give more time, or fewer scenarios.", b.total, wording.List(b.starved, 3)))
	}
	needed := time.Since(b.started) + time.Duration(rows)*b.perRow
	if b.total > 0 && needed > b.total*5/4+time.Second {
		warnings = append(warnings, fmt.Sprintf("The design takes about %s and not %s, since the networks must be priced in every scenario and test draw.",
			needed.Round(time.Second), b.total))
	}
	return warnings
}
