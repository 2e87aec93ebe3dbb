package lsnd_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
)

const weekly = "origin,destination,teu_per_week,usd_per_teu\n"

func caseWithPorts(t *testing.T, ports, demandRows string) (lsnd.Case, error) {
	return lsnd.ReadCase(folder(t, map[string]string{"ports.csv": ports, "demand.csv": weekly + demandRows}))
}

func wantPortColumn(t *testing.T, c lsnd.Case, column string, want ...string) {
	t.Helper()
	if got := c.Ports().Col(column).Records(); !slices.Equal(got, want) {
		t.Errorf("the ports' %s is %q, want %q", column, got, want)
	}
}

// wantNoteWith wants one note to have all of the parts.
func wantNoteWith(t *testing.T, c lsnd.Case, parts ...string) {
	t.Helper()
	hasAll := func(note string) bool {
		return !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(note, part) })
	}
	if !slices.ContainsFunc(c.Notes(), hasAll) {
		t.Errorf("no note has %q: %q", parts, c.Notes())
	}
}

func TestADemandTableAloneIsACaseInEveryForm(t *testing.T) {
	const list = weekly + "Shanghai,Los Angeles,4000,1400\nUS OAK,\"Tokyo, Japan\",1000,500\n"
	want := must(lsnd.ParseCase("pacific", list))
	wantPortColumn(t, want, "port", "Los Angeles", "Oakland", "Tokyo", "Shanghai")
	wantPortColumn(t, want, "unlocode", "USLAX", "USOAK", "JPTYO", "CNSHA")
	wantPortColumn(t, want, "country", "United States", "United States", "Japan", "China")
	wantPortColumn(t, want, "position_source", "assumed", "assumed", "assumed", "assumed")

	dir := folder(t, map[string]string{"volumes.csv": list})
	frame := dataframe.ReadCSV(strings.NewReader(list))
	book := filepath.Join(t.TempDir(), "book.xlsx")
	file := must(os.Create(book))
	check(table.WriteWorkbook(file, []table.Grid{table.Build("Sheet1", []int{0, 1}).
		Text("POL", func(i int) string { return frame.Elem(i, 0).String() }).
		Text("POD", func(i int) string { return frame.Elem(i, 1).String() }).
		Number("teu_per_week", func(i int) float64 { return frame.Elem(i, 2).Float() }).
		Number("usd_per_teu", func(i int) float64 { return frame.Elem(i, 3).Float() }).Grid}))
	check(file.Close())
	for form, got := range map[string]lsnd.Case{
		"folder":   must(lsnd.ReadCase(dir)),
		"file":     must(lsnd.ReadCase(filepath.Join(dir, "volumes.csv"))),
		"workbook": must(lsnd.ReadCase(book)),
		"frame":    must(lsnd.NewCase(lsnd.CaseFrames{Demand: frame})),
		"export":   must(lsnd.ReadCase(exported(t, want))),
		"respelt":  must(lsnd.ParseCase("", "POL\tPOD\tTEU/week\tRate\noakland\tJPTYO\t1000\t500\nCNSGH\tLos Angeles, CA\t4000\t1400\n")),
	} {
		wantSameFrame(t, form+"'s ports", got.Ports(), want.Ports())
		wantSameFrame(t, form+"'s demand", got.Demand(), want.Demand())
		wantSameFrame(t, form+"'s distances", got.Distances(), want.Distances())
	}
}

func TestAMatrixAloneIsACase(t *testing.T) {
	c := must(lsnd.ParseCase("", "TEU per week,Tema,Lagos,Total\nTema,,30,30\nAbidjan,10,20,30\nTotal,10,50,60\n"))
	wantPortColumn(t, c, "port", "Lagos", "Tema", "Abidjan")
	wantNear(t, "the demand", c.Demand().Col("teu_per_year").Sum(), 52*(30+10+20), 0)

	_, err := lsnd.ParseCase("", "TEU per week,Tema,Tripoli,Lagso\nTema,,30,5\n")
	wantError(t, err, "LBKYE", `did you mean "Lagos"`)
}

func TestASingleFileTellsOfTheTablesBesideIt(t *testing.T) {
	dir := folder(t, map[string]string{"demand.csv": weekly + "Tema,Lagos,1,1\n", "fleet.csv": "capacity_teu\n1000\n"})
	c := must(lsnd.ReadCase(filepath.Join(dir, "demand.csv")))
	wantNoteWith(t, c, "read alone, without fleet.csv")
	_, err := lsnd.ReadCase(filepath.Join(dir, "fleet.csv"))
	wantError(t, err, "needs a demand table")
}

