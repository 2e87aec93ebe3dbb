package store

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"hash"
	"math"
	"strconv"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// CaseHash is the SHA-256 of all of a case but its name and its notes.
//
// Saved studies record it, so it must not change for a case that an earlier release
// could hold. A figure that is new to the model enters only where it is in use.
func CaseHash(c *model.Case) string {
	d := digest{hash: sha256.New()}
	d.addText(smallTables(c))
	for _, ways := range c.Ways {
		d.addNumbers(float64(len(ways)))
		for _, way := range ways {
			d.addNumbers(way.NM, way.DraftM, float64(way.Canals))
		}
	}
	for _, demand := range c.Demands {
		d.addNumbers(float64(demand.Origin), float64(demand.Destination), demand.Quantity, demand.RateUSD)
		d.addText(string(demand.Source)) // the westbound ratio acts on assumed demand only
	}
	if c.HasLimits() {
		d.addText("limits")
		for _, demand := range c.Demands {
			d.addNumbers(demand.MaxTransitDays)
		}
	}
	if c.HasMustCarry() {
		d.addText("must carry")
		for _, demand := range c.Demands {
			d.addText(strconv.FormatBool(demand.MustCarry))
		}
	}
	return d.sum()
}

// smallTables is the case as JSON, without its ways and demands, which are too many for that.
func smallTables(c *model.Case) string {
	// The outer Clock hides the one of Params, and is left out where it is the default.
	type params struct {
		model.Params
		Clock *model.Clock `json:",omitempty"`
	}
	// The tolls of the first two canals keep the names and the places that they had in 1.0.0.
	type class struct {
		model.Class
		SuezUSD, PanamaUSD float64
		Barred             passage.Set
		LaterTolls         passage.Tolls `json:",omitzero"`
	}
	type tables struct {
		Name          string
		Rules         model.Rules
		Ports         []model.Port
		Ways, Demands *struct{}
		Classes       []class
		Params        params
		Notes         *struct{}
	}
	small := tables{Rules: c.Rules, Ports: c.Ports, Params: params{Params: c.Params}}
	for _, own := range c.Classes {
		x := class{Class: own, SuezUSD: own.Tolls.For(passage.Suez), PanamaUSD: own.Tolls.For(passage.Panama), Barred: own.Barred, LaterTolls: own.Tolls}
		*x.LaterTolls.At(passage.Suez), *x.LaterTolls.At(passage.Panama) = 0, 0
		small.Classes = append(small.Classes, x)
	}
	if c.Params.Clock != model.DefaultClock() {
		small.Params.Clock = &c.Params.Clock
	}
	text, err := json.Marshal(small)
	if err != nil {
		panic(err) // readers and levers admit only finite numbers
	}
	return string(text)
}

// digest gathers small values, since a hash is slow to take them one by one.
type digest struct {
	hash    hash.Hash
	pending []byte
}

func (d *digest) addText(text string) { d.pending = append(d.pending, text...) }

func (d *digest) addNumbers(numbers ...float64) {
	for _, number := range numbers {
		d.pending = binary.LittleEndian.AppendUint64(d.pending, math.Float64bits(number))
	}
	if len(d.pending) > 1<<16 {
		d.hash.Write(d.pending)
		d.pending = d.pending[:0]
	}
}

func (d *digest) sum() string {
	d.hash.Write(d.pending)
	return hex.EncodeToString(d.hash.Sum(nil))
}
