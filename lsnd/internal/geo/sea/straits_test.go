package sea_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
)

func portsByCode(codes ...string) []model.Port {
	return lists.Map(codes, func(code string) model.Port { return portOf(portlist.Lookup(code).Choice()) })
}

func TestAClosedStraitCutsOffThePortsBehindIt(t *testing.T) {
	for closed, test := range map[passage.Set]struct{ behind, before []string }{
		passage.Hormuz:                     {[]string{"AEJEA", "IRBND", "SADMM"}, []string{"AEKLF", "AEFJR", "OMSOH"}},
		passage.Bosporus:                   {[]string{"ROCND", "UAODS", "GEPTI"}, []string{"TRAMR", "TRIST", "TRIZT"}},
		passage.BabElMandeb | passage.Suez: {[]string{"SAJED", "JOAQJ", "ERASA"}, []string{"DJJIB", "YEADE", "EGPSD"}},
		passage.BabElMandeb:                {nil, []string{"SAJED"}},
		passage.Malacca:                    {nil, []string{"SGSIN", "MYPKG", "MYTPP", "IDBLW"}},
	} {
		codes := slices.Concat(test.behind, test.before)
		cutOff := lanes.NewRouter(portsByCode(codes...)).CutOff(closed)
		if got := lists.Map(cutOff, func(port int) string { return codes[port] }); !slices.Equal(got, test.behind) {
			t.Errorf("%s cuts off %v, want %v", closed, got, test.behind)
		}
	}
}

func TestWaysRoundClosedStraitsAreThoseOfTheirTracks(t *testing.T) {
	ports := append(sample(5, 14), portsByCode("SGSIN", "MYPKG", "SAJED", "DJJIB", "DEHAM", "PLGDN", "USNYC")...)
	router := lanes.NewRouter(ports)
	for _, closed := range []passage.Set{0, passage.Malacca, passage.Straits} {
		for pair, ways := range router.WaysWithZones(closed) {
			from, to := pair/len(ports), pair%len(ports)
			for i := 0; i < len(ways) && from < to; i++ {
				way := ways[i]
				track := router.Track(from, to, passage.Canals&^way.Canals|closed)
				nm := lengthNM(track)
				zoneNM := nm * sea.ZoneShareOf(track)
				if sea.StraitsOn(track)&closed != 0 || !(math.Abs(nm-way.NM) <= 1) || !(math.Abs(zoneNM-way.ZoneNM) <= 2) {
					t.Errorf("%s to %s with %q closed is %+v, and its track has %.0f nm, %.0f of them in zones, by %q",
						ports[from].Name, ports[to].Name, closed, way, nm, zoneNM, sea.StraitsOn(track))
				}
			}
		}
	}
}
