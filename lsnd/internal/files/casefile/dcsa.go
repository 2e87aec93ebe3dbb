package casefile

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/moment"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file reads the Digital Container Shipping Association's Commercial Schedules 1.0 and
// Operational Vessel Schedules 3.0. A problem's row is the service's place among all.

type dcsaService struct {
	Code    string       `json:"carrierServiceCode"`
	Name    string       `json:"carrierServiceName"`
	Vessels []dcsaVessel `json:"vesselSchedules"`
}

// dcsaVessel has the ship in one place in each of the two standards.
type dcsaVessel struct {
	IMO    string `json:"vesselIMONumber"`
	Name   string `json:"vesselName"`
	Vessel struct {
		IMO  string `json:"vesselIMONumber"`
		Name string `json:"name"`
	} `json:"vessel"`
	Calls []dcsaCall `json:"transportCalls"`
}

type dcsaCall struct {
	Location struct {
		Code    string `json:"UNLocationCode"`
		Name    string `json:"locationName"`
		Address struct {
			City string `json:"city"`
		} `json:"address"`
	} `json:"location"`
	Status   string      `json:"statusCode"`
	Statuses []string    `json:"statusCodes"`
	Events   []dcsaEvent `json:"timestamps"`
}

type dcsaEvent struct {
	Type       string    `json:"eventTypeCode"`
	Classifier string    `json:"eventClassifierCode"`
	Facility   string    `json:"facilityTypeCode"`
	At         time.Time `json:"eventDateTime"`
}

func isDCSA(text string) bool {
	return strings.Contains(text, `"vesselSchedules"`) || strings.Contains(text, `"carrierServiceCode"`)
}

// hourOf prefers the plan, which is what repeats each week, and takes no time at a pilot station.
func (call dcsaCall) hourOf(eventType string) (hour float64, isGiven bool) {
	for _, classifier := range []string{"PLN", "EST", "ACT"} {
		for _, event := range call.Events {
			if event.Type == eventType && event.Classifier == classifier && event.Facility != "PBPL" && !event.At.IsZero() {
				return moment.Hours(event.At), true
			}
		}
	}
	return 0, false
}

// isRegular leaves out extra calls and cancelled voyages. A skipped port is still part of the rotation.
func (call dcsaCall) isRegular() bool {
	statuses := call.Statuses
	if len(statuses) == 0 {
		statuses = []string{call.Status}
	}
	return !slices.Contains(statuses, "ADHO") && !slices.Contains(statuses, "BLNK")
}

func (r *NetworkReader) readDCSA(files []table.File) []model.Service {
	errorsBefore, file := r.Log.Errors(), files[0].Name
	rows := [][]string{{"service", "ships", "calls", "leg_hours", "call_hours", "start_hour"}}
	for i, service := range r.gatherDCSA(files) {
		place := table.Problem{File: file, Row: i + 1}
		report := func(cause, fix string, isWarning bool) {
			place.Cause, place.Fix, place.Warning = "service "+service.Code+": "+cause, fix, isWarning
			r.Log.Add(place)
		}
		ports, s := rotationOf(service.ships(report), report)
		rows = append(rows, []string{
			service.Code, fmt.Sprint(s.Ships), strings.Join(ports, " > "),
			hoursText(s.LegHours), hoursText(s.CallHours), wording.FormatNumber(s.StartHour),
		})
	}
	if r.Log.Errors() > errorsBefore {
		return nil
	}
	sheet := table.FromRecords(file, rows)
	sheet.PointDecimal = true
	return r.Build(sheet)
}

// gatherDCSA joins the entries that have one code, from all pages.
func (r *NetworkReader) gatherDCSA(files []table.File) (services []dcsaService) {
	for _, file := range files {
		var page []dcsaService
		text, err := table.Decode(file.Data)
		if err == nil {
			err = json.Unmarshal([]byte(text), &page)
		}
		if err != nil {
			r.Log.Add(jsonProblem(file.Name, text, "a DCSA schedule", err))
			continue
		}
		for _, entry := range page {
			entry.Code = cmp.Or(entry.Code, entry.Name, fmt.Sprint("S", len(services)+1))
			at := slices.IndexFunc(services, func(known dcsaService) bool { return known.Code == entry.Code })
			if at < 0 {
				services = append(services, entry)
			} else {
				services[at].Vessels = append(services[at].Vessels, entry.Vessels...)
			}
		}
	}
	return services
}

// ships has each ship's calls in the order of time. A ship may go on in a later page.
func (service dcsaService) ships(report reporter) (ships [][]datedCall) {
	byName, incomplete := map[string]int{}, 0
	for i, vessel := range service.Vessels {
		name := cmp.Or(vessel.IMO, vessel.Vessel.IMO, vessel.Name, vessel.Vessel.Name, fmt.Sprint("dummy ", i))
		if _, isKnown := byName[name]; !isKnown {
			byName[name], ships = len(ships), append(ships, nil)
		}
		for _, call := range vessel.Calls {
			dated, isComplete := call.dated()
			switch {
			case !call.isRegular():
			case isComplete:
				ships[byName[name]] = append(ships[byName[name]], dated)
			default:
				incomplete++
			}
		}
	}
	if incomplete > 0 {
		report("the rotation is read without "+wording.Counted(incomplete, "call")+" whose port or arrival is missing", "check that it is whole", true)
	}
	for i := range ships {
		ships[i] = inOrderOfTime(ships[i])
	}
	return ships
}

// dated ends a call without a departure when it begins, as the last of a schedule may lack one.
func (call dcsaCall) dated() (dated datedCall, isComplete bool) {
	dated.port = cmp.Or(call.Location.Code, call.Location.Address.City, call.Location.Name)
	arrivalHour, arrives := call.hourOf("ARRI")
	departureHour, departs := call.hourOf("DEPA")
	if !departs {
		departureHour = arrivalHour
	}
	dated.visit = visit{arrivalHour, departureHour}
	return dated, arrives && dated.port != ""
}
