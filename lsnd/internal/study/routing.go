package study

import (
	"sync"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// The routings that a study keeps hold at most mostKeptDemands between them, which is some tens
// of megabytes. However large the case, it keeps fewestKept.
const mostKeptDemands, fewestKept = 1 << 18, 16

// routings lets the rows that have one evaluate.RoutingKey share a routing.
type routings struct {
	lock  sync.Mutex
	byKey map[evaluate.RoutingKey]func() (*flow.Solution, error)
}

// route completes an outcome that evaluate.Sail began.
func (r *routings) route(c *model.Case, o *evaluate.Outcome) error {
	solution, err := r.routingOf(c, o)()
	if err == nil {
		o.Book(c, solution)
	}
	return err
}

func (r *routings) routingOf(c *model.Case, o *evaluate.Outcome) func() (*flow.Solution, error) {
	key := evaluate.KeyOf(c, o.FlowServices(c))
	r.lock.Lock()
	defer r.lock.Unlock()
	if routing := r.byKey[key]; routing != nil {
		return routing
	}
	if r.byKey == nil {
		r.byKey = map[evaluate.RoutingKey]func() (*flow.Solution, error){}
	}
	if len(r.byKey) >= max(fewestKept, mostKeptDemands/(1+len(c.Demands))) {
		// Any one goes. Were it the oldest, a grid that goes round too many would find none again.
		for other := range r.byKey {
			delete(r.byKey, other)
			break
		}
	}
	r.byKey[key] = sync.OnceValues(func() (*flow.Solution, error) { return o.Route(c) })
	return r.byKey[key]
}