func TestDirectionsOfADemandTableFollowTheCompass(t *testing.T) {
	c := must(lsnd.ParseCase("", "origin,destination,teu_per_year\nShanghai,Oakland,4000\nOakland,Shanghai,1000\n"))
	halved := c.With(must(lsnd.ParseLever("demand.eastbound=0.5"))).Demand()
	wantNear(t, "the demand", halved.Col("teu_per_year").Sum(), 4000/2+1000, 0)
	wantNoteWith(t, c, "east to west, from Oakland to Shanghai")
	wantNoteWith(t, c, "most of the cargo without rates goes east")

	c = must(lsnd.ParseCase("", weekly+"Rotterdam,New York,1,1\nRotterdam,Busan,1,1\nColombo,Busan,1,1\n"))
	wantPortColumn(t, c, "port", "Busan", "Colombo", "Rotterdam", "New York")
}

func TestAnAmbiguousNameIsAnErrorUnlessItIsSettled(t *testing.T) {
	// An earlier row that names one of them in full settles nothing.
	_, err := lsnd.ParseCase("", weekly+"Busan,MXZLO,1,1\nShanghai,Manzanillo,1,1\nTokyo,Manzanillo,1,1\n")
	wantError(t, err, "row 3", "MXZLO, Mexico", "PAMIT, Panama")
	if count := strings.Count(err.Error(), "fits several"); count != 1 {
		t.Errorf("the error is listed %d times", count)
	}
	_, err = caseWithPorts(t, "port\nPortland\nBusan\n", "Busan,Portland,1,1\n")
	wantError(t, err, "ports.csv, row 2", "USPDX", "USPWM")

	for _, ports := range []string{
		"port,unlocode\nBusan,\nManzanillo,PA MIT\n",
		"port,country\nBusan,\nManzanillo,Panama\n",
		"port,latitude,longitude\nBusan,,\nManzanillo,9.4,-79.9\n",
		"port\nBusan\nPAMIT\n",
	} {
		c := must(caseWithPorts(t, ports, "Busan,Manzanillo,1,1\nPAMIT,KRPUS,1,1\n"))
		wantPortColumn(t, c, "country", "South Korea", "Panama")
	}
	c := must(lsnd.ParseCase("", "POL,POL country,POD,POD country,teu_per_week\nCartagena,Spain,Tripoli,LY,5\n"))
	wantPortColumn(t, c, "unlocode", "LYTIP", "ESCAR")
}

func TestLeversNameACountryInAnyWay(t *testing.T) {
	c := must(lsnd.ParseCase("", weekly+"Busan,Oakland,1,1\nBusan,MXZLO,10,1\nBusan,PAMIT,100,1\n"))
	for place, want := range map[string]float64{"USA": 110, "us": 110, "United States": 110, "MEX": 101, "Manzanillo, Panama": 11} {
		demand := c.With(must(lsnd.ParseLever("demand.to." + place + "=0"))).Demand()
		wantNear(t, "the demand without "+place, demand.Col("teu_per_year").Sum(), 52*want, 0)
	}
	wantError(t, c.With(must(lsnd.ParseLever("demand.to.Manzanillo=0"))).Err(), "fits several", "MXZLO", "PAMIT")
}

func TestEveryChoiceAmongPortsIsTold(t *testing.T) {
	c := must(lsnd.ParseCase("", weekly+"Sydney,Saigon,1,1\nHo Chi Minh City,Kodiak,1,1\n"))
	wantNoteWith(t, c, `"Sydney" is Sydney (AUSYD, Australia), not Sydney (CASYD, Canada)`)
	wantNoteWith(t, c, `"Saigon" and "Ho Chi Minh City" are taken to be one port`)
	wantNoteWith(t, c, "does not have as container ports", "Kodiak")
}

func TestAPortsTableNeedsNoCoordinates(t *testing.T) {
	c := must(caseWithPorts(t, "port,unlocode\nShanghai,CNSHA\nTokyo,\nOur hub,USLAX\nRotterdam,ROTTM\n", "Shanghai,Los Angeles,4000,1400\n"))
	wantPortColumn(t, c, "port", "Shanghai", "Tokyo", "Our hub", "Rotterdam")
	wantPortColumn(t, c, "unlocode", "CNSHA", "JPTYO", "USLAX", "ROTTM")
	wantNear(t, "the hub's longitude", c.Ports().Col("longitude").Float()[2], -118.26, 0.2)

	_, err := caseWithPorts(t, "port\nShanghai\nTokio Bay\n", "Shanghai,Tokio Bay,1,1\n")
	wantError(t, err, "row 3", "has no coordinates, and is not in the built-in list")
}

