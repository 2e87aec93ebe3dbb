package casefile

import (
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/model/portname"
)

// This file adds built-in ports to a finished case. They have no demand, so they serve as hubs.

// hasCostsOrDraft reports whether a built-in port would lack what this one has.
func hasCostsOrDraft(p model.Port) bool { return p.HasCallCost() || p.HasCargoCost() || p.DraftM != 0 }

func hasPortDetails(c *model.Case) bool {
	return c.Rules == model.LinerlibRules || slices.ContainsFunc(c.Ports, hasCostsOrDraft)
}

// hubsAmong picks the calls that the case lacks, and that are surely meant for built-in ports. A
// network that shares no port with the case is of another trade, and has none.
func hubsAmong(c *model.Case, ports *portname.PortIndex, called []string) (hubs []string) {
	if hasPortDetails(c) || !slices.ContainsFunc(called, ports.Has) {
		return nil
	}
	for _, name := range called {
		if ports.Has(name) || ports.IsAmbiguous(name) {
			continue
		}
		builtIn := portlist.Lookup(name).Choice()
		if builtIn != nil && (builtIn.IsContainerPort || !ports.IsCloseTo(name)) {
			hubs = append(hubs, name)
		}
	}
	return hubs
}

// HubsOf names the calls of a program's services that may join a case.
func HubsOf(c *model.Case, services []NamedService) []string {
	if namesOnlyPortsOf(c, services) {
		return nil
	}
	ports := portname.NewPortIndex(c.Ports)
	var called []string
	for _, s := range services {
		calls, _ := takeLandmarks(s.PortNames, ports)
		for _, call := range calls {
			called = append(called, s.PortNames[call])
		}
	}
	return hubsAmong(c, ports, called)
}

// WithHubs returns a copy of a case with built-in ports after its own. It passes over those that the case has.
func WithHubs(c *model.Case, names []string) (*model.Case, error) {
	joined, ports := c.Clone(), portname.NewPortIndex(c.Ports)
	var described []string
	for _, name := range names {
		if ports.Has(name) {
			continue
		}
		builtIn, cause, fix := portname.BuiltInPort(name)
		switch {
		case builtIn == nil:
			return nil, fmt.Errorf("hub: %s; %s", cause, fix)
		case hasPortDetails(c):
			return nil, fmt.Errorf("hub %s would lack the costs and drafts that the case's ports have; add it to the ports table", name)
		}
		port := portname.CasePort(builtIn)
		if ports.HasOwn(port.Name) {
			port.Name = portname.WithCode(port)
		}
		ports.Add(port)
		joined.Ports, described = append(joined.Ports, port), append(described, portname.Describe(builtIn))
	}
	switch {
	case described == nil:
		return c, nil
	case len(joined.Ports) > model.MaxPorts:
		return nil, fmt.Errorf("with its hubs, the case is over the limit of %d ports", model.MaxPorts)
	}
	if err := addWaysOfHubs(joined, len(c.Ports)); err != nil {
		return nil, err
	}
	joined.Notes.Add(model.Warn("These built-in ports join the case as hubs, with no demand and with distances from the sea lanes: " + some(described) + "."))
	return withZonesOfHubs(joined)
}

func addWaysOfHubs(c *model.Case, firstHub int) error {
	count := len(c.Ports)
	c.Ways = movedWays(c.Ways, table.Indices(firstHub), count)
	atSea := &caseLanes{ports: c.Ports, router: lanes.NewRouter(c.Ports), given: slices.Clone(c.Ways), closed: c.ClosedStraits()}
	for hub := firstHub; hub < count; hub++ {
		for port := range hub {
			if atSea.join(hub, port) {
				c.Ways[hub*count+port], c.Ways[port*count+hub] = atSea.forGap(hub, port), atSea.forGap(port, hub)
			}
		}
	}
	fillThroughPorts(c, atSea.reach)
	for hub := firstHub; hub < count; hub++ {
		for port := range hub {
			if c.WaysBetween(hub, port) == nil {
				return fmt.Errorf("the distance is missing for %s; give the case's ports coordinates, or list the hub with its distances", pairName(c, hub, port))
			}
		}
	}
	return nil
}

// withZonesOfHubs applies again what the case's parameters have marked on its ports and ways.
func withZonesOfHubs(c *model.Case) (*model.Case, error) {
	var again []lever.Setting
	if c.HasZones() {
		again = append(again, lever.Setting{Name: "ets", Value: wording.FormatNumber(c.Params.ETSUSDPerTon)})
	}
	marked, errs := lever.Apply(c, again)
	return marked, errors.Join(errs...)
}

// namesOnlyPortsOf spares most evaluations the making of an index of spellings.
func namesOnlyPortsOf(c *model.Case, services []NamedService) bool {
	isPort := make(map[string]bool, len(c.Ports))
	for i := range c.Ports {
		isPort[c.Ports[i].Name] = true
	}
	isOther := func(name string) bool { return !isPort[name] }
	return !slices.ContainsFunc(services, func(s NamedService) bool { return slices.ContainsFunc(s.PortNames, isOther) })
}
