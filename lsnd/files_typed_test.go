package lsnd_test

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"
	"github.com/xuri/excelize/v2"

	"linerlab/lsnd"
)

// textFiles are the files of a case, by name. An empty one is left out.
type textFiles = map[string]string

const plainDemandHeader = "origin,destination,teu_per_week,usd_per_teu\n"

var plainPacific = textFiles{
	"ports.csv":     "port,latitude,longitude,draft_m\nShanghai,31.25,121.5,15.24\nLos Angeles,33.75,-118.25,16\nOakland,37.75,-122.5,\n",
	"distances.csv": "origin,destination,nm,canals\nShanghai,Los Angeles,5700,\nShanghai,Oakland,5400,\nLos Angeles,Oakland,400,\n",
	"demand.csv":    plainDemandHeader + "Shanghai,Los Angeles,4000,1500\nOakland,Shanghai,1000,500\n",
	"fleet.csv":     "class,capacity_teu,ships,charter_usd_per_day\nPanamax,4000,5,20000\nWide,8000,6,30000\n",
}

func pacificFolder(t *testing.T, changes textFiles) string {
	all := maps.Clone(plainPacific)
	maps.Copy(all, changes)
	maps.DeleteFunc(all, func(_, text string) bool { return text == "" })
	return folder(t, all)
}

func wantSameTables(t *testing.T, got, want lsnd.Case) {
	t.Helper()
	if got.Err() != nil {
		t.Fatal(got.Err())
	}
	wantSameFrame(t, "ports", got.Ports(), want.Ports())
	wantSameFrame(t, "demand", got.Demand(), want.Demand())
	wantSameFrame(t, "distances", got.Distances(), want.Distances())
	wantSameFrame(t, "ships", got.Ships(), want.Ships())
}

func wantCaseNote(t *testing.T, c lsnd.Case, parts ...string) {
	t.Helper()
	notes := strings.Join(c.Notes(), "\n")
	for _, part := range parts {
		if !strings.Contains(notes, part) {
			t.Errorf("no note has %q (error: %v):\n%s", part, c.Err(), notes)
		}
	}
}

func TestTablesAsPlannersTypeThem(t *testing.T) {
	const rates = "USD/40',Shanghai,Los Angeles\nShanghai,,3000\nOakland,1000,\n"
	plain := must(lsnd.ReadCase(pacificFolder(t, nil)))
	for name, changes := range map[string]textFiles{
		"units in the ports' headers": {"ports.csv": "Main Port Name,Latitude (°N),Longitude (°E),Max draft (m)\n" +
			"Shanghai,31.25,121.5,15.24\nLos Angeles,33.75,-118.25,16\nOakland,37.75,-122.5,\n"},
		"degrees west, and feet in a cell": {"ports.csv": "Port,Lat,Longitude (°W),Draught\n" +
			"Shanghai,N 31°15',121.5 E,50 ft\nLos Angeles,33.75°,118.25,16 m\nOakland,37:45,122°30',\nTotal: 3 ports,,,\n"},
		"UN/LOCODE's coordinates": {"ports.csv": "port,latitude,longitude,draft_m\n" +
			"Shanghai,3115N,12130E,15.24\nLos Angeles,3345N,11815W,16\nOakland,374500N,1223000W,\n"},
		"both coordinates in one cell": {"ports.csv": "port,Coordinates,draft_m\n" +
			"Shanghai,3115N 12130E,15.24\nLos Angeles,\"33.75, -118.25\",16\nOakland,37°45'N 122°30'W,\n"},
		"a rate per 40 ft": {"demand.csv": "POL,POD,TEU per week,Freight rate (USD/40ft)\nShanghai,Los Angeles,4000,3000\nOakland,Shanghai,1000,1000\n"},
		"symbols alone":    {"demand.csv": "From,To,$/TEU,40'/wk\nShanghai,Los Angeles,1500,2000\nOakland,Shanghai,500,500\n"},
		"units in cells": {"demand.csv": "From,To,Weekly volume,Rate\n" +
			"Shanghai,Los Angeles,\"4,000 TEU\",$3000/FEU\nOakland,Shanghai,500 FFE,USD 500 per TEU\n"},
		"a row of units":    {"demand.csv": "From,To,Volume,Freight\n,,FFE/week,[USD/TEU]\nShanghai,Los Angeles,2000,1500\nOakland,Shanghai,500,500\n"},
		"a column of units": {"demand.csv": "From,To,Weekly volume,Unit,USD/TEU,Currency\nShanghai,Los Angeles,2000,FFE,1500,USD\nOakland,Shanghai,1000,TEU,500,USD\n"},
		"subtotals": {"demand.csv": "Trade,From,To,TEU/week,USD/TEU\nOut,Shanghai,Los Angeles,4000,1500\n,Shanghai Total,,4000,\nOut total,,,4000,\n" +
			"Total,Oakland,Shanghai,1000,500\n,Oakland,Subtotal,1000,500\n,Total,Total,5000,1300\n"},
		"a dated name":               {"demand.csv": "", "Demand 2027.csv": plainPacific["demand.csv"]},
		"an older version beside it": {"demand 2026.csv": plainDemandHeader + "Shanghai,Oakland,1,1\n"},
		"destinations down the side": {"rates.csv": rates,
			"demand.csv": "TEU per week\nTo \\ From,Shanghai,Oakland,Asia total\nShanghai,,1000,\nLos Angeles,4000,,4000\nSubtotal US,4000,,4000\n"},
		"origins along the top": {"rates.csv": rates,
			"demand.csv": "TEU per week\n,From,\n,Shanghai,Oakland\nShanghai,,1000\nLos Angeles,4000,\n"},
		"a title with a to": {"rates.csv": rates,
			"demand.csv": "Demand to and from Asia\nFrom \\ To,Shanghai,Los Angeles\n,TEU/week,TEU/week\nShanghai,,4000\nOakland,1000,\n"},
		"the fleet's total": {"fleet.csv": "Vessel class,Nominal TEU,# of ships,Hire ($/day)\nPanamax,4000,5,20000\nWide,8000,6,30000\nTotal,,11,\n"},
		"a total that adds up": {"fleet.csv": "Class,Size,No. of vessels,Charter\n" +
			"Panamax,2000 FFE,5 ships,140000 USD/week\nWide,\"8,000 TEU\",6,$30000 a day\nTotal fleet,12000,11,$50000 a day\n"},
		"the fleet's row of units": {"fleet.csv": "Class,Capacity,Available,Charter\ntext,FFE,ships,USD/day\nPanamax,2000,5,20000\nWide,4000,6,30000\n"},
		"a subtotal of one row":    {"fleet.csv": "class,teu,ships,charter_usd_per_day\nPanamax,4000,5,20000\nSmall total,4000,5,20000\nWide,8000,6,30000\n"},
		"miles in cells":           {"distances.csv": "from,to,Distance,canals\nShanghai,Los Angeles,5700 nm,\nShanghai,Oakland,5400 nautical miles,\nLos Angeles,Oakland,400,\nTotal,,11500,\n"},
	} {
		t.Run(name, func(t *testing.T) {
			c, _ := lsnd.ReadCase(pacificFolder(t, changes))
			wantSameTables(t, c, plain)
		})
	}
}

