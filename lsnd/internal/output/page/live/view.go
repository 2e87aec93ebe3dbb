package live

import (
	"encoding/base64"
	"fmt"
	"html"
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// View is the network at one position. It has a Result or an Err.
type View struct {
	Result *lsnd.Result
	Err    error

	board     *Board
	levers    []lever.Setting
	withdrawn []string
}

// Headline says what the network earns, and where.
func (v *View) Headline() string {
	where := wording.Capitalised(strings.TrimPrefix(readable.With(v.levers), ", "))
	if v.Err != nil {
		return where + ", there are no figures: " + v.Err.Error()
	}
	text := where + ", " + answer.OfKeptRoutes(facts.OfResult(v.Result), facts.OfResult(v.board.startView.Result))
	if v.withdrawn != nil {
		text += " Services that cannot sail are withdrawn: " + strings.Join(v.withdrawn, ", ") + "."
	}
	return text
}

// Parts has a row for each line of the accounts. Once a lever has moved, it has the change from the start too.
func (v *View) Parts() table.Grid {
	now, start := facts.OfResult(v.Result), facts.OfResult(v.board.startView.Result)
	// All the lines are listed in one order, whether or not they are used.
	itemsOf := func(r *facts.Result) []evaluate.Item {
		return append(r.Outcome.Items(r.Case), evaluate.Item{Name: "profit", USD: r.Outcome.ProfitUSD()})
	}
	items, before := itemsOf(now), itemsOf(start)
	shown := slices.DeleteFunc(table.Indices(len(items)), func(i int) bool { return items[i].USD == 0 && before[i].USD == 0 })
	rows := table.Build("", shown).
		Text("item", func(i int) string { return items[i].Name }).
		Number(facts.Column(now.Case, "{money}"), func(i int) float64 { return items[i].USD })
	if !slices.Equal(v.levers, v.board.startView.levers) {
		rows.Number(facts.Column(now.Case, "change_{money}"), func(i int) float64 { return items[i].USD - before[i].USD })
	}
	return rows.Grid
}

// HTML has the headline and the parts.
func (v *View) HTML() string {
	page := `<p class="tex2jax_ignore mathjax_ignore linerlab-answer" style="min-height:3em">` + html.EscapeString(v.Headline()) + "</p>"
	if v.Err != nil {
		return page
	}
	parts := v.Parts()
	return page + readable.HTML(parts, parts.Rows())
}

// MapKey is the same for any two views with the same map.
func (v *View) MapKey() string {
	if v.Err != nil {
		return ""
	}
	r := facts.OfResult(v.Result)
	closedPorts := lists.Map(r.Case.Ports, func(p model.Port) bool { return p.Closed })
	calls := lists.Map(r.Services, func(s facts.Service) string { return s.Name + s.CallsText })
	return fmt.Sprint(calls, closedPorts, r.Case.Params.Closed, r.Case.Params.LowSulphurUSDPerTon > 0)
}

// MapHTML is "" where no map can be drawn, as for ports without positions. The headline stands for its title.
func (v *View) MapHTML() string {
	if v.Err != nil {
		return ""
	}
	png := v.board.maps.drawing(v)()
	if png == nil {
		return ""
	}
	return `<img class="linerlab-map" alt="Map of the network" style="max-width:100%" src="data:image/png;base64,` + base64.StdEncoding.EncodeToString(png) + `">`
}

// maps keeps those that have been drawn. Few positions change the map, and to draw one takes longest.
type maps struct {
	lock  sync.Mutex
	byKey map[string]func() []byte
}

func (m *maps) drawing(v *View) func() []byte {
	const mostKept = 100
	m.lock.Lock()
	defer m.lock.Unlock()
	if m.byKey == nil || len(m.byKey) >= mostKept {
		m.byKey = map[string]func() []byte{}
	}
	key := v.MapKey()
	if m.byKey[key] == nil {
		m.byKey[key] = sync.OnceValue(func() []byte {
			png, _ := chart.Map(v.Result).Titled("").Encode("png") // nil tells of the error
			return png
		})
	}
	return m.byKey[key]
}
