package store

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// CaseHash is the SHA-256 of all of a case but its name and its notes.
//
// Saved studies record it, so it must not change for a case that an earlier release
// could hold. A figure that is new to the model enters only where it is in use.
func CaseHash(c *model.Case) string {
	hash := sha256.New()
	w := bufio.NewWriter(hash) // a hash is slow to take small values one by one
	fmt.Fprint(w, smallTables(c))
	for _, ways := range c.Ways {
		writeNumbers(w, float64(len(ways)))
		for _, way := range ways {
			writeNumbers(w, way.NM, way.DraftM, float64(way.Canals))
		}
	}
	for _, demand := range c.Demands {
		writeNumbers(w, float64(demand.Origin), float64(demand.Destination), demand.Quantity, demand.RateUSD)
		_, _ = w.WriteString(string(demand.Source)) // the westbound ratio acts on assumed demand only
	}
	if c.HasSulphurMiles() {
		fmt.Fprint(w, "sulphur")
		for _, way := range slices.Concat(c.Ways...) {
			fmt.Fprint(w, way.HasSulphurNM)
			writeNumbers(w, way.SulphurNM)
		}
	}
	if c.HasLimits() {
		fmt.Fprint(w, "limits")
		for _, demand := range c.Demands {
			writeNumbers(w, demand.MaxTransitDays)
		}
	}
	if c.HasMustCarry() {
		fmt.Fprint(w, "must carry")
		for _, demand := range c.Demands {
			fmt.Fprint(w, demand.MustCarry)
		}
	}
	if c.NeedsCargoLabels() {
		fmt.Fprint(w, "cargo")
		for _, demand := range c.Demands {
			fmt.Fprintf(w, "%q", demand.Cargo)
		}
	}
	if c.OwnCost != nil {
		fmt.Fprintf(w, "own cost %q", c.OwnCost.Name) // this tells a record apart, but could not tell two functions apart
	}
	_ = w.Flush()
	return hex.EncodeToString(hash.Sum(nil))
}

// smallTables is the case as JSON, without its ways and demands, which are too many for that.
func smallTables(c *model.Case) string {
	// The outer fields hide those of Params, and are left out where they have their defaults.
	type params struct {
		model.Params
		Clock      *model.Clock      `json:",omitempty"`
		USDPerEUR  float64           `json:",omitempty"`
		Operations *model.Operations `json:",omitempty"`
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
	if c.Params.USDPerEUR != model.DefaultUSDPerEUR {
		small.Params.USDPerEUR = c.Params.USDPerEUR
	}
	if c.Params.Operations != model.DefaultOperations() {
		small.Params.Operations = &c.Params.Operations
	}
	text, err := json.Marshal(small)
	if err != nil {
		panic(err) // readers and levers admit only finite numbers
	}
	return string(text)
}

func writeNumbers(w *bufio.Writer, numbers ...float64) {
	for _, number := range numbers {
		_, _ = w.Write(binary.LittleEndian.AppendUint64(w.AvailableBuffer(), math.Float64bits(number))) // a hash cannot fail
	}
}