func TestWhatLooksLikeInputIsNeverDropped(t *testing.T) {
	const row = "\nShanghai,Los Angeles,4000,1500,7\n"
	for _, test := range []struct{ file, text, want string }{
		{"demand.csv", "from,to,TEU/week,Rate per container,note" + row, "the unit of the rates is not clear"},
		{"demand.csv", "from,to,TEU/week,Rate (€/TEU),note" + row, "the unit of the rates is not clear"},
		{"demand.csv", "from,to,TEU/week,Revenue (USD),note" + row, "column Revenue (USD): it looks like a freight rate"},
		{"demand.csv", "from,to,TEU/week,USD/TEU,Bunker surcharge" + row, `it looks like a freight rate, and so does "USD/TEU"`},
		{"demand.csv", "from,to,teu_per_year,USD/TEU,Reefers" + row, "it looks like a quantity of cargo"},
		{"demand.csv", "from,to,TEU/week,USD/TEU,Days to deliver" + row, "it looks like a limit on transit time"},
		{"demand.csv", "from,to,TEU/week,Rate,Currency\nShanghai,Oakland,4,5,THB\n", `row 2, column Currency: the rate is in "THB"`},
		{"demand.csv", plainDemandHeader + "Shanghai,Oakland,4k,5\n", `"4k" is not a finite number`},
		{"demand.csv", plainDemandHeader + "Shanghai,Oakland,400-500 TEU,5\n", "is not a finite number"},
		{"demand.csv", plainDemandHeader + "Shanghai,Oakland,400,€5\n", "row 2, column usd_per_teu: the unit of the rates"},
		{"demand.csv", "TEU per week\n\"From\nTo\",Shanghai,Oakland\nShanghai,,5\n", "which side has the origins"},
		{"fleet.csv", "class,teu,Ships we own\nA,4000,5\n", "it looks like a limit on the fleet"},
		{"fleet.csv", "class,teu,Daily cost\nA,4000,5\n", "it looks like a ship's cost"},
		{"ports.csv", "port,Draft (fathoms)\nShanghai,8\nLos Angeles,8\nOakland,8\n", "it looks like a limit on draft"},
		{"ports.csv", "port,lat,lon\nShanghai,3175N,12130E\nLos Angeles,,\nOakland,,\n", `"3175N" is no latitude`},
		{"ports.csv", "port,lat,lon\nShanghai,03115E,3115N\nLos Angeles,,\nOakland,,\n", "are not swapped"},
	} {
		_, err := lsnd.ReadCase(pacificFolder(t, textFiles{test.file: test.text}))
		wantError(t, err, test.want)
	}
	for _, header := range []string{"from,to,TEU/week,USD/TEU,Note: surcharge", "from,to,TEU/week,Avg. rate,", "origin,destination,teu_per_year,usd_per_teu,margin,source"} {
		c, _ := lsnd.ReadCase(pacificFolder(t, textFiles{"demand.csv": header + row}))
		wantCaseNote(t, c, "not read")
	}
}

