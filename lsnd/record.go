package lsnd

import "linerlab/lsnd/internal/study/store"

// Version is the library's release.
const Version = "1.2.0"

// Record says what made a result or a study.
type Record struct {
	Version string `json:"linerlab_version"`
	Case    string `json:"case"`
	// CaseHash is the SHA-256 of the case's figures before its Levers.
	CaseHash string  `json:"case_hash"`
	Levers   []Lever `json:"levers"`
	Seed     uint64  `json:"seed"`
	// Design is set for a designed network, with its defaults filled in.
	Design *DesignSettings `json:"design,omitempty"`
	// MaxChanges is set for an improvement.
	MaxChanges int `json:"max_changes,omitempty"`
	// ServiceCost speaks of the function of WithServiceCost, if the case had one.
	ServiceCost string `json:"service_cost,omitempty"`
}

// Base is the case without any levers.
func (c Case) Base() Case {
	if c.base == nil {
		return c
	}
	return Case{base: c.base, data: c.base, warnings: c.warnings, sources: c.sources}
}

func (c Case) record(seed uint64) Record {
	return Record{Version: Version, Case: c.Name(), CaseHash: c.Base().fingerprint(), Levers: append([]Lever{}, c.levers...), Seed: seed, ServiceCost: c.serviceCostName()}
}

// Record says what made the result.
func (r *Result) Record() Record {
	if r.design == nil {
		return r.c.record(0)
	}
	record, settings := r.c.record(r.settings.Seed), r.settings
	settings.Workers, settings.Progress, settings.Store = 0, nil, nil
	record.Design = &settings
	if r.plan != nil {
		record.MaxChanges = r.plan.MaxChanges
	}
	return record
}

// fingerprint hashes all of the case that a profit depends on.
func (c Case) fingerprint() string { return store.CaseHash(c.data) }
