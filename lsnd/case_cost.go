package lsnd

import (
	"errors"
	"math"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/study/store"
)

// Rotation is a service as a cost of your own sees it: its ships' size and its calls. Ways, speeds
// and ship counts are chosen afterwards.
type Rotation struct {
	Kind     Kind
	Class    string
	Capacity float64
	// Ports have the case's names. The list starts at the port that comes first in the case.
	Ports []string
	// NM is the round trip by the shortest open ways.
	NM float64
}

// Forbidden is the cost of a service that may not sail.
func Forbidden() float64 { return math.Inf(1) }

// WithServiceCost returns the case with a cost of your own, in USD per its period, on top of that of each service
// but a partner's. It replaces an earlier one. Designs, evaluations, studies and an Evaluator all count it, on the
// line "own cost", and treat a Forbidden service as one that cannot sail.
//
// The function must give the same answer for the same Rotation, and be safe for concurrent use. Nothing can tell two
// functions apart, so no store is used, and no Slurm. Files keep the name and the figures, but not the function. The
// composite method refuses such a case, and UpperBound holds only if the cost is never negative.
func (c Case) WithServiceCost(name string, cost func(Rotation) float64) Case {
	return c.withBase(func(base *model.Case) (*model.Case, error) {
		if strings.TrimSpace(name) == "" || cost == nil {
			return nil, errors.New("a service cost needs a name and a function")
		}
		usd := func(r model.Rotation) float64 {
			return cost(Rotation{Kind: Kind(r.Kind), Class: r.Class, Capacity: r.Capacity, Ports: r.Ports, NM: r.NM})
		}
		changed := base.Clone()
		changed.OwnCost = &model.OwnCost{Name: "the service cost " + wording.Quote(name), USD: usd}
		return changed, nil
	})
}

// serviceCostName is "" for a case without a service cost.
func (c Case) serviceCostName() string {
	if own := c.model().OwnCost; own != nil {
		return own.Name
	}
	return ""
}

// serviceCostNotes go with the case's results, and into no export.
func (c Case) serviceCostNotes() model.Notes {
	if c.serviceCostName() == "" {
		return nil
	}
	return model.Notes{model.Warn("The figures count " + c.serviceCostName() + ", a Go function that no saved case holds.")}
}

// storeIn is off for a case with a service cost.
func (c Case) storeIn(s *Store) store.Dir {
	if c.serviceCostName() != "" {
		return ""
	}
	return s.orDefault().dir
}

var errServiceCost = errors.New("the paper's method, the parts of a study and Slurm cannot take a service cost of your own")
