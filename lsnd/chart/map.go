package chart

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

// Map draws a network on the coastlines, with its legs along the sea lanes: all of
// it, or only the services named. The largest services have a colour each; where
// they share a lane, they show as stripes. Ports that it skips are hollow.
func Map(result *lsnd.Result, services ...string) *Figure {
	a, all := newAtlas(result.Case()), result.Network().Services
	for _, name := range services {
		if !slices.ContainsFunc(all, func(s lsnd.Service) bool { return s.Name == name }) {
			return failed(fmt.Errorf("the network has no service %q", name))
		}
	}
	shown := slices.DeleteFunc(all, func(s lsnd.Service) bool { return services != nil && !slices.Contains(services, s.Name) })
	slices.SortStableFunc(shown, func(p, q lsnd.Service) int { return cmp.Compare(q.Capacity, p.Capacity) })
	coloured := min(len(shown), len(palette))
	if mains := slices.IndexFunc(shown, func(s lsnd.Service) bool { return s.Kind == lsnd.Feeder }); len(shown) >= len(palette) && mains > 0 {
		coloured = min(coloured, mains)
	}
	var entries []keyEntry
	for i, s := range shown[:min(len(shown), coloured+1)] {
		entries = append(entries, keyEntry{
			label: fmt.Sprintf("%s, %s %s", s.Name, table.Thousands(s.Capacity, 0), strings.ToUpper(result.Case().Unit())),
			line:  draw.LineStyle{Color: grey, Width: 0.6},
		})
		if i < coloured {
			entries[i].line = draw.LineStyle{Color: palette[i], Width: 0.9 + 0.42*vg.Length(coloured-1-i)}
		} else if len(shown) > coloured+1 {
			entries[i].label = fmt.Sprintf("%d further services", len(shown)-coloured)
		}
	}

	legs := frame.Read(result.Legs())
	names, from, to, canals := legs.Texts("service"), legs.Texts("from"), legs.Texts("to"), legs.Texts("canals")
	for turn := range shown {
		rank := (coloured + turn) % len(shown) // the grey ones go underneath
		for i := range names {
			if passed, _ := casefile.ParseCanals(canals[i]); names[i] == shown[rank].Name {
				a.addTrack(from[i], to[i], (model.Suez|model.Panama)&^passed, entries[min(rank, coloured)].line)
				a.mark(from[i], draw.GlyphStyle{Color: ink, Radius: 1.9, Shape: draw.CircleGlyph{}}, 1)
			}
		}
	}
	if hollow := (draw.GlyphStyle{Color: ink, Radius: 1.9, Shape: draw.RingGlyph{}}); services == nil && a.markRest(hollow) {
		entries = append(entries, keyEntry{label: "Port not called at", glyph: hollow})
	}
	f := a.figure(fmt.Sprintf("%s: %s", result.Case().Name(), result.Network().Name))
	f.key.entries = entries
	return f
}

// ClusterMap draws each port joined to its central port.
func ClusterMap(clusters *lsnd.Clusters) *Figure {
	a, r := newAtlas(clusters.PortCase()), frame.Read(clusters.Ports())
	centres, order := r.Texts("central_port"), clusters.Sizes().Col("central_port").Records()
	glyph := func(cluster int, radius vg.Length) draw.GlyphStyle {
		colours := len(palette) - 1 // yellow is too faint for a dot
		return draw.GlyphStyle{Color: palette[cluster%colours], Radius: radius, Shape: glyphs[cluster/colours%len(glyphs)]}
	}
	for i, port := range r.Texts("port") {
		if cluster := slices.Index(order, centres[i]); port == centres[i] {
			a.mark(port, glyph(cluster, 4.2), 2)
		} else if cluster >= 0 {
			a.mark(port, glyph(cluster, 2.2), 1)
			a.addTrack(port, centres[i], 0, draw.LineStyle{Color: glyph(cluster, 0).Color, Width: 0.8})
		}
	}
	f := a.figure(fmt.Sprintf("%s: %d clusters", clusters.PortCase().Name(), len(order)))
	for cluster, centre := range order {
		f.key.entries = append(f.key.entries, keyEntry{label: centre, glyph: glyph(cluster, 4.2)})
	}
	return f
}