func TestACodeOrCountryThatContradictsANameIsAnError(t *testing.T) {
	for _, row := range []string{"Valencia,VEVLN,Venezuela", "Valencia,VEVLN,", "Valencia,,Venezuela", "Valencia,,Venezuala", "Valencia,NLRTM,", "Valencia,ESVLC,VE"} {
		_, err := caseWithPorts(t, "port,unlocode,country\n"+row+"\nShanghai,CNSHA,China\n", "Shanghai,Valencia,1000,1500\n")
		wantError(t, err, "ports.csv, row 2", "contradicts", "ESVLC, Spain")
	}

	// With all its distances it needs no position, and gets none.
	unplaced := must(lsnd.ReadCase(folder(t, map[string]string{
		"ports.csv":     "port,country\nValencia,Venezuela\nShanghai,\n",
		"demand.csv":    weekly + "Shanghai,Valencia,1,1\n",
		"distances.csv": "origin,destination,nm\nShanghai,Valencia,9400\n",
	})))
	wantPortColumn(t, unplaced, "position_source", "", "assumed")
	wantNoteWith(t, unplaced, "row 2", "has no position")

	// With coordinates it is a port of the user's own, and the Spanish port's code is not its code.
	c := must(caseWithPorts(t, "port,country,latitude,longitude\nValencia,Venezuela,10.48,-68.0\nShanghai,,,\n", "Shanghai,\"Valencia, VE\",1,1\n"))
	wantPortColumn(t, c, "unlocode", "", "CNSHA")
	for _, name := range []string{"ESVLC", "Valencia, Spain"} {
		wantError(t, c.With(must(lsnd.ParseLever("closed_port="+name))).Err(), "unknown port")
	}
}

func TestTwoPortsOfOneNameStayApart(t *testing.T) {
	const demand = "CNSHA,MXZLO,4000,2500\nCNSHA,PAMIT,1000,2900\n"
	for _, c := range []lsnd.Case{
		must(caseWithPorts(t, "port,unlocode,latitude,longitude\nManzanillo,PAMIT,9.36,-79.88\nManzanillo,MXZLO,19.07,-104.30\nShanghai,CNSHA,31.23,121.49\n", demand)),
		must(caseWithPorts(t, "port,unlocode\nManzanillo,PA MIT\nManzanillo,MX ZLO\nShanghai,\n", demand)),
		must(lsnd.ParseCase("", weekly+demand)),
	} {
		wantPortColumn(t, c, "port", "Manzanillo (PAMIT)", "Manzanillo (MXZLO)", "Shanghai")
		dir := folder(t, map[string]string{"network.csv": "service,capacity,calls\nTP,8000,\"Shanghai, Manzanillo, Mexico, PAMIT\"\n"})
		network := must(lsnd.ReadNetwork(c, filepath.Join(dir, "network.csv")))
		reread := must(lsnd.ReadCase(exported(t, c)))
		result := must(lsnd.Evaluate(reread, must(lsnd.ReadNetwork(reread, saved(t, network)))))
		wantNear(t, "the cargo carried", result.Summary().Carried, 52*(4000+1000), 1e-6)
		wantNear(t, "the profit", result.Profit(), profit(c, network), 1e-6)

		closed := reread.With(must(lsnd.ParseLever("closed_port=Manzanillo, Panama")))
		wantPortColumn(t, closed, "closed", "yes", "no", "no")
		wantError(t, c.With(must(lsnd.ParseLever("closed_port=Manzanillo"))).Err(), "fits several", "MXZLO", "PAMIT")
		_, err := lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 1, MustCall: []string{"Manzanillo"}})
		wantError(t, err, "fits several", "MXZLO", "PAMIT")
	}
	c := must(caseWithPorts(t, "port,country\nTripoli,Libya\nTripoli,Lebanon\n", "LYTIP,\"Tripoli, LB\",1,1\n"))
	wantPortColumn(t, c, "port", "Tripoli (Libya)", "Tripoli (Lebanon)")
	_, err := caseWithPorts(t, "port,unlocode\nTema,GHTEM\nTema,GH TEM\nLagos,\n", "Tema,Lagos,1,1\n")
	wantError(t, err, "repeated from row 2")
}

func TestTheDemandAddsPortsToAPlainTable(t *testing.T) {
	c := must(caseWithPorts(t, "port,latitude,longitude\nOur quay,5.63,0.01\n", "Our quay,Lagos,1,1\n"))
	wantPortColumn(t, c, "port", "Our quay", "Lagos")
	wantNoteWith(t, c, `"Lagos" is not in the ports table`)

	// A built-in port would have no costs beside these.
	_, err := caseWithPorts(t, "port,call_usd\nTema,5000\nAbidjan,6000\n", "Tema,Lagos,1,1\n")
	wantError(t, err, `unknown port "Lagos"`)
	_, err = caseWithPorts(t, "port\nSantos\nTema\n", "Santo,Tema,1,1\n")
	wantError(t, err, `did you mean "Santos"`)
}

