package casefile

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

var seedTables = [][2]string{
	{"ports", "port,lat,lon\nA,,\nB,,\nC,1 16 N,103.8\n"},
	{"distances", "origin,destination,nm,canals\nA,B,5000,suez\nA,C,100,\nB,C,5050,suez\n"},
	{"demand", "TEU per week,A,B,C\nA,,900,0\nB,400,-,50\nC,,30,\n"},
	{"detours", "origin,destination,nm\nA,B,8000\n"},
	{"rates", "origin;destination;usd_per_ffe\nA;B;2.400,50\n"},
	{"ships", "class,kind,teu,charter_usd_per_day,available\nBig,main,4000,20000,2\nSmall,feeder,300,,\n"},
	{"fuel", "class,knots,usd_per_nm\nBig,18,85.637\nBig,20,83\n"},
	{"parameters", "parameter,value\nformat_version,1\nrules,paper\noil_usd_per_ton,650\nnote,made up\n"},
}

func caseWith(replaced int, text string, log *table.Log) *model.Case {
	sheets := Sheets{}
	for i, seed := range seedTables {
		if sheets[seed[0]] = table.FromText(seed[0], seed[1]); i == replaced {
			sheets[seed[0]] = table.FromText(seed[0], text)
		}
	}
	return BuildCase("case", "case", sheets, log)
}

func wantFinite(t *testing.T, c *model.Case, services []model.Service) {
	if o, err := evaluate.Network(c, services); err == nil && (math.IsNaN(o.ProfitUSD()) || math.IsInf(o.ProfitUSD(), 0)) {
		t.Errorf("profit %v", o.ProfitUSD())
	}
}

// A case that is accepted can be priced, and written as files that are accepted.
func FuzzCase(f *testing.F) {
	for i, seed := range seedTables {
		f.Add(uint8(i), seed[1])
	}
	f.Add(uint8(0), "port,code,call_usd,handling_usd_per_teu\nA,SENRR,9000,160\nB,CNYKG,,140\nC,,100,\nShanghai (Yangshan),,,\n")
	f.Add(uint8(2), "origin,destination,cargo,customer,teu_per_week\nA,B,dry,Acme,900\nA,B,reefer,,40\n")
	f.Add(uint8(4), "origin,destination,cargo,usd_per_teu\nA,B,reefer,2300\nA,B,,900\n")
	f.Add(uint8(7), "parameter,value\nformat_version,3\nport_costs_replace,yes\n")
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		var log table.Log
		text, _ = table.Decode([]byte(text))
		c := caseWith(int(which)%len(seedTables), text, &log)
		if log.Errors() > 0 {
			return
		}
		wantFinite(t, c, []model.Service{{Capacity: c.Classes[0].Capacity, Kind: c.Classes[0].Kind, Calls: []model.Call{{Port: 0}, {Port: 1}}}})
		for _, grid := range Grids(c) {
			grid.CSV()
		}
	})
}

func FuzzNetwork(f *testing.F) {
	f.Add([]byte("service,kind,capacity,ships,speed,calls\nS,main,4000,6,18,A (no suez) > B > A\nF,feeder,300,,,a -> C\n"))
	f.Add([]byte("capacity,calls\n4000,A - Singapore (Tuas) - B\n"))
	f.Add([]byte("capacity,ships,start_hour,calls,leg_hours\n4000,5,36,A - B,400 > 400 h\n"))
	f.Add([]byte("capacity,Port 1,Port 2,slots_teu,usd_per_slot,call_hours\n4000,A,B,100,900,20 > 30\n"))
	f.Add([]byte("Service,Seq,Port,ETA,ETD,Day\nS,1,A,Mon 06:00,Tue 10:00,0\nS,2,B,Thu 02:00,Thu 22:00,17\nS,3,A,Mon 06:00,,42\n"))
	f.Add([]byte(`[{"carrierServiceCode":"S","vesselSchedules":[{"transportCalls":[{"location":{"UNLocationCode":"A"},` +
		`"timestamps":[{"eventTypeCode":"ARRI","eventClassifierCode":"PLN","eventDateTime":"2027-01-04T07:00:00+01:00"}]}]}]}]`))
	f.Add([]byte(`[{"rot_id":0,"rot_num_v":5,"rot_class":"Big","rot_calls":["A","B"],"rot_avoid":["suez",""]}]`))
	var log table.Log
	c := caseWith(-1, "", &log)
	if log.Errors() > 0 {
		f.Fatal(log.Problems)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var log table.Log
		reader := NetworkReader{Case: c, Log: &log, Capacities: map[string]float64{"": 4000}}
		if services := reader.Read([]table.File{{Name: "network", Data: data}}); log.Errors() == 0 {
			if _, _, err := c.PriceAll(services); err != nil {
				t.Errorf("accepted a network that cannot sail: %v", err)
			}
			wantFinite(t, c, services)
		}
	})
}

// These files are made up, in LINERLIB's layout.
func FuzzLinerlib(f *testing.F) {
	files := [][2]string{
		{"fleet_data.csv", "Vessel class\tCapacity FFE\tTC rate daily (fixed Cost)\tdraft\tminSpeed\tmaxSpeed\tdesignSpeed\tBunker ton per day at designSpeed\tIdle Consumption ton/day\tpanamaFee\tsuezFee\nS\t100\t3000\t7\t9\t15\t11\t10\t1\t\t5\n"},
		{"fleet_Toy.csv", "Vessel class\tQuantity\nS\t3\n"},
		{"ports.csv", "UNLocode\tname\tCountry\tD_Region\tLongitude\tLatitude\tDraft\tCostPerFULL\tCostPerFULLTrnsf\tPortCallCostFixed\tPortCallCostPerFFE\nAA\tA\tX\tR\t1\t2\t9\t5\t6\t-7\t8\nBB\tB\tX\tR\t3\t4\t9\t5\t6\t7\t8\nCC\tC\tX\tR\tNULL\t\tNULL\t\t\t\t\n"},
		{"Demand_Toy.csv", "Origin\tDestination\tFFEPerWeek\tRevenue_1\r\nAA\tBB\t1.605\t900\r\nAA\tBB\t40\t700\r\n"},
		{"dist_dense.csv", "fromUNLOCODe\tToUNLOCODE\tDistance\tDraft\tIsPanama\tIsSuez\nAA\tBB\t500\t\t0\t1\nBB\tAA\t500\t\t0\t0\n"},
	}
	for i, file := range files {
		header, _, _ := strings.Cut(file[1], "\n")
		f.Add(uint8(i), file[1])
		f.Add(uint8(i), header)
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		dir := t.TempDir()
		for i, file := range files {
			if i == int(which)%len(files) {
				file[1] = text
			}
			if err := os.WriteFile(filepath.Join(dir, file[0]), []byte(file[1]), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		var log table.Log
		if c := ReadLinerlib(dir, "Toy", "high", &log); log.Errors() == 0 {
			wantFinite(t, c, []model.Service{{Capacity: 100, Calls: []model.Call{{Port: 0}, {Port: 1}}}})
		} else if text == files[int(which)%len(files)][1] {
			t.Error(log.Problems)
		}
	})
}