func TestANameThatSaysTotalIsKept(t *testing.T) {
	c := must(lsnd.ReadCase(pacificFolder(t, textFiles{"fleet.csv": "class,teu,ships\nWide,8000,6\nTotal Spirit,4000,1\n"})))
	wantNear(t, "the ships", float64(c.Overview().Available), 7, 0)
	wantCaseNote(t, c, `"Total Spirit" is read as a name`)
}

func TestSmallFractionsAmongWholeHundredsGetAWarning(t *testing.T) {
	c, _ := lsnd.ReadCase(pacificFolder(t, textFiles{"demand.csv": plainDemandHeader +
		"Shanghai,Los Angeles,1.86,900\nShanghai,Oakland,640,900\nLos Angeles,Shanghai,1.215,900\nOakland,Shanghai,312,900\n"}))
	wantCaseNote(t, c, "row 2, column teu_per_week: 1.86 stands among whole numbers", "may be 1860", "may be 1215")
}

func TestOneStrayByteLeavesTheRestOfUTF8Alone(t *testing.T) {
	c := must(lsnd.ReadCase(pacificFolder(t, textFiles{
		"ports.csv":     "port\nMalmö\n\xc5rhus\n",
		"distances.csv": "from,to,nm\nMalmo,Arhus,120\n",
		"demand.csv":    plainDemandHeader + "Malmo,Arhus,100,500\n",
	})))
	if got := c.Ports().Col("port").Records(); !slices.Equal(got, []string{"Malmö", "Århus"}) {
		t.Errorf("the ports are %q", got)
	}
}

func TestRotationsWithOtherSeparators(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, textFiles{
		"distances.csv": "from;to;nm\nFos-sur-Mer;Portland, OR;900\nFos-sur-Mer;New York/New Jersey;800\nPortland, OR;New York/New Jersey;700\n",
		"demand.csv":    "from;to;TEU per week\nFos-sur-Mer;Portland, OR;100\n",
	})))
	read := func(rotation string) (lsnd.Network, error) {
		return lsnd.NewNetwork(c, dataframe.LoadRecords([][]string{{"capacity", "calls"}, {"8000", rotation}}))
	}
	want := lsnd.Calls("Fos-sur-Mer", "Portland, OR", "New York/New Jersey")
	want[1].AvoidSuez, want[1].AvoidPanama = true, true
	for _, separator := range []string{" - ", "-", " – ", ", ", "/", " / ", "; ", " => ", "\n"} {
		n, err := read(strings.Join([]string{want[0].Port, want[1].Port + " (no suez, no panama)", want[2].Port, want[0].Port}, separator))
		if err != nil || !slices.Equal(n.Services[0].Calls, want) {
			t.Errorf("%q gives %v, %v", separator, n, err)
		}
	}
	_, err := read("Fos-sur-Mer - Portlnd OR - Timbuktu")
	wantError(t, err, `unknown port "Portlnd OR"; did you mean "Portland, OR"?`, `unknown port "Timbuktu"; use a name or code`)
}

// typedSheet is a sheet of comma-separated text, with areas to merge.
type typedSheet struct {
	name, text string
	hidden     bool
	merged     [][2]string
}

func saveTypedBook(path string, sheets ...typedSheet) string {
	book := excelize.NewFile()
	for _, sheet := range sheets {
		at := must(book.NewSheet(sheet.name))
		for i, line := range strings.Split(sheet.text, "\n") {
			cells := strings.Split(line, ",")
			check(book.SetSheetRow(sheet.name, must(excelize.CoordinatesToCellName(1, i+1)), &cells))
		}
		for _, area := range sheet.merged {
			check(book.MergeCell(sheet.name, area[0], area[1]))
		}
		if sheet.hidden {
			check(book.SetSheetVisible(sheet.name, false))
		} else {
			book.SetActiveSheet(at)
		}
	}
	check(book.SaveAs(path))
	return path
}

