package show

import (
	"fmt"
	"html"
	"os"
	"time"

	"github.com/janpfeifer/gonb/gonbui"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/output/meter"
)

const updateInterval = 250 * time.Millisecond

// Progress returns a live progress bar, for the Progress of any settings. It appears
// only if the work takes a moment, and goes when the work is done.
func Progress() func(lsnd.Progress) {
	if !gonbui.IsNotebook {
		return meter.New(os.Stderr)
	}
	var id string
	var shown time.Time
	return func(p lsnd.Progress) {
		switch {
		case p.Done >= 1 && id != "":
			gonbui.UpdateHTML(id, "")
			gonbui.Sync()
			id, shown = "", time.Time{}
		case p.Done >= 1:
		case shown.IsZero():
			shown = time.Now()
		case time.Since(shown) >= updateInterval:
			if shown = time.Now(); id == "" {
				id = "linerlab-" + gonbui.UniqueId()
			}
			gonbui.UpdateHTML(id, fmt.Sprintf(`<progress value="%.3f"></progress> %s`, p.Done, html.EscapeString(meter.Describe(p))))
		}
	}
}
