package study

import (
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study/store"
)

// keys names a plan's results in a store. A row's key leaves out the other rows, so a
// longer sweep finds the rows of a shorter one.
type keys struct {
	plan *Plan
	// networks has, for each network, a hash of all that its rows have in common.
	networks []string
}

func keysOf(p *Plan) keys {
	type common struct {
		Case       string
		Levers     []lever.Setting
		Services   []model.Service
		Starts     [][]model.Service
		Frozen     []string
		Designer   string
		AsDesigned bool
	}
	k := keys{plan: p}
	inputs := common{
		Case:       store.CaseHash(p.Base),
		Levers:     p.Levers,
		Frozen:     p.Frozen,
		Designer:   p.Designer.Key(),
		AsDesigned: p.AsDesigned,
	}
	for _, n := range p.Networks {
		inputs.Services, inputs.Starts = n.Services, n.Starts
		k.networks = append(k.networks, store.Key(inputs))
	}
	return k
}

func (k keys) row(scenario, network int, response Response) string {
	type inputs struct {
		Network  string
		Scenario []lever.Setting
		Response Response
	}
	return store.Key(inputs{Network: k.networks[network], Scenario: k.plan.Scenarios[scenario].Levers, Response: response})
}

// standing is the key of a redesign's stage, which depends on all the standings before it.
func (k keys) standing(network int, levers []lever.Setting, stage int, before string) string {
	type inputs struct {
		Network, Before string
		Scenario        []lever.Setting
		Stage           int
	}
	return store.Key(inputs{Network: k.networks[network], Before: before, Scenario: levers, Stage: stage})
}

func (k keys) study() string {
	type inputs struct {
		CaseName  string // the reasons of failed rows have it
		Networks  []string
		Scenarios []Scenario
		Responses []Response
	}
	return store.Key(inputs{CaseName: k.plan.Base.Name, Networks: k.networks, Scenarios: k.plan.Scenarios, Responses: k.plan.Responses})
}
