package lsnd_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func demandWithLimit(header, first, second string) string {
	return "origin,destination,teu_per_week,usd_per_teu," + header +
		"\nShanghai,Los Angeles,4000,1500," + first + "\nOakland,Shanghai,1000,500," + second + "\n"
}

func limitedPacific(t *testing.T) lsnd.Case {
	return must(lsnd.ReadCase(pacificFolder(t, textFiles{"demand.csv": demandWithLimit("max_transit_days", "14", "")})))
}

// The legs and three calls of 20 h add up to five weeks.
func timedPacific() lsnd.Network {
	return lsnd.Network{Name: "network", Services: []lsnd.Service{{
		Name:      "TP",
		Kind:      lsnd.Main,
		Capacity:  8000,
		Ships:     5,
		Calls:     lsnd.Calls("Shanghai", "Los Angeles", "Oakland"),
		LegHours:  []float64{300.125, 100.0 / 3, 5*168 - 3*20 - 300.125 - 100.0/3},
		StartHour: 36.125,
	}}}
}

func TestLimitsInEveryForm(t *testing.T) {
	want := limitedPacific(t)
	wantNear(t, "the limit", want.Demand().Col("max_transit_days").Float()[0], 14, 0)
	for name, changes := range map[string]textFiles{
		"a planner's header": {"demand.csv": demandWithLimit("Max. transit time (days)", "14", "none")},
		"hours":              {"demand.csv": demandWithLimit("Transit limit (h)", "336", "-")},
		"weeks in the cell":  {"demand.csv": demandWithLimit("TransitTime", "2 weeks", "")},
		"a list":             {"limits.csv": "from,to,days\nShanghai,Los Angeles,14\nOakland,Shanghai,\nOakland,Los Angeles,3\n"},
		"a matrix":           {"Transit times.csv": "Hours,Shanghai,Los Angeles,Oakland\nShanghai,0,336,0\nOakland,no limit,,0\n"},
	} {
		t.Run(name, func(t *testing.T) {
			c, _ := lsnd.ReadCase(pacificFolder(t, changes))
			wantSameTables(t, c, want)
			wantCaseNote(t, c, "its default is transit=limits")
		})
	}
	plain := must(lsnd.ReadCase(pacificFolder(t, nil)))
	limits := dataframe.LoadRecords([][]string{{"origin", "destination", "max_transit_days"}, {"Shanghai", "Los Angeles", "14"}})
	framed := must(lsnd.NewCase(lsnd.CaseFrames{Ports: plain.Ports(), Demand: plain.Demand(), Distances: plain.Distances(), Limits: limits}))
	wantSameFrame(t, "demand", framed.Demand(), want.Demand())
}

func TestBadLimitsAndClocksAreRefused(t *testing.T) {
	for want, changes := range map[string]textFiles{
		"row 2, column max_transit_days: the limit on transit time is 0":  {"demand.csv": demandWithLimit("max_transit_days", "0", "")},
		"row 3, column max_transit_days: the limit on transit time is -2": {"demand.csv": demandWithLimit("max_transit_days", "", "-2")},
		"the unit of the time is not clear":                               {"demand.csv": demandWithLimit("Max transit (months)", "1", "")},
		"row 2: the limit for Shanghai to Los Angeles is 0":               {"limits.csv": "days,Shanghai,Los Angeles\nShanghai,,0\n"},
		"has a limit in the demand table too":                             {"limits.csv": "from,to,days\nShanghai,Los Angeles,9\n", "demand.csv": demandWithLimit("TT", "14", "")},
		`unknown transit "yes"`:                                           {"parameters.csv": "parameter,value\ntransit,yes\n"},
		"time_value is negative":                                          {"parameters.csv": "parameter,value\ntime_value,-1\n"},
		"oil_usd_per_ton is negative":                                     {"parameters.csv": "parameter,value\noil_usd_per_ton,-1\n"},
		`did you mean "transit_margin"?`:                                  {"parameters.csv": "parameter,value\ntransit_margn,1\n"},
	} {
		_, err := lsnd.ReadCase(pacificFolder(t, changes))
		wantError(t, err, want)
	}
}

func TestTheClockInTheParameters(t *testing.T) {
	withParameters := func(rows string) lsnd.Case {
		return must(lsnd.ReadCase(pacificFolder(t, textFiles{
			"demand.csv":     demandWithLimit("max_transit_days", "14", "20"),
			"parameters.csv": "parameter,value\n" + rows,
		})))
	}
	unset := withParameters("")
	set := withParameters("transit,Timetable\ntransshipment_hours,3 days\ntransit_margin,-1.5\ntime_value,8 USD/FFE/day\n")
	levered := withParameters("transit,off\n").With(lsnd.TransitTimetable(), lsnd.TransshipmentHours(72), lsnd.TransitMargin(-1.5), lsnd.TimeValue(4))
	wantSameFrame(t, "parameters", set.Parameters(), levered.Parameters())
	if unset.Overview().Transit != "limits" || withParameters("transit,off\n").Overview().Transit != "off" {
		t.Error("limits should be in force unless the parameters say otherwise")
	}
	wantRoundTrips(t, set, timedPacific())
	wantRoundTrips(t, unset.With(lsnd.TransitOff()), timedPacific())
}

func TestACaseIsWrittenInTheEarliestVersionThatHoldsIt(t *testing.T) {
	plain := must(lsnd.ReadCase(pacificFolder(t, nil)))
	for _, test := range []struct {
		c    lsnd.Case
		want string
	}{{plain, "1"}, {plain.With(lsnd.TimeValue(5)), "2"}, {limitedPacific(t).With(lsnd.TransitOff()), "2"}} {
		text := string(must(os.ReadFile(filepath.Join(exported(t, test.c), "parameters.csv"))))
		if !strings.Contains(text, "format_version,"+test.want) || strings.Contains(text, "transit_margin") != (test.want == "2") {
			t.Errorf("want version %s, got:\n%s", test.want, text)
		}
	}
}

