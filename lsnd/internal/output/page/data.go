package page

import (
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// scriptData is PageData in script/types.d.ts.
type scriptData struct {
	Unit   string  `json:"unit"`
	Period string  `json:"period"`
	Packs  *packs  `json:"packs"`
	Atlas  packKey `json:"atlas"`
	// CanalTitles words each text that the column canals can have, as in "Suez, Panama".
	CanalTitles map[string]string `json:"canalTitles"`
	// Views go by the study's row. A result's view is that of row 0.
	Views map[int]view `json:"views"`
	Study *studyData   `json:"study"`
}

func newScriptData(rules model.Rules) *scriptData {
	return &scriptData{
		Unit:        rules.Unit(),
		Period:      rules.Period(),
		Packs:       &packs{byKey: map[packKey]*[]byte{}},
		CanalTitles: canalTitles(),
		Views:       map[int]view{},
	}
}

func canalTitles() map[string]string {
	byText := map[string]string{}
	for passed := passage.Canals; passed > 0; passed-- {
		var titles []string
		for _, p := range passed.Each() {
			titles = append(titles, p.Title)
		}
		byText[passed.String()] = strings.Join(titles, ", ")
	}
	return byText
}

// view is the tables of one priced network.
type view struct {
	Tables []viewTable `json:"tables"`
	Notes  []string    `json:"notes,omitempty"`
	// Comparison is set if there is a table of changes.
	Comparison *comparison `json:"comparison,omitempty"`
}

// comparison says whose services a table of changes lists, since two networks may use the same names.
type comparison struct {
	Before string `json:"before"`
	After  string `json:"after"`
	// OwnSide is the view's own: "before" or "after".
	OwnSide string `json:"ownSide"`
}

type viewTable struct {
	Name string `json:"name"`
	// A table without a title is only for the explorer.
	Title string  `json:"title"`
	Note  string  `json:"note"`
	Rows  int     `json:"rows"`
	Pack  packKey `json:"pack"`
}

func (p *packs) addTables(tables []Table) []viewTable {
	return lists.Map(inReadingOrder(tables), p.addTable)
}

// ridesTable tells the explorer which legs each path takes.
func ridesTable(result *lsnd.Result) lsnd.Table {
	return lsnd.Table{Name: "rides", Frame: result.Rides().Drop([]string{"from", "to"})}
}
