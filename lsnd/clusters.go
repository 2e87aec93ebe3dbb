package lsnd

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/composite"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Clusters groups a case's ports round central ones, as the paper's Appendix E.1 does.
type Clusters struct {
	ports, clustered Case
	facts            *facts.Clusters
}

// Cluster runs E.1. The levers ClusterMinFactor, ClusterMaxFactor and ClusterMaxNM
// change its parameters from the paper's 0.2, 2 and 1,250 nm.
//
// The paper's method knows nothing of time. So the clusters, and every step that follows
// from them, have the case with its limits off and no value of time. It refuses a case
// with must-carry cargo.
func Cluster(c Case) (*Clusters, error) {
	if err := c.Err(); err != nil {
		return nil, err
	}
	if c.data.HasMustCarry() {
		return nil, design.ErrMustCarry
	}
	if c.serviceCostName() != "" {
		return nil, errServiceCost
	}
	if c.data.TimeCounts() {
		c = c.With(TransitOff(), TimeValue(0))
		c.data.Notes.Add(model.Note{Text: "The steps of the paper's method ignore transit limits and the value of time."})
	}
	clusters := composite.Cluster(c.data)
	data, within := clusters.Case(c.data)
	if total := floats.Sum(within); total > 0 {
		data.Notes = model.Notes{{Text: fmt.Sprintf("%s %s a %s stay within one cluster, and are not in the cluster case. "+
			"The finished network carries them where that pays.", wording.Thousands(total, 0), strings.ToUpper(c.Unit()), c.Period())}}
	}
	return &Clusters{ports: c, clustered: Case{base: data, data: data, sources: c.sources}, facts: &facts.Clusters{Clusters: clusters, Case: c.data, Within: within}}, nil
}

// Case is the cluster data of E.1.4, as a case of its own: the central ports, with
// their clusters' demand.
func (k *Clusters) Case() Case { return k.clustered }

// PortCase is the case that was clustered.
func (k *Clusters) PortCase() Case { return k.ports }

// Ports has each port's central port, and its role in E.1.1. A closed port has none.
func (k *Clusters) Ports() dataframe.DataFrame { return frame.From(k.facts.PortsTable()) }

// Sizes has each cluster's ports, its throughput, and the demand within it.
func (k *Clusters) Sizes() dataframe.DataFrame { return frame.From(k.facts.SizesTable()) }

// GeneticSettings steer DesignMainRoutes. The paper's supplement does not describe
// its genetic algorithm, so the algorithm and these defaults are ours.
type GeneticSettings struct {
	Seed        uint64
	Population  int // default 80
	Generations int // default 300
	Elite       int // networks that survive unchanged; default a twentieth
	MaxRoutes   int // default 12
	// Mutations is the mean number of changes to a child; default 1.5.
	Mutations float64

	// Workers, Progress and Store are as in DesignSettings.
	Workers  int            `json:"-"`
	Progress func(Progress) `json:"-"`
	Store    *Store         `json:"-"`
}

// DesignMainRoutes runs the genetic algorithm. A route is a ship size, and a choice
// of clusters on the way out and on the way back. The result is priced in the cluster
// case, where feeders cost nothing, and its History has a row for each generation.
func DesignMainRoutes(ctx context.Context, clusters *Clusters, settings GeneticSettings) (*Result, error) {
	if clusters == nil {
		return nil, errors.New("no clusters were given")
	}
	c, s := clusters.Case(), settings
	genetic := design.WithDefaults(composite.Genetic{
		Seed: s.Seed, Population: s.Population, Generations: s.Generations, Elite: s.Elite,
		Routes: s.MaxRoutes, Mutations: s.Mutations, Workers: parallel.Workers(s.Workers),
	})
	switch {
	case c.data.Rules != model.PaperRules:
		return nil, errCompositeRules
	case min(s.Population, s.Generations, s.Elite, s.MaxRoutes, s.Workers) < 0 || !(s.Mutations >= 0 && s.Mutations <= 1000):
		return nil, errors.New("the genetic settings cannot be negative, nor mutations over 1,000")
	case genetic.Elite >= genetic.Population:
		return nil, errors.New("the population must be larger than the elite")
	}
	own := DesignSettings{Method: Composite, Seed: s.Seed, Progress: s.Progress, Store: s.Store}
	run, outcome, err := design.MainRoutes(ctx, c.data, genetic, own.internal(clusters.ports))
	if err != nil {
		return nil, err
	}
	return &Result{c: c, name: "main routes", outcome: outcome, design: run, settings: own}, nil
}