func TestTimetablesComeBackExactly(t *testing.T) {
	c, n := limitedPacific(t), timedPacific()
	rots := must(must(lsnd.Evaluate(c, n)).Rots())
	rotsPath := filepath.Join(folder(t, textFiles{"network.json": string(rots)}), "network.json")
	for _, path := range []string{saved(t, n), rotsPath} {
		if again := must(lsnd.ReadNetwork(c, path)); again.Name != n.Name || !reflect.DeepEqual(again.Services, n.Services) {
			t.Errorf("%s gives %+v", path, again)
		}
	}

	// Releases without timetables fail on a second column of calls, and on this field as text.
	const header = "service,kind,capacity,ships,calls,leg_hours,start_hour,#calls\n"
	if text := string(must(os.ReadFile(saved(t, n)))); !strings.HasPrefix(text, header) {
		t.Errorf("the file is:\n%s", text)
	}
	var earlier []struct {
		FixedKnots float64 `json:"rot_fixed_speed"`
	}
	wantError(t, json.Unmarshal(rots, &earlier), "rot_fixed_speed")

	n.Services[0].LegHours, n.Services[0].StartHour = nil, 0
	check(json.Unmarshal(must(must(lsnd.Evaluate(c, n)).Rots()), &earlier))
	if got := strings.Join(n.Frame().Names(), ","); got != "service,kind,capacity,ships,calls" {
		t.Errorf("without a timetable the columns are %s", got)
	}
}

func TestRotsMayHaveNumbersAsText(t *testing.T) {
	const rots = `[{"rot_id": 3.0, "rot_num_v": "5", "rot_class": "Wide", "rot_calls": ["Shanghai", "Oakland"],
		"leg_hours": ["400", 400], "start_hour": "12"}]`
	n := must(lsnd.ReadNetwork(limitedPacific(t), filepath.Join(folder(t, textFiles{"rots.json": rots}), "rots.json")))
	if s := n.Services[0]; s.Name != "S3" || s.Ships != 5 || s.LegHours[0] != 400 || s.StartHour != 12 {
		t.Errorf("the service is %+v", s)
	}
}

func TestBadTimetablesAreRefused(t *testing.T) {
	c := limitedPacific(t)
	for cells, want := range map[string]string{
		"5,0,400 > 300,":     "column leg_hours: service S1: its leg_hours add up to 700",
		"5,0,100 > 700,":     "column leg_hours: service S1: the 5700 nm from Shanghai to Los Angeles take",
		",0,400 > 400,":      "leg_hours needs the number of ships",
		"5,0,800,":           "it has 2 calls and 1 leg_hours",
		"5,0,400 > soon,":    `column leg_hours: "soon" is not a finite number`,
		"5,169,400 > 400,":   "column start_hour: hour 169 is beyond the week",
		"5,-1,400 h > 400h,": `column start_hour: "-1" is negative`,
		"5,0,400 > 400,4":    "format version 4",
	} {
		dir := folder(t, textFiles{"n.csv": "capacity,calls,ships,start_hour,leg_hours,format_version\n8000,Shanghai > Los Angeles," + cells})
		_, err := lsnd.ReadNetwork(c, filepath.Join(dir, "n.csv"))
		wantError(t, err, want)
	}
}

func TestATimetableThatALeverBreaksStillLoads(t *testing.T) {
	slow := limitedPacific(t).With(lsnd.Speed(18))
	n := must(lsnd.ReadNetwork(slow, saved(t, timedPacific())))
	_, err := lsnd.Evaluate(slow, n)
	wantError(t, err, "leg_hours")
}

func TestLinerlibTimesComeFromTheRevision(t *testing.T) {
	dir := toyLinerlib(t, nil)
	wantDays := func(days ...float64) {
		t.Helper()
		c := must(lsnd.ReadLinerlib(dir, "Toy_Fixed", lsnd.Base))
		got := c.Demand().Col("max_transit_days").Float()
		if o := c.Overview(); !reflect.DeepEqual(got, days) || o.Demand != 60 || o.Transit != "off" {
			t.Errorf("the limits are %v, in %+v", got, o)
		}
	}
	wantDays(5, 7, 6) // demands are sorted by port

	check(os.Mkdir(filepath.Join(dir, "transittime_revision"), 0o777))
	revise := func(rows string) {
		check(os.WriteFile(filepath.Join(dir, "transittime_revision", "Demand_Toy_tt.csv"), []byte(linerlibDemandHeader+rows), 0o666))
	}
	revise("AA\tBB\t1\t1\t15\nBB\tAA\t1\t1\t16\nAA\tBB\t1\t1\t17\n")
	wantDays(15, 17, 16)
	for rows, want := range map[string]string{
		"AA\tBB\t1\t1\t15\nAA\tBB\t1\t1\t17\nBB\tAA\t1\t1\t16\n": "row 3, column Origin: the pair is AA to BB, but row 3 of Demand_Toy_Fixed.csv has BB to AA",
		"AA\tBB\t1\t1\t15\n": "it has 1 pairs, and Demand_Toy_Fixed.csv has 3",
	} {
		revise(rows)
		_, err := lsnd.ReadLinerlib(dir, "Toy_Fixed", lsnd.Base)
		wantError(t, err, want)
	}
}

func TestLinerlibKeepsItsLimitsThroughAnExport(t *testing.T) {
	reference.Path(t, "linerlib", "data", "transittime_revision")
	c, n := published(t, "Pacific")
	wantRoundTrips(t, c.With(lsnd.TransitLimits()), n)
}