func TestTheVisibleSheetIsRead(t *testing.T) {
	plain := must(lsnd.ReadCase(pacificFolder(t, nil)))
	old := typedSheet{name: "demand", text: plainDemandHeader + "Shanghai,Oakland,1,1", hidden: true}
	current := typedSheet{name: "Demand 2027", text: plainPacific["demand.csv"]}

	dir := pacificFolder(t, textFiles{"demand.csv": ""})
	saveTypedBook(filepath.Join(dir, "demand.xlsx"), old, typedSheet{name: "Cover", text: "Plan"}, current)
	wantSameTables(t, must(lsnd.ReadCase(dir)), plain)

	whole := must(lsnd.ReadCase(saveTypedBook(filepath.Join(t.TempDir(), "case.xlsx"), old, current,
		typedSheet{name: "ports", text: plainPacific["ports.csv"]},
		typedSheet{name: "fleet", text: plainPacific["fleet.csv"]},
		typedSheet{name: "distances", text: plainPacific["distances.csv"], hidden: true})))
	wantSameTables(t, whole, plain)
	wantCaseNote(t, whole, "sheet demand: not read, since", "sheet distances: the sheet is hidden")
}

func TestMergedCellsInACase(t *testing.T) {
	read := func(lastRow string, merged ...[2]string) (lsnd.Case, error) {
		return lsnd.ReadCase(saveTypedBook(filepath.Join(t.TempDir(), "case.xlsx"),
			typedSheet{name: "ports", text: "port,region\nShanghai,Asia\nLos Angeles,America\nOakland,", merged: [][2]string{{"B3", "B4"}}},
			typedSheet{name: "distances", text: plainPacific["distances.csv"]},
			typedSheet{name: "demand", text: plainDemandHeader + "Shanghai,Los Angeles,400,900\n" + lastRow, merged: merged}))
	}
	c := must(read(",Oakland,100,", [2]string{"A2", "A3"}, [2]string{"D2", "D3"}))
	if got := c.Ports().Col("region").Records(); !slices.Equal(got, []string{"Asia", "America", "America"}) {
		t.Errorf("the regions are %q", got)
	}
	wantNear(t, "the rates", c.Demand().Col("usd_per_teu").Sum(), 2*900, 0)
	_, err := read("Shanghai,Oakland,,900", [2]string{"C2", "C3"})
	wantError(t, err, "row 3, column teu_per_week: the merged cells C2:C3 hold one amount")
}

func TestACountryLostToGotaGetsANote(t *testing.T) {
	plain := must(lsnd.ReadCase(pacificFolder(t, nil)))
	ports := dataframe.ReadCSV(strings.NewReader("port,country\nShanghai,CN\nLos Angeles,NA\nOakland,US\n"))
	c, _ := lsnd.NewCase(lsnd.CaseFrames{Ports: ports, Demand: plain.Demand(), Distances: plain.Distances()})
	wantCaseNote(t, c, "ports frame, row 2, column country", `gota reads "NA"`)
}

func TestAssumedRatesAreNotExportedAsGiven(t *testing.T) {
	c := must(lsnd.ReadCase(pacificFolder(t, textFiles{"demand.csv": plainDemandHeader + "Shanghai,Los Angeles,4000,\nOakland,Shanghai,1000,500\n"})))
	again := must(lsnd.ReadCase(exported(t, c.With(lsnd.Demand(2)))))
	if got := again.Demand().Col("source").Records(); !slices.Equal(got, []string{"given; rate assumed", "given"}) {
		t.Errorf("the sources are %q", got)
	}
}

func TestDirectionsAgainstTheCompassGetANote(t *testing.T) {
	c := must(lsnd.ReadCase(pacificFolder(t, nil)))
	wantCaseNote(t, c, "2 of 2 demands: Shanghai to Los Angeles counts as westbound, but goes east", "from.PLACE or to.PLACE")

	fromTheEast := dataframe.LoadRecords([][]string{{"port", "lat", "lon"}, {"Los Angeles", "34", "-118"}, {"Oakland", "38", "-122"}, {"Shanghai", "31", "122"}})
	reordered := must(lsnd.NewCase(lsnd.CaseFrames{Ports: fromTheEast, Demand: c.Demand(), Distances: c.Distances(), Parameters: c.Parameters()}))
	for _, inOrder := range []lsnd.Case{reordered, must(lsnd.ReadCase(exported(t, lsnd.AsiaEurope())))} {
		if notes := strings.Join(inOrder.Notes(), "\n"); strings.Contains(notes, "compass") {
			t.Errorf("%s has the notes:\n%s", inOrder.Name(), notes)
		}
	}
}
