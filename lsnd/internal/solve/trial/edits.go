package trial

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file turns edits into priced routes.

// plan gives the next state its routes and ships, and lists the services whose cargo that changes.
func (n *Network) plan(edits []Edit) error {
	kept, next := n.kept, n.next
	next.routes = append(next.routes[:0], kept.routes...)
	next.chosen = append(next.chosen[:0], kept.chosen...)
	next.classUSD = append(next.classUSD[:0], kept.classUSD...)
	n.changed, n.classes = n.changed[:0], n.classes[:0]
	for _, edit := range edits {
		if err := n.apply(edit); err != nil {
			return err
		}
	}
	slices.Sort(n.classes)
	for _, class := range slices.Compact(n.classes) {
		if err := n.allot(next, class); err != nil {
			return err
		}
	}
	for _, id := range n.ids {
		// A service that gains or loses a ship has another timetable.
		if n.w.Timed && next.chosen[id] != kept.chosen[id] && !slices.Contains(n.changed, id) {
			n.changed = append(n.changed, id)
		}
	}
	return nil
}

func (n *Network) apply(edit Edit) error {
	id, err := n.idFor(edit.Service)
	if err != nil {
		return err
	}
	route, err := n.routeOf(edit.Loop)
	if err != nil {
		return err
	}
	was := n.next.routes[id]
	if was != nil {
		n.classes = append(n.classes, was.Class)
	}
	if route != nil {
		n.classes = append(n.classes, route.Class)
	}
	if was != nil && route != nil {
		route.Name = was.Name
	}
	n.next.routes[id], n.changed = route, append(n.changed, id)
	return nil
}

func (n *Network) idFor(index int) (int, error) {
	next := n.next
	if index == New {
		for id, route := range next.routes {
			if route == nil && !slices.Contains(n.changed, id) {
				return id, nil
			}
		}
		next.routes, next.chosen = append(next.routes, nil), append(next.chosen, 0)
		return len(next.routes) - 1, nil
	}
	if index < 0 || index >= len(n.ids) {
		return 0, fmt.Errorf("there is no service %d: the network has %d, from 0", index, len(n.ids))
	}
	if slices.Contains(n.changed, n.ids[index]) {
		return 0, fmt.Errorf("service %d is edited twice in one trial", index)
	}
	return n.ids[index], nil
}

// routeOf copies a loop. It is nil for one of fewer than two calls.
func (n *Network) routeOf(l Loop) (*world.Route, error) {
	if len(l.Ports) < 2 {
		return nil, nil
	}
	if err := n.check(l); err != nil {
		return nil, err
	}
	outline := &world.Route{Class: l.Class, Ports: slices.Clone(l.Ports), CallHours: append([]float64(nil), l.CallHours...)}
	if outline.CallHours == nil && n.w.Params.Operations.LimitsLifts {
		// Without hours of its own, the service would have its calls fitted when it is priced again.
		outline.CallHours = slices.Repeat([]float64{n.w.Terms(n.w.Classes[l.Class].Kind).CallHours}, len(l.Ports))
	}
	for i, port := range l.Ports {
		if port == l.Ports[(i+1)%len(l.Ports)] {
			return nil, ErrCannotSail
		}
	}
	if route := n.w.PricedAtAnyLength(outline); route != nil {
		return route, nil
	}
	if err := n.w.OwnCost.Err(); err != nil {
		return nil, err
	}
	return nil, ErrCannotSail
}

func (n *Network) check(l Loop) error {
	switch {
	case l.Class < 0 || l.Class >= len(n.w.Classes):
		return fmt.Errorf("there is no class %d: they go from 0 to %d", l.Class, len(n.w.Classes)-1)
	case slices.Min(l.Ports) < 0 || slices.Max(l.Ports) >= len(n.w.Ports):
		return fmt.Errorf("the ports %v are not all from 0 to %d", l.Ports, len(n.w.Ports)-1)
	case len(l.Ports) > model.MaxServiceCalls:
		return ErrCannotSail
	case len(l.CallHours) > 0 && len(l.CallHours) != len(l.Ports):
		return fmt.Errorf("a loop has %d ports and %d call hours", len(l.Ports), len(l.CallHours))
	case len(l.CallHours) > 0 && !(slices.Min(l.CallHours) > 0 && slices.Max(l.CallHours) <= model.MaxHours):
		return fmt.Errorf("each call's hours must be above 0, and at most %d", model.MaxHours)
	}
	return nil
}
