package chart

import (
	"fmt"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/view/facts"
)

// ClusterMap draws each port joined to its central port.
func ClusterMap(clusters *lsnd.Clusters) *Figure {
	k := facts.OfClusters(clusters)
	a := newAtlas(k.Case)
	glyph := func(cluster int, radius vg.Length) draw.GlyphStyle {
		colours := len(palette) - 1 // yellow is too faint for a dot
		return draw.GlyphStyle{Color: palette[cluster%colours], Radius: radius, Shape: glyphs[cluster/colours%len(glyphs)]}
	}
	for port, cluster := range k.Of {
		switch {
		case cluster < 0: // the port is closed
		case port == k.Centres[cluster]:
			a.mark(port, glyph(cluster, 4.2), 2)
		default:
			a.mark(port, glyph(cluster, 2.2), 1)
			style := draw.LineStyle{Color: glyph(cluster, 0).Color, Width: 0.8}
			a.tracks = append(a.tracks, track{line: a.way(port, k.Centres[cluster], passage.Kiel), style: style})
		}
	}
	f := a.figure(fmt.Sprintf("%s: %d clusters", k.Case.Name, len(k.Centres)))
	for cluster, centre := range k.Centres {
		f.key.entries = append(f.key.entries, keyEntry{label: k.Case.Ports[centre].Name, glyph: glyph(cluster, 4.2)})
	}
	f.key.inColumns = true
	return f
}
