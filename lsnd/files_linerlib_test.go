package lsnd_test

import (
	"maps"
	"strings"
	"testing"

	"linerlab/lsnd"
)

const (
	linerlibDemandHeader   = "Origin\tDestination\tFFEPerWeek\tRevenue_1\tTransitTime\n"
	linerlibDistanceHeader = "fromUNLOCODe\tToUNLOCODE\tDistance\tIsPanama\tIsSuez\n"
)

// toyLinerlib is a folder of made-up files in LINERLIB's layout, of which some may be replaced.
func toyLinerlib(t *testing.T, replaced textFiles) string {
	files := textFiles{
		"fleet_data.csv": "Vessel class\tCapacity FFE\tTC rate daily (fixed Cost)\tdraft\tminSpeed\tmaxSpeed\tdesignSpeed\t" +
			"Bunker ton per day at designSpeed\tIdle Consumption ton/day\nS\t100\t3000\t7\t9\t15\t11\t10\t1\n",
		"fleet_Toy.csv": "Vessel class\tQuantity\nS\t3\n",
		"ports.csv": "UNLocode\tname\tCountry\tD_Region\tDraft\tCostPerFULL\tCostPerFULLTrnsf\tPortCallCostFixed\tPortCallCostPerFFE\n" +
			"AA\tA\tX\tR\t9\t5\t6\t7\t8\nBB\tB\tX\tR\t9\t5\t6\t7\t8\n",
		"Demand_Toy_Fixed.csv": linerlibDemandHeader + "AA\tBB\t10\t900\t5\nBB\tAA\t20\t700\t6\nAA\tBB\t30\t800\t7\n",
		"dist_dense.csv":       linerlibDistanceHeader + "AA\tBB\t500\t0\t0\nBB\tAA\t500\t0\t0\n",
	}
	maps.Copy(files, replaced)
	return folder(t, files)
}

func TestALinerlibDemandWithoutRowsIsRefused(t *testing.T) {
	dir := toyLinerlib(t, textFiles{"Demand_Toy_Fixed.csv": linerlibDemandHeader})
	_, err := lsnd.ReadLinerlib(dir, "Toy_Fixed", lsnd.Base)
	wantError(t, err, "Demand_Toy_Fixed.csv, row 1: the demand has no rows")
}

func TestMissingLinerlibDistancesAreToldOf(t *testing.T) {
	if notes := must(lsnd.ReadLinerlib(toyLinerlib(t, nil), "Toy_Fixed", lsnd.Base)).Notes(); len(notes) > 0 {
		t.Errorf("whole files have the notes %q", notes)
	}
	for rows, want := range map[string]string{
		"":                    "the distance is missing for AA to BB, BB to AA;",
		"AA\tBB\t500\t0\t0\n": "the distance is missing for BB to AA;",
	} {
		dir := toyLinerlib(t, textFiles{"dist_dense.csv": linerlibDistanceHeader + rows})
		notes := strings.Join(must(lsnd.ReadLinerlib(dir, "Toy_Fixed", lsnd.Base)).Notes(), "\n")
		if !strings.Contains(notes, "dist_dense.csv") || !strings.Contains(notes, want) {
			t.Errorf("the notes are %q, and lack %q", notes, want)
		}
	}
}

func TestAThousandsPointInLinerlibsFilesIsToldOf(t *testing.T) {
	for want, files := range map[string]textFiles{
		`Demand_Toy_Fixed.csv, row 3, column FFEPerWeek: "1.215"`: {"Demand_Toy_Fixed.csv": linerlibDemandHeader + "AA\tBB\t2.5\t900\t5\nBB\tAA\t1.215\t700\t6\n"},
		`Demand_Toy_Fixed.csv, row 2, column Revenue_1: "1.120"`:  {"Demand_Toy_Fixed.csv": linerlibDemandHeader + "AA\tBB\t10\t1.120\t5\n"},
		`dist_dense.csv, row 2, column Distance: "10.500"`:        {"dist_dense.csv": linerlibDistanceHeader + "AA\tBB\t10.500\t0\t0\nBB\tAA\t10.500\t0\t0\n"},
	} {
		notes := must(lsnd.ReadLinerlib(toyLinerlib(t, files), "Toy_Fixed", lsnd.Base)).Notes()
		if len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("the notes are %q, want one with %q", notes, want)
		}
	}
}
