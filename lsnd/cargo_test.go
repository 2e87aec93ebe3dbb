package lsnd_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
	"linerlab/lsnd/report"
)

const dryAndReefer = "origin,destination,cargo,teu_per_week,usd_per_teu,max_transit_days\n" +
	"East,West,reefer,400,2300,9\nEast,West,dry,1500,900,\n"

// readTiny reads the tiny case with some of its files replaced.
func readTiny(t *testing.T, namesAndTexts ...string) (lsnd.Case, error) {
	files := map[string]string{"ports.csv": tinyFiles["ports.csv"], "distances.csv": tinyFiles["distances.csv"], "demand.csv": tinyFiles["demand.csv"]}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		files[pair[0]] = pair[1]
	}
	return lsnd.ReadCase(folder(t, files))
}

func wantCells(t *testing.T, frame dataframe.DataFrame, column string, want ...string) {
	t.Helper()
	got := frame.Col(column).Records()
	for i := range got {
		got[i] = strings.TrimSuffix(got[i], ".000000")
	}
	if !slices.Equal(got, want) {
		t.Errorf("the column %s is %q, want %q", column, got, want)
	}
}

func versionOf(c lsnd.Case) string { return c.Parameters().Elem(0, 1).String() }

func TestTwoRowsOfAPairAreTwoDemands(t *testing.T) {
	c := must(readTiny(t, "demand.csv", dryAndReefer))
	// The trunk takes 12 days, which is too slow for the reefers alone.
	slow := must(lsnd.Evaluate(c, tinyNetwork()))
	wantCells(t, slow.Demand(), "served_teu_per_year", "78000", "0")
	wantCells(t, slow.Rejections(), "cause", "too slow")
	wantNear(t, "revenue", slow.Summary().Revenue, 52*1500*900, 1e-3)
	both := must(lsnd.Evaluate(c.With(lsnd.TransitMargin(5)), tinyNetwork()))
	wantNear(t, "revenue", both.Summary().Revenue, 52*(1500*900+400*2300), 1e-3)

	for name, test := range map[string]struct {
		frame dataframe.DataFrame
		want  []string
	}{
		"case":        {c.Demand(), []string{"dry", "reefer"}},
		"served":      {slow.Demand(), []string{"dry", "reefer"}},
		"paths":       {both.Paths(), []string{"dry", "reefer"}},
		"rejections":  {slow.Rejections(), []string{"reefer"}},
		"not carried": {must(lsnd.Evaluate(c.With(lsnd.MustCarryAll()), tinyNetwork())).NotCarried(), []string{"reefer"}},
	} {
		wantCells(t, test.frame, "cargo", test.want...)
		if names := test.frame.Names(); names[len(names)-1] != "cargo" {
			t.Errorf("the columns of %s are %q", name, names)
		}
	}
	for _, table := range must(lsnd.Evaluate(tinyCase(t), tinyNetwork())).Tables() {
		if slices.Contains(table.Frame.Names(), "cargo") {
			t.Errorf("%s has the column cargo in a case without labels", table.Name)
		}
	}
	if got := c.Overview().String(); !strings.Contains(got, "1 with demand (2 demands)") {
		t.Errorf("the overview is %s", got)
	}
}

func TestTheCheckerAgreesOnTwoDemandsOfAPair(t *testing.T) {
	// The ship is too small for all, so the rates decide.
	c := must(readTiny(t, "demand.csv", dryAndReefer+"East,West,waste paper,3000,400,\nEast,Isle,reefer,50,3000,30\nEast,Isle,dry,300,1200,\n"))
	for _, c := range []lsnd.Case{c, c.With(lsnd.TransitMargin(5))} {
		verdict := reference.Check(t, "case", exported(t, c), saved(t, tinyNetwork()))
		wantNear(t, "profit", profit(c, tinyNetwork()), verdict.Profit, 1)
		if bound := must(lsnd.UpperBound(c)); bound < verdict.Profit {
			t.Errorf("the bound %.0f is below a profit of %.0f", bound, verdict.Profit)
		}
	}
}

func TestLabelsComeFromTheUsualColumns(t *testing.T) {
	c := must(readTiny(t, "demand.csv", "Customer,origin,destination,Equipment,Cargo (TEU per week),usd_per_teu\n"+
		"Acme,East,West,+5 C,1,900\nAcme,East,West,-5 C,2,900\nBolt,East,West,,3,900\n,East,West,,4,900\n"))
	wantCells(t, c.Demand(), "cargo", "", "Acme, +5 C", "Acme, -5 C", "Bolt")
	wantCells(t, c.Demand(), "teu_per_year", "208", "52", "104", "156")
}

func TestRowsThatNothingTellsApartAreRefused(t *testing.T) {
	_, err := readTiny(t, "demand.csv", weekly+"East,West,1,900\nEast,West,2,900\n")
	wantError(t, err, "row 3", "East to West is repeated from row 2", "a column named cargo")
	_, err = readTiny(t, "demand.csv", dryAndReefer+"East,West,Dry,1,900,\n")
	wantError(t, err, "row 4", "East to West (Dry) is repeated from row 3")
	for _, label := range []string{"Total", "all", "Dry total"} {
		_, err = readTiny(t, "demand.csv", dryAndReefer+"East,West,"+label+",1900,1195,\n")
		wantError(t, err, "row 4", "looks like the total")
	}
}

