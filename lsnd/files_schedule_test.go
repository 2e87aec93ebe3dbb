package lsnd_test

import (
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

func pacificInput(t *testing.T, network string) lsnd.Input {
	dir := folder(t, map[string]string{
		"demand.csv":  "origin,destination,teu_per_week,usd_per_teu\nBusan,Los Angeles,3000,1200\nOakland,Shanghai,900,500\n",
		"network.txt": network,
	})
	return lsnd.Input{Case: filepath.Join(dir, "demand.csv"), Ships: lsnd.PresentDayShips, Network: filepath.Join(dir, "network.txt")}
}

func wantService(t *testing.T, input lsnd.Input, want lsnd.Service) {
	t.Helper()
	if _, n, err := input.Load(); err != nil || len(n.Services) != 1 || !reflect.DeepEqual(n.Services[0], want) {
		t.Errorf("got %+v, %v\nwant %+v", n.Services, err, want)
	}
}

const proForma = `Service,Nominal TEU,Seq,Port,ETA,ETD,Day
PX1,8500,1,Shanghai,Mon 06:00,Tue 10:00,0
PX1,8500,2,Busan,Thu 02:00,Thu 22:00,3
PX1,8500,3,Los Angeles,Tue 06:00,Fri 18:00,15
PX1,8500,4,Oakland,Sun 00:00,Mon 04:00,20
PX1,8500,5,Shanghai,Mon 06:00,,42
`

func plainPX1() lsnd.Service {
	return lsnd.Service{Name: "PX1", Kind: lsnd.Main, Capacity: 8500, Calls: lsnd.Calls("Shanghai", "Busan", "Los Angeles", "Oakland")}
}

func timedPX1() lsnd.Service {
	s := plainPX1()
	s.Ships, s.StartHour, s.CallHours, s.LegHours = 6, 6, []float64{28, 20, 84, 28}, []float64{40, 272, 30, 506}
	return s
}

func TestCallsMayStandInColumnsOrRows(t *testing.T) {
	for _, text := range []string{
		"service,capacity,Port 1,Port 2,Port 3,Port 4,Port 5,frequency\nPX1,8500,Shanghai,Busan,Los Angeles,Oakland,,Weekly\n",
		"Call 4,Call 3,Call 1,service,Call 2,capacity\nOakland,Los Angeles,Shanghai,PX1,Busan,8500\n",
		"service,capacity,rotation,,,,\nPX1,8500,Shanghai,Busan,Los Angeles,Oakland,Shanghai\n",
		"service,capacity,port\nPX1,8500,Shanghai\n,,Busan\n,,Los Angeles\n,,Oakland\n",
		"service,capacity,seq,port\nPX1,8500,30,USLAX\nPX1,,10,CNSHA\nPX1,,40,USOAK\nPX1,,20,KRPUS\n",
	} {
		wantService(t, pacificInput(t, text), plainPX1())
	}
}

func TestAProFormaKeepsItsTimes(t *testing.T) {
	for _, text := range []string{
		proForma,
		// Local dates, without the closing row, and with two terminals in one port.
		"service,capacity,ships,port,arrival,departure,utc_offset\nPX1,8500,6,Shanghai,2027-01-04 14:00,2027-01-05 18:00,+8\n" +
			",,,Busan,7 Jan 2027 11:00,8 Jan 2027 07:00,+9\n,,,Los Angeles,2027-01-18 22:00,2027-01-20 00:00,-8\n" +
			",,,Los Angeles,2027-01-20 03:00,2027-01-22 10:00,-8\n,,,Oakland,2027-01-23 16:00,2027-01-24 20:00,-8\n",
		"service,capacity,port,ETA (local),ETD (local),day\nPX1,8500,Shanghai,Mon 14:00,Tue 18:00,1\n,,Busan,Thu 11:00,Fri 07:00,4\n" +
			",,Los Angeles,Mon 22:00,Fri 10:00,15\n,,Oakland,Sat 16:00,Sun 20:00,20\n,,Shanghai,Mon 14:00,,43\n",
	} {
		wantService(t, pacificInput(t, text), timedPX1())
	}
	if problems := lsnd.Check(pacificInput(t, proForma)); !strings.Contains(problems.Error(), "read as UTC") {
		t.Errorf("the zone is not told: %v", problems)
	}
}

func TestOurOwnFilesKeepAProFormasTimes(t *testing.T) {
	input, dir := pacificInput(t, proForma), t.TempDir()
	c, n, err := input.Load()
	check(err)
	check(report.SaveResult(dir, must(lsnd.Evaluate(c, n))))
	input.Capacities = map[string]float64{"": 8500}
	for _, name := range []string{"network.csv", "timetable.csv"} {
		input.Network = filepath.Join(dir, name)
		wantService(t, input, timedPX1())
	}
}

func TestANetworkThatWouldBeMisreadIsRefused(t *testing.T) {
	const loop = "Busan > Los Angeles"
	for text, want := range map[string]string{
		strings.Replace(proForma, "Busan", "Bussan", 1):                "row 3, column Port: unknown port",
		strings.Replace(proForma, "Thu 02:00", "Wed 02:00", 1):         "row 3, column ETA: this day is a Thursday",
		strings.Replace(proForma, "Thu 02:00", "07/01/2027", 1):        "is not a time",
		strings.Replace(proForma, "Mon 06:00,,42", "Tue 06:00,,43", 1): "takes 43 days",
		strings.Replace(proForma, "PX1,8500,4", "PX1,9000,4", 1):       "row 5, column Nominal TEU",
		strings.Replace(proForma, "PX1,8500,4", "PX1,8500,3", 1):       "repeated from row 4",
		strings.Replace(proForma, "Fri 18:00", "Mon 18:00", 1):         "row 5, column ETA: the ship arrives before",
		strings.Replace(proForma, ",Day", ",Remark", 1):                "how many weeks",
		strings.Replace(proForma, "5,Shanghai", "5,Ningbo", 1):         "back at its first port",
		"capacity,Port 1,Port 3,Port 4\n8500,Busan,Oakland,Shanghai\n": "call 3 stands where call 2 should",
		"capacity,frequency,calls\n8500,fortnightly," + loop:           "all services are weekly",
		"capacity,sailings per week,calls\n8500,7," + loop:             "all services are weekly",
		"capacity,bunker cost (USD),calls\n8500,120000," + loop:        "looks like a cost or a rate",
		"capacity,our TEU,calls\n8500,2000," + loop:                    "looks like a quantity",
		"capacity,slots_teu,calls\n8500,2000," + loop:                  "have no price",
		"capacity,slots_teu,usd_per_slot,calls\n8500,9000,100," + loop: "9000 slots on a ship of 8500",
		"capacity,call_hours,calls\n8500,20," + loop:                   "column call_hours",
		"service,calls\nPX1," + loop:                                   "--capacity PX1=",
	} {
		_, _, err := pacificInput(t, text).Load()
		wantError(t, err, want)
	}
	if problems := lsnd.Check(pacificInput(t, "service,capacity,calls\n")); problems.Err() != nil || !strings.Contains(problems.Error(), "no services") {
		t.Errorf("an empty network gives %v", problems)
	}
}

// dcsaPage has one ship's calls, each as "PORT arrival departure [status]" with times in 2027.
func dcsaPage(calls ...string) string {
	var entries []string
	for _, call := range calls {
		f := append(strings.Fields(call), "")
		event := `{"eventTypeCode":%q,"eventClassifierCode":%q,"eventDateTime":"2027-%s:00:00Z"}`
		events := []string{fmt.Sprintf(event, "ARRI", "EST", f[2]), fmt.Sprintf(event, "ARRI", "PLN", f[1]), fmt.Sprintf(event, "DEPA", "PLN", f[2])}
		entries = append(entries, fmt.Sprintf(`{"location":{"UNLocationCode":%q},"statusCode":%q,"timestamps":[%s]}`, f[0], f[3], strings.Join(events, ",")))
	}
	return `[{"carrierServiceCode":"PX1","vesselSchedules":[{"vesselIMONumber":"9000001","transportCalls":[` + strings.Join(entries, ",") + "]}]}]"
}

func TestADCSAScheduleGivesItsRotation(t *testing.T) {
	first := dcsaPage("CNSHA 01-04T06 01-05T10", "KRPUS 01-07T02 01-07T22 OMIT", "JPYOK 01-09T02 01-09T12 ADHO", "USLAX 01-19T06 01-22T18")
	second := dcsaPage("USLAX 01-19T06 01-22T18", "USOAK 01-24T00 01-25T04", "CNSHA 02-15T06 02-16T10", "KRPUS 02-18T02 02-18T22")
	input := pacificInput(t, first)
	wantError(t, lsnd.Check(input).Err(), "no whole rotation")
	input.Network = folder(t, map[string]string{"1.json": first, "2.json": second})
	wantError(t, lsnd.Check(input).Err(), "--capacity PX1=")
	input.Capacities = map[string]float64{"PX1": 8500}
	wantService(t, input, timedPX1())
	input.Capacities["PX2"] = 8500
	wantError(t, lsnd.Check(input).Err(), "none of its services")
}

func TestAHubJoinsTheCase(t *testing.T) {
	const demand = "origin,destination,teu_per_week,usd_per_teu\nShanghai,Tema,900,2100\nTema,Shanghai,300,700\nShanghai,Genoa,800,900\n"
	levers := []lsnd.Lever{lsnd.BabElMandeb.Closed(), lsnd.Year(2026), lsnd.ETSPrice(80), lsnd.LowSulphurPremium(200)}
	prepared := func(c lsnd.Case) lsnd.Case { return c.WithShips(lsnd.PresentDayShips).With(levers...) }
	c := prepared(must(lsnd.ParseCase("bare", demand)))
	listed := prepared(must(lsnd.ReadCase(folder(t, map[string]string{"demand.csv": demand, "ports.csv": "port\nShanghai\nTema\nGenoa\nAlgeciras\n"}))))
	n := lsnd.Network{Services: []lsnd.Service{
		{Capacity: 8500, Calls: lsnd.Calls("Shanghai", "Algeciras")},
		{Capacity: 8500, Calls: lsnd.Calls("Algeciras", "Tema")},
	}}
	for name, bare := range map[string]lsnd.Case{"with levers": c, "as saved": must(lsnd.ReadCase(exported(t, c)))} {
		r := must(lsnd.Evaluate(bare, must(lsnd.ReadNetwork(bare, saved(t, n)))))
		wantNear(t, name, r.Profit(), profit(listed, n), 1)
		// The way back pays its 700 USD of handling, and no more.
		wantNear(t, "the share served", r.Summary().Served, 1200.0/2000, 1e-9)
	}
	wantError(t, c.WithHubs("Algecirass").Err(), "did you mean")
	shallow := must(lsnd.ReadCase(folder(t, map[string]string{"demand.csv": demand, "ports.csv": "port,draft_m\nShanghai,16\nTema,12\nGenoa,15\n"})))
	wantError(t, shallow.WithHubs("Algeciras").Err(), "add it to the ports table")
}

func TestADesignTransshipsAtACandidateHub(t *testing.T) {
	// The one main service may not sail as far as Odesa, and a feeder cannot reach it from Rotterdam.
	c := must(lsnd.ReadCase(folder(t, map[string]string{
		"demand.csv": "origin,destination,teu_per_week,usd_per_teu\nShanghai,Rotterdam,9000,2000\nShanghai,Odesa,800,3000\n",
		"ships.csv":  "class,kind,capacity_teu,services\nBig,main,10000,1\nSmall,feeder,900,2\n",
	})))
	settings := lsnd.DesignSettings{Seed: 1, Evaluations: 3000, MaxCalls: 3, MaxRoundTripNM: 22_000}
	plain, withHub := must(lsnd.Design(t.Context(), c, settings)), must(lsnd.Design(t.Context(), c.WithHubs("Port Said"), settings))
	if withHub.Profit() <= plain.Profit() || !strings.Contains(fmt.Sprint(withHub.Network().Services), "Port Said") {
		t.Errorf("%v with the hub, and %v without: %v", withHub.Profit(), plain.Profit(), withHub.Network().Services)
	}
}
