package metro

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// strand draws a route's passes, and joins them.
func (g *graph) strand(route Route, passes []*pass, ends [][2]r2.Vec) (s Strand) {
	if passes == nil {
		return g.ring(route)
	}
	for _, p := range passes {
		s.Runs = append(s.Runs, g.run(p, ends[p.edge]))
	}
	// stretches[i] is a pass's run, and its curve into the next.
	stretches := make([][]r2.Vec, len(passes))
	for i, p := range passes {
		stretches[i] = []r2.Vec{s.Runs[i].From, s.Runs[i].To}
		if p.next != nil {
			stretches[i] = append(stretches[i], curve(s.Runs[i], s.Runs[(i+1)%len(passes)])...)
		}
	}
	s.Points = slices.Compact(slices.Concat(stretches...))
	for i, leg := range route.Legs {
		if leg.FromStop {
			s.Stops = append(s.Stops, stopOn(stretchesRound(i, route, passes, stretches), leg.Track[0]))
		}
	}
	return s
}

func (g *graph) run(p *pass, ends [2]r2.Vec) Run {
	e := g.edges[p.edge]
	from, to := ends[0], ends[1]
	if p.from != e.nodes[0] {
		from, to = to, from
	}
	left := leftOf(heading(from, to))
	offset := (float64(p.slot)+0.5)*g.pitch - g.halfWidth(e.lines)
	return Run{
		From:    step(from, left, offset),
		To:      step(to, left, offset),
		Abreast: e.lines,
		Slot:    p.slot,
	}
}

// curve leads from the end of one run to the start of the next. It is a Bézier curve that
// is close to a circular arc where one fits, so neighbours stay parallel round a bend.
func curve(in, out Run) (points []r2.Vec) {
	inHeading, outHeading := heading(in.From, in.To), heading(out.From, out.To)
	angle, chord := math.Abs(turn(inHeading, outHeading)), distance(in.To, out.From)
	handle := chord / 3 / math.Pow(math.Cos(angle/4), 2)
	a, d := in.To, out.From
	b, c := step(a, inHeading, handle), step(d, outHeading, -handle)
	pieces := min(math.Ceil(chord/3+3*angle), 14)
	for i := 1.0; i < pieces; i++ {
		t := i / pieces
		middle := between(b, c, t)
		points = append(points, between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t))
	}
	return append(points, d)
}

// stretchesRound is the part of a strand from just before a leg's start to just after it.
func stretchesRound(leg int, route Route, passes []*pass, stretches [][]r2.Vec) [][]r2.Vec {
	after := slices.IndexFunc(passes, func(p *pass) bool { return p.leg >= leg })
	if after < 0 {
		after = len(passes)
	}
	var round [][]r2.Vec
	for i := after - 2; i <= after; i++ {
		if route.IsLoop {
			round = append(round, stretches[(i+2*len(passes))%len(passes)])
		} else if i >= 0 && i < len(passes) {
			round = append(round, stretches[i])
		}
	}
	// Only the curve of the first, and the run of the last, are near the leg's start.
	if route.IsLoop || after >= 2 {
		round[0] = round[0][1:]
	}
	return round
}

func stopOn(stretches [][]r2.Vec, place r2.Vec) Stop {
	stop := Stop{Place: place, OnStrand: last(last(stretches))}
	for _, line := range stretches {
		for i := 1; i < len(line); i++ {
			p := nearestOn(line[i-1], line[i], place)
			if distance(p, place) < distance(stop.OnStrand, place) {
				stop.OnStrand = p
			}
		}
	}
	return stop
}

// ring stands for a route that is too small to have a shape at this scale.
func (g *graph) ring(route Route) (s Strand) {
	if !route.IsLoop {
		return s
	}
	const pieces = 16
	centre, radius := route.Legs[0].Track[0], 3+g.pitch
	for i := range pieces + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / pieces)
		s.Points = append(s.Points, step(centre, r2.Vec{X: cos, Y: sin}, radius))
	}
	return s
}