func TestRatesAndLimitsGoByLabel(t *testing.T) {
	const demand = "origin,destination,cargo,teu_per_week\nEast,West,dry,1\nEast,West,reefer,2\nEast,West,tanks,3\nWest,East,,4\n"
	c := must(readTiny(t, "demand.csv", demand,
		"rates.csv", "origin,destination,commodity,usd_per_teu\nEast,West,,900\nEast,West,Reefer,2300\nWest,East,FAK,500\n",
		"limits.csv", "origin,destination,cargo,max_transit_days\nEast,West,reefer,18\nEast,West,tank,20\n"))
	wantCells(t, c.Demand(), "usd_per_teu", "900", "2300", "900", "500")
	wantCells(t, c.Demand(), "max_transit_days", "NaN", "18", "NaN", "NaN")
	wantNoteWith(t, c, "limits.csv, row 3", `no demand from East to West has the cargo "tank"`)
	if notes := strings.Join(c.Notes(), "\n"); strings.Contains(notes, "FAK") {
		t.Errorf("a pair with one demand and one rate has a warning: %s", notes)
	}
}

func TestLimitsFromANetworkCountPairs(t *testing.T) {
	c := must(readTiny(t, "demand.csv", dryAndReefer+"East,Isle,dry,1,900,\nEast,Isle,reefer,1,900,\n"))
	c = c.WithLimitsFrom(lsnd.Network{Services: tinyNetwork().Services[:1]})
	wantNoteWith(t, c, "does not link 1 of the 2 pairs")
}

func TestClusteredPortsTradeAtTheMeanRateOfTheirDemands(t *testing.T) {
	clusters := must(lsnd.Cluster(must(readTiny(t, "demand.csv", dryAndReefer))))
	rate := clusters.Case().Demand().Col("usd_per_teu").Float()[0]
	wantNear(t, "the rate", rate, (1500*900+400*2300)/1900.0, 1e-9)
}

func TestRotsNamesTheCargo(t *testing.T) {
	c := must(readTiny(t, "demand.csv", dryAndReefer))
	if text := string(must(must(lsnd.Evaluate(c, tinyNetwork())).Rots())); !strings.Contains(text, `"cargo": "dry"`) {
		t.Errorf("rots.json is %s", text)
	}
}

func TestLabelsThatTellDemandsApartNeedVersion3(t *testing.T) {
	c := must(readTiny(t, "demand.csv", dryAndReefer))
	wantSavedInVersion3(t, c)
	wantSameFrame(t, "the demand", must(lsnd.ReadCase(exported(t, c))).Demand(), c.Demand())

	// Earlier releases read this table without its column of customers.
	labelled := must(readTiny(t, "demand.csv", "customer,"+weekly+"Acme,East,West,1,900\n"))
	plain := must(readTiny(t, "demand.csv", weekly+"East,West,1,900\n"))
	hashOf := func(c lsnd.Case) string { return must(lsnd.Evaluate(c, tinyNetwork())).Record().CaseHash }
	if versionOf(labelled) != "1" || hashOf(labelled) != hashOf(plain) {
		t.Errorf("a label that tells nothing apart gives version %s, or another hash", versionOf(labelled))
	}
}

// wantSavedInVersion3 saves a result, a sweep and a robust design of a case, and opens the studies again.
func wantSavedInVersion3(t *testing.T, c lsnd.Case) {
	t.Helper()
	wantVersion3 := func(path string) {
		var file struct {
			Version int `json:"format_version"`
		}
		check(json.Unmarshal(must(os.ReadFile(path)), &file))
		if file.Version != 3 {
			t.Errorf("%s has version %d", filepath.Base(path), file.Version)
		}
	}
	if versionOf(c) != "3" {
		t.Errorf("the case has version %s", versionOf(c))
	}
	timetabled := tinyNetwork()
	timetabled.Services[0].StartHour = 5
	dir := t.TempDir()
	check(report.SaveResult(dir, must(lsnd.Evaluate(c, timetabled))))
	wantVersion3(filepath.Join(dir, "result.json"))
	for _, study := range []*lsnd.Study{
		must(lsnd.Sweep(t.Context(), c, timetabled, lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 400, 800))),
		must(lsnd.DesignRobust(t.Context(), c, lsnd.Grid(lsnd.Vary(lsnd.OilPrice, 400, 800)), quickly(lsnd.MeanProfit))),
	} {
		dir := t.TempDir()
		check(report.SaveStudy(dir, study))
		wantVersion3(filepath.Join(dir, "study.json"))
		again := must(lsnd.ReadStudy(dir))
		wantSameFrame(t, "the demand served", must(again.Result(0)).Demand(), must(study.Result(0)).Demand())
		wantNear(t, "the profit", must(again.Result(0)).Profit(), study.Rows().Col("profit").Float()[0], 1e-3)
	}
}
