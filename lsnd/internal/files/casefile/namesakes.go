package casefile

import (
	"cmp"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// tellNamesakesApart gives ports of one name their codes, or else their countries, as part of
// their names: "Manzanillo (MXZLO)". Networks and results name ports by name alone, so no two
// may share one. Ports that nothing tells apart keep their name.
func tellNamesakesApart(ports []model.Port) {
	byName := map[string][]*model.Port{}
	for i := range ports {
		key := spelling.Fold(ports[i].Name)
		byName[key] = append(byName[key], &ports[i])
	}
	for key, namesakes := range byName {
		if key == "" || len(namesakes) == 1 {
			continue
		}
		for i, label := range distinctLabels(namesakes) {
			port := namesakes[i]
			port.Alias = cmp.Or(port.Alias, port.Name)
			port.Name += " (" + label + ")"
		}
	}
}

// distinctLabels returns a label for each port, or nil if any two would be alike.
func distinctLabels(ports []*model.Port) []string {
	// "(NO SAS)" would read as a canal to avoid.
	code := func(p *model.Port) string { return strings.ToUpper(spelling.Fold(p.Code)) }
	country := func(p *model.Port) string { return p.Country }
	// A few built-in ports have no code.
	builtInPosition := func(p *model.Port) string {
		if p.PositionSource != model.Assumed || p.Code != "" {
			return code(p)
		}
		return portname.Position(p.LatDeg, p.LonDeg)
	}
	for _, labelOf := range []func(*model.Port) string{code, country, builtInPosition} {
		var labels []string
		seen := map[string]bool{"": true}
		for _, port := range ports {
			label := labelOf(port)
			if !seen[spelling.Fold(label)] {
				labels = append(labels, label)
			}
			seen[spelling.Fold(label)] = true
		}
		if len(labels) == len(ports) {
			return labels
		}
	}
	return nil
}
