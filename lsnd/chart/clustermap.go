package chart

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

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
	f.key.inColumns = true
	return f
}
