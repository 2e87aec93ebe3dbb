package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/geo/sea"
)

func narrowsCSV(narrows []sea.Line) []byte {
	out := []byte("name,kind,latitude_longitude_pairs\n")
	for _, line := range narrows {
		from, to := line.Points[0], line.Points[1]
		out = fmt.Appendf(out, ",%s,%g %g %g %g\n", line.Kind, from.Lat(), from.Lon(), to.Lat(), to.Lon())
	}
	return out
}

// lanesCSV lists the waypoints that the ocean reaches, each with its lanes to earlier rows.
func (b *builder) lanesCSV() []byte {
	atCanal := slices.IndexFunc(b.waypoints, func(w waypoint) bool { return w.canal != "" })
	ocean := sea.NewSearch(b.graph)
	ocean.Run([]sea.Lane{{To: int32(atCanal)}}, 0, nil)

	out := []byte("latitude,longitude,kind,canal,lines_to_rows_back,lanes_to_rows_back\n")
	rowOf := map[int32]int{}
	rowsBack := func(lanes []sea.Lane) string {
		var steps []string
		for _, lane := range lanes {
			if row, isListed := rowOf[lane.To]; isListed {
				steps = append(steps, fmt.Sprint(len(rowOf)-row))
			}
		}
		return strings.Join(steps, " ")
	}
	for i, w := range b.waypoints {
		if math.IsInf(ocean.NM[i], 1) {
			continue
		}
		point := rounded(w.Place)
		lines, lanes := b.graph[i][:w.lineLanes], b.graph[i][w.lineLanes:]
		out = fmt.Appendf(out, "%g,%g,%s,%s,%s,%s\n", point.Lat(), point.Lon(), w.Kind, w.canal, rowsBack(lines), rowsBack(lanes))
		rowOf[int32(i)] = len(rowOf)
	}
	return out
}