func TestGivenDistancesStayWithTheirPorts(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, map[string]string{
		"demand.csv":    weekly + "Tema,Lagos,1,1\nDouala,Abidjan,1,1\n",
		"distances.csv": "origin,destination,nm\nTema,Lagos,222\n",
	})))
	wantPortColumn(t, c, "port", "Douala", "Lagos", "Tema", "Abidjan")
	wantNear(t, "the given distance", must(c.Distance("Lagos", "Tema")).ShortestNM, 222, 0)
}

func TestACaseWithAllItsDistancesKeepsThem(t *testing.T) {
	read := func(origin, destination, nm string) lsnd.Case {
		return must(lsnd.ReadCase(folder(t, map[string]string{
			"demand.csv":    weekly + origin + "," + destination + ",1,1\n",
			"distances.csv": "origin,destination,nm\n" + origin + "," + destination + "," + nm + "\n",
		})))
	}
	c := read("Tokyo", "Oslo", "11500")
	wantPortColumn(t, c, "unlocode", "JPTYO", "NOOSL")
	if c.Detours().Nrow() != 0 {
		t.Error("positions that no distance needs have brought in detours")
	}
	// These are not the built-in ports, or not surely.
	wantPortColumn(t, read("Tokyo", "Oslo", "300"), "position_source", "", "")
	wantPortColumn(t, read("Tokyo", "Portland", "4300"), "position_source", "", "")
	wantPortColumn(t, read("Saigon", "Cat Lai", "5"), "port", "Saigon", "Cat Lai")
}

func TestAnExportedPortsTableIsReadAsItStands(t *testing.T) {
	c := must(caseWithPorts(t, "port,latitude,longitude,position_source\nTema,5.63,0.01,given\nLagos,6.4,3.4,given\nAbidjan,,,\n", "Tema,Abidjan,1,1\n"))
	wantPortColumn(t, c, "unlocode", "", "", "")
	wantPortColumn(t, c, "position_source", "given", "given", "assumed")
}

func TestSlipsInPositionsAreNamed(t *testing.T) {
	for row, parts := range map[string][]string{
		"Los Angeles,USLAX,33.74,118.26": {"inland", "minus sign", "longitude -118.26"},
		"Rotterdam,NLRTM,4.05,51.95":     {"open ocean", "swapped", "latitude 51.95"},
		"Santos,,23.96,-46.3":            {"open ocean", "minus sign", "latitude -23.96"},
		"Buenos Aires,,34.58,58.36":      {"inland", "both coordinates"},
		"Our quay,,33.74,118.26":         {"inland", "minus sign", "Los Angeles"},
		"Hamburg,NLRTM,53.53,9.92":       {"from the built-in Rotterdam", "check the code"},
		"Null Island,,0,0":               {"open ocean", "check for a lost minus sign"},
		"Tema,GHTEM,5.6,0":               nil,
		"Manaus,,-3.14,-60.0":            nil,
		"Our atoll,,7.1,171.37":          nil,
		"Valencia,VEVLN,10.48,-68.0":     nil,
	} {
		name, _, _ := strings.Cut(row, ",")
		c := must(lsnd.ReadCase(folder(t, map[string]string{
			"ports.csv":     "port,unlocode,latitude,longitude\n" + row + "\nFar,,,\n",
			"demand.csv":    weekly + name + ",Far,1,1\n",
			"distances.csv": "origin,destination,nm\n" + name + ",Far,100\n",
		})))
		if parts != nil {
			wantNoteWith(t, c, append(parts, "ports.csv, row 2")...)
		} else if notes := strings.Join(c.Notes(), "\n"); strings.Contains(notes, "ports.csv") {
			t.Errorf("%s is warned of: %s", row, notes)
		}
	}
}

func TestFindPorts(t *testing.T) {
	codes := lsnd.FindPorts("Manzanillo").Col("unlocode").Records()
	if !slices.Contains(codes, "MXZLO") || !slices.Contains(codes, "PAMIT") {
		t.Errorf("Manzanillo finds %v", codes)
	}
	if got := lsnd.FindPorts("Roterdam").Col("port").Records(); !slices.Equal(got, []string{"Rotterdam"}) {
		t.Errorf("a misspelt name finds %v", got)
	}
	if none := lsnd.FindPorts("xyzzy"); none.Err != nil || none.Nrow() != 0 {
		t.Errorf("no port's name finds %v", none)
	}
}
