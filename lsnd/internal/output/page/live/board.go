// Package live has what show.Live shows: controls for some levers, and the figures and the map that
// follow them. It knows nothing of the kernel.
package live

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/facts"
)

// Board is a network, and the levers that it can be tried under.
type Board struct {
	c       lsnd.Case
	network lsnd.Network
	axes    []lsnd.Axis
	// Start is where the controls begin. Its View is what the others are set against.
	Start     Position
	startView *View
	maps      maps
}

// Position has the place of a value on each axis.
type Position []int

// mostValues is more than a slider has pixels.
const mostValues = 2000

// NewBoard starts each lever at the value that is nearest to the case's own, or else at its first.
func NewBoard(ctx context.Context, c lsnd.Case, n lsnd.Network, axes []lsnd.Axis) (*Board, error) {
	empty, err := lsnd.Evaluate(c, lsnd.Network{}) // a result gives access to the case's own values
	if err != nil {
		return nil, err
	}
	if len(axes) == 0 || slices.ContainsFunc(axes, func(axis lsnd.Axis) bool { return len(axis) == 0 || len(axis) > mostValues }) {
		return nil, fmt.Errorf("give at least one lever, each with from 1 to %d values", mostValues)
	}
	b := &Board{c: c, network: n, axes: axes}
	for _, axis := range axes {
		if slices.ContainsFunc(axis, func(l lsnd.Lever) bool { return l.Name() != axis[0].Name() }) {
			return nil, fmt.Errorf("the values %s are not all of one lever", axis)
		}
		b.Start = append(b.Start, nearest(axis, lever.ValueIn(facts.OfResult(empty).Case, axis[0].Name())))
	}
	b.startView = b.At(ctx, b.Start)
	return b, b.startView.Err
}

func valueOf(l lsnd.Lever) string { return strings.TrimPrefix(l.String(), l.Name()+"=") }

// nearest is 0 where no value is like the case's own.
func nearest(axis lsnd.Axis, own string) (place int) {
	number, err := strconv.ParseFloat(own, 64)
	if err != nil {
		return max(0, slices.IndexFunc(axis, func(l lsnd.Lever) bool { return valueOf(l) == own }))
	}
	least := math.Inf(1)
	for i, l := range axis {
		value, err := strconv.ParseFloat(valueOf(l), 64)
		if gap := math.Abs(value - number); err == nil && gap < least {
			place, least = i, gap
		}
	}
	return place
}

// Parse reads a position as the controls send it, such as "3,0".
func (b *Board) Parse(text string) (p Position, err error) {
	places := strings.Split(text, ",")
	if len(places) != len(b.axes) {
		return nil, errors.New("the position is of other controls")
	}
	for i, text := range places {
		place, err := strconv.Atoi(text)
		if err != nil || place < 0 || place >= len(b.axes[i]) {
			return nil, errors.New("the position is off its control")
		}
		p = append(p, place)
	}
	return p, nil
}

// At prices the network with its routes kept.
func (b *Board) At(ctx context.Context, p Position) *View {
	v := &View{board: b}
	axes := make([]lsnd.Axis, len(p))
	for i, place := range p {
		axes[i] = b.axes[i][place : place+1]
	}
	v.levers = lists.Map(axes, func(axis lsnd.Axis) lever.Setting {
		return lever.Setting{Name: axis[0].Name(), Value: valueOf(axis[0])}
	})
	study, err := lsnd.Sweep(ctx, b.c, b.network, lsnd.StudySettings{Store: &lsnd.Store{}}, axes...)
	if v.Err = err; err == nil {
		v.withdrawn = facts.OfStudy(study).Rows[0].Withdrawn()
		v.Result, v.Err = study.Result(0)
	}
	return v
}

// DrawAhead draws the maps that one click on a switch would ask for.
func (b *Board) DrawAhead(ctx context.Context) {
	for i, c := range b.controls() {
		for place := 0; place < len(c.Values) && !c.IsSlider && ctx.Err() == nil; place++ {
			p := slices.Clone(b.Start)
			p[i] = place
			b.At(ctx, p).MapHTML()
		}
	}
}
