package casefile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/files/table"
)

const linerlibTime = "TransitTime"

// readTransitTimes gives each demand, still in the order of its file, its limit. A
// revised file goes before the instance's own times, and gives nothing but times.
func (r *linerlibReader) readTransitTimes(family string, demand *table.Table) {
	times := demand
	revision := filepath.Join("transittime_revision", "Demand_"+family+"_tt.csv")
	_, err := os.Stat(filepath.Join(r.dir, revision))
	if !errors.Is(err, fs.ErrNotExist) {
		times = r.open(revision, []string{"Origin", "Destination"}, needed(linerlibTime))
		if times == nil || !r.listsSamePairs(times, demand) {
			return
		}
	}
	for i, row := range times.Rows {
		r.c.Demands[i].MaxTransitDays = readLimit(times, row, linerlibTime)
	}
}

func (r *linerlibReader) listsSamePairs(revised, demand *table.Table) bool {
	const fix = "revised times are matched by row, so take both files from one version of LINERLIB"
	pairIn := func(t *table.Table, i int) string {
		return strings.ToUpper(t.Text(t.Rows[i], "Origin")) + " to " + strings.ToUpper(t.Text(t.Rows[i], "Destination"))
	}
	demandFile := filepath.Base(demand.File)
	for i := range min(len(revised.Rows), len(demand.Rows)) {
		if pairIn(revised, i) != pairIn(demand, i) {
			cause := fmt.Sprintf("the pair is %s, but row %d of %s has %s",
				pairIn(revised, i), demand.Rows[i].Number, demandFile, pairIn(demand, i))
			revised.Problem(revised.Rows[i], "Origin", cause, fix)
			return false
		}
	}
	if len(revised.Rows) != len(demand.Rows) {
		cause := fmt.Sprintf("it has %d pairs, and %s has %d", len(revised.Rows), demandFile, len(demand.Rows))
		r.log.Add(table.Problem{File: revised.File, Cause: cause, Fix: fix})
		return false
	}
	return true
}
