package show

import (
	"context"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/janpfeifer/gonb/gonbui"
	"github.com/janpfeifer/gonb/gonbui/comms"
	"github.com/janpfeifer/gonb/gonbui/protocol"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/output/page/live"
	"linerlab/lsnd/internal/view/readable"
)

const (
	// firstPatience starts once GoNB has linked to the browser, or has given that up.
	firstPatience = 2 * time.Second
	// patience outlasts a hidden tab, whose timers a browser runs only once a minute.
	patience = 3 * time.Minute
)

// Live shows a slider for each axis with numbers, and a switch for each other one. The network's profit,
// its parts and its map follow them. The routes are kept, as under the response KeepRoutes.
//
//	show.Live(c, n, lsnd.Range(lsnd.OilPrice, 300, 1200, 10), lsnd.Axis{lsnd.SuezOpen(), lsnd.SuezClosed()})
//
// A lever starts at the value that is nearest to the case's own, or else at its first. The cell runs until you
// press Done, interrupt it or close the page, and then leaves the last figures. Without a live browser, as
// under nbconvert or outside a notebook, it leaves the first at once. GoNB cannot reach a browser through HTTPS or
// a base URL, as on JupyterHub, and there that takes five seconds.
func Live(c lsnd.Case, n lsnd.Network, axes ...lsnd.Axis) {
	ctx := Context()
	board := Must(live.NewBoard(ctx, c, n, axes))
	view, wasLive := board.At(ctx, board.Start), false
	// Only a kernel that a server has started has an ID.
	if gonbui.IsNotebook && os.Getenv(protocol.GONB_JUPYTER_KERNEL_ID_ENV) != "" {
		view, wasLive = follow(ctx, board, view)
	}
	display(view.HTML(), view.Headline()+"\n"+readable.Text(view.Parts(), usualRows))
	if figure := chart.Map(view.Result); figure.Err() == nil {
		Figure(figure)
	}
	if !wasLive {
		Text(board.Invitation())
	}
}

// follow returns the last view that had figures, and whether a browser answered.
func follow(ctx context.Context, board *live.Board, view *live.View) (last *live.View, wasLive bool) {
	address := "linerlab-" + gonbui.UniqueId()
	controlsID, figuresID, mapID := address+"-controls", address+"-figures", address+"-map"
	defer func() {
		for _, id := range []string{controlsID, figuresID, mapID} {
			gonbui.UpdateHTML(id, "")
		}
	}()
	box := &mailbox{news: make(chan struct{}, 1)}
	// This is never undone: GoNB deadlocks on a message that arrives for an address which it has dropped.
	comms.Subscribe(address, box.put)
	gonbui.UpdateHTML(controlsID, Must(board.ControlsHTML(address)))
	gonbui.UpdateHTML(figuresID, view.HTML())
	gonbui.UpdateHTML(mapID, view.MapHTML())
	gonbui.Sync()
	go board.DrawAhead(ctx)

	position, shownMap := board.Start, view.MapKey()
	last = view
	for wait := firstPatience; box.waits(ctx, wait); wait = patience {
		wasLive = true
		next, err := board.Parse(box.latest())
		if err != nil {
			break // it says "done"
		}
		if !slices.Equal(next, position) {
			position, view = next, board.At(ctx, next)
			gonbui.UpdateHTML(figuresID, view.HTML())
		}
		if view.Err == nil {
			last = view
		}
		// A drag sends many positions, and only the last is worth a map.
		if view.MapKey() != shownMap && len(box.news) == 0 {
			shownMap = view.MapKey()
			gonbui.UpdateHTML(mapID, view.MapHTML())
		}
	}
	return last, wasLive
}

// mailbox keeps only the latest of the controls' messages.
type mailbox struct {
	// news has a token while there is one that has not been read.
	news chan struct{}

	lock   sync.Mutex
	number int
	text   string
}

func (m *mailbox) put(_, message string) {
	digits, text, _ := strings.Cut(message, " ")
	number, _ := strconv.Atoi(digits) // 0 is older than any
	m.lock.Lock()
	defer m.lock.Unlock()
	if number > m.number {
		m.number, m.text = number, text
	}
	select {
	case m.news <- struct{}{}:
	default:
	}
}

// waits reports whether a message comes in time.
func (m *mailbox) waits(ctx context.Context, most time.Duration) bool {
	select {
	case <-m.news:
		return true
	case <-ctx.Done():
	case <-time.After(most):
	}
	return false
}

func (m *mailbox) latest() string {
	m.lock.Lock()
	defer m.lock.Unlock()
	return m.text
}
