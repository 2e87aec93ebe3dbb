package study

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"sync"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// mostTimetables bounds a group's memory, for sweeps in which each row has its own.
const mostTimetables = 64

// groupKey is the same for cells that route the same cargo over the same calls, on the
// same clock.
type groupKey struct {
	network int
	levers  string
}

func groupKeyOf(network int, levers []lever.Setting) groupKey {
	return groupKey{network: network, levers: fmt.Sprintf("%q", lever.WithEffect(levers, lever.OnCargo, lever.OnClock))}
}

// routingGroup holds the routings of cells with one groupKey. Where time does not
// count they all share one, and else there is one for each timetable.
type routingGroup struct {
	lock        sync.Mutex
	byTimetable map[timetableHash]func() (*flow.Solution, error)
	// cells counts those still to finish, so that the last can free the memory.
	cells int
}

type timetableHash [sha256.Size]byte

// route completes an outcome that evaluate.Sail began.
func (g *routingGroup) route(c *model.Case, o *evaluate.Outcome) error {
	solution, err := g.routingOf(c, o)()
	if err == nil {
		o.Book(c, solution)
	}
	return err
}

func (g *routingGroup) routingOf(c *model.Case, o *evaluate.Outcome) func() (*flow.Solution, error) {
	var timetable timetableHash
	if c.TimeCounts() {
		timetable = hashTimetable(o.Legs)
	}
	g.lock.Lock()
	defer g.lock.Unlock()
	if routing := g.byTimetable[timetable]; routing != nil {
		return routing
	}
	if g.byTimetable == nil || len(g.byTimetable) == mostTimetables {
		g.byTimetable = map[timetableHash]func() (*flow.Solution, error){}
	}
	g.byTimetable[timetable] = sync.OnceValues(func() (*flow.Solution, error) { return o.Route(c) })
	return g.byTimetable[timetable]
}

func (g *routingGroup) finishCell() {
	g.lock.Lock()
	defer g.lock.Unlock()
	g.cells--
	if g.cells == 0 {
		g.byTimetable = nil
	}
}

func hashTimetable(services [][]model.Leg) timetableHash {
	var data []byte
	for _, legs := range services {
		for _, leg := range legs {
			for _, hour := range []float64{leg.ArrivalHour, leg.DepartureHour, leg.Hours} {
				data = binary.LittleEndian.AppendUint64(data, math.Float64bits(hour))
			}
		}
	}
	return sha256.Sum256(data)
}
