package casefile

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file finds the layout of a network's file, and checks the services that it holds.

// NetworkReader reads one network for a case.
type NetworkReader struct {
	Case *model.Case
	// Capacities has ship sizes for the services that have none, by name. The name "" stands for all.
	Capacities map[string]float64
	Log        *table.Log

	ports *portname.PortIndex
	// called names the ports of all calls so far.
	called []string
}

// Hubs names the ports that have been read, and that may join the case.
func (r *NetworkReader) Hubs() []string { return hubsAmong(r.Case, r.ports, r.called) }

// listing is a service as a file has it, before its ports are looked up.
type listing struct {
	model.Service
	hasKind bool
	stops   []stop
	// home is the row that has the service's own figures.
	home portCell
}

// stop is a call or a landmark, with the cell that names it.
type stop struct {
	text string
	cell portCell
}

func (cell portCell) problem(cause, fix string) { cell.table.Problem(cell.row, cell.field, cause, fix) }

func (cell portCell) in(field string) portCell { return portCell{cell.table, cell.row, field} }

// NetworkFiles reads a network's file, or a folder that has the pages of a DCSA schedule.
func NetworkFiles(path string, log *table.Log) (files []table.File) {
	paths := []string{path}
	if entries, err := os.ReadDir(path); err == nil {
		pages := slices.DeleteFunc(lists.Map(entries, os.DirEntry.Name), func(name string) bool { return !isJSONName(name) })
		// The folder of a run is no schedule, and ReadFile says what is wrong with it.
		if len(pages) > 0 && !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return isTableFile(e.Name()) }) {
			paths = lists.Map(pages, func(name string) string { return filepath.Join(path, name) })
		}
	}
	for _, one := range paths {
		data, ok := table.ReadFile(one, log)
		if !ok {
			return nil
		}
		files = append(files, table.File{Name: one, Data: data})
	}
	return files
}

func isJSONName(file string) bool { return strings.EqualFold(filepath.Ext(file), ".json") }

// Read takes a table, a rots.json or the pages of a DCSA schedule.
func (r *NetworkReader) Read(files []table.File) []model.Service {
	file := files[0]
	text, err := table.Decode(file.Data)
	isJSON := err == nil && (strings.HasPrefix(strings.TrimSpace(text), "[") || isJSONName(file.Name))
	switch {
	case len(files) > 1 || (isJSON && isDCSA(text)):
		return r.readDCSA(files)
	case isJSON:
		return r.readRots(file.Name, text)
	}
	sheets, fields := table.Parse(file.Name, file.Data, r.Log), serviceRowFields(r.Case.Rules)
	if !slices.ContainsFunc(sheets, func(s *table.Sheet) bool { return s.Has(fields) }) {
		fields = callRowFields(r.Case.Rules)
	}
	isNamed := func(s *table.Sheet) bool { return spelling.Fold(s.Name) == "network" }
	sheet := chooseSheet(sheets, isNamed, fields, r.Log)
	if sheet == nil {
		return nil
	}
	return r.Build(sheet)
}

// Build reads a table with a row for each service or for each call, and checks that each service can sail.
func (r *NetworkReader) Build(sheet *table.Sheet) (services []model.Service) {
	r.ports = portname.NewPortIndex(r.Case.Ports)
	errorsBefore := r.Log.Errors()
	read := r.readServiceRows
	if !sheet.Has(serviceRowFields(r.Case.Rules)) && sheet.Has(callRowFields(r.Case.Rules)) {
		read = r.readCallRows
	}
	stops := 0
	for l, isSound := range read(sheet) {
		stops += len(l.stops)
		if len(l.stops) > model.MaxServiceCalls || stops > model.MaxNetworkCalls {
			l.home.problem(errTooManyCalls.Error(), "use a smaller network")
			return nil
		}
		services = append(services, r.serviceOf(l, isSound))
		if r.Log.Full() {
			break
		}
	}
	if r.Log.Errors() == errorsBefore {
		r.checkCapacitiesAreUsed(sheet.File, services)
	}
	if len(services) == 0 && r.Log.Errors() == errorsBefore {
		r.Log.Warn(sheet.File, "the file has no services", "add a row for each")
	}
	return services
}

// serviceOf looks up a listing's ports. One that is not sound has had an error, and is checked no further.
func (r *NetworkReader) serviceOf(l listing, isSound bool) model.Service {
	errorsBefore := r.Log.Errors()
	goesWell := func() bool { return isSound && r.Log.Errors() == errorsBefore }
	s := l.Service
	places, landmarks := takeLandmarks(lists.Map(l.stops, func(one stop) string { return one.text }), r.ports)
	s.Calls = r.readCalls(lists.Map(places, func(place int) stop { return l.stops[place] }))
	if !l.hasKind && goesWell() {
		s.Kind = inferKind(r.Case, s, l.home.table, l.home.row)
	}
	if goesWell() {
		if err := followLandmarks(r.Case, &s, landmarks); err != nil {
			l.home.problem(fmt.Sprintf("service %s: %v", s.Name, err), "leave the canal or cape out, or list it between the calls that it parts")
		}
	}
	if goesWell() {
		checkSails(r.Case, s, l.home)
	}
	return s
}

// checkSails logs why a service cannot sail, under the column that is to blame.
func checkSails(c *model.Case, s model.Service, calls portCell) {
	err := c.WhyCannotSail(s)
	if err == nil {
		if note := AssumedSizeNote(c, s); note != "" {
			calls.table.Warn(calls.row, "capacity", note, "list it in a ships table to give its own")
		}
		return
	}
	asMain, untimed, usualCalls := s, s, s
	asMain.Kind, untimed.LegHours = model.Main, nil
	usualCalls.LegHours, usualCalls.CallHours = nil, nil
	blamed, fix := calls, "change its calls, its size, or its ships and speed"
	_, sizeErr := c.ClassOf(s.Kind, s.Capacity)
	switch {
	case sizeErr != nil:
		blamed, fix = calls.in("capacity"), "use a size of the case's fleet, or list this one in a ships table"
	case c.WhyCannotSail(untimed) == nil:
		blamed, fix = calls.in("leg_hours"), "change its leg hours, or leave them empty for one speed"
	case c.WhyCannotSail(usualCalls) == nil:
		blamed, fix = calls.in("call_hours"), "change its call hours, or leave them empty for the case's"
	case c.WhyCannotSail(asMain) == nil:
		fix = "make it a main service, or " + fix
	}
	blamed.problem(fmt.Sprintf("service %s: %v", s.Name, err), fix)
}
