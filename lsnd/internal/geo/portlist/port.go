package portlist

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/sphere"
)

// Source says where a port's position comes from.
type Source string

// The sources of a position.
const (
	Index    Source = "World Port Index"
	Compiled Source = "model-compiled"
	UN       Source = "UN/LOCODE"
)

// Port is a built-in port. The list's ports are shared, and must not be changed.
type Port struct {
	Name string
	// Code is the UN/LOCODE without its space, or "" if the port has none.
	Code string
	// Country is the ISO 3166 code of two letters.
	Country        string
	LatDeg, LonDeg float64
	Source         Source
	// IsContainerPort is set for the ports of the compiled table, and InPaper for those
	// of them that the paper's case has.
	IsContainerPort, InPaper bool
	OtherNames, OtherCodes   []string

	// rareNames are the Index's alternate names, many of them long out of use.
	rareNames []string
	// harbourSize is the Index's: L, M, S, V for very small, or "".
	harbourSize string
}

// Names are all the names that the port goes by, the usual one first.
func (p *Port) Names() []string { return slices.Concat([]string{p.Name}, p.OtherNames, p.rareNames) }

// Codes are all the port's UN/LOCODEs, the usual one first.
func (p *Port) Codes() []string {
	if p.Code == "" {
		return nil
	}
	return slices.Concat([]string{p.Code}, p.OtherCodes)
}

// NMFrom is the great-circle distance from a position.
func (p *Port) NMFrom(latDeg, lonDeg float64) float64 {
	return sphere.At(orb.Point{p.LonDeg, p.LatDeg}).NM(sphere.At(orb.Point{lonDeg, latDeg}))
}

// All lists every port, the container ports first.
func All() []*Port { return world().ports }

// Nearest returns the port that is nearest to a position, and how far it is.
func Nearest(latDeg, lonDeg float64) (nearest *Port, nm float64) {
	return NearestOf(All(), latDeg, lonDeg)
}

// NearestOf is Nearest among some ports. Without any, it returns nil and an infinite distance.
func NearestOf(ports []*Port, latDeg, lonDeg float64) (nearest *Port, nm float64) {
	const nmPerDegree = 60
	nm = math.Inf(1)
	for _, port := range ports {
		if math.Abs(port.LatDeg-latDeg)*nmPerDegree >= nm {
			continue
		}
		portNM := port.NMFrom(latDeg, lonDeg)
		if portNM < nm {
			nearest, nm = port, portNM
		}
	}
	return nearest, nm
}
