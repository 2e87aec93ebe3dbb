package metro

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// pen turns passes into strands.
type pen struct {
	*graph
	ends  [][2]r2.Vec // by edge
	drawn map[stroke]bool
}

// stroke is a line's straight between two nodes, or its curve on from there to a third.
type stroke struct{ line, from, to, onTo int }

// isNew reports whether a stroke is met for the first time.
func (p pen) isNew(s stroke) bool {
	wasDrawn := p.drawn[s]
	p.drawn[s] = true
	return !wasDrawn
}

// strand draws a route's passes, and joins them.
func (p pen) strand(route Route, passes []*pass) (s Strand) {
	if passes == nil {
		return p.ring(route)
	}
	// pieces has each pass's straight, and then its curve into the next.
	var pieces [][]r2.Vec
	for _, own := range passes {
		straight := p.straight(own)
		pieces = append(pieces, straight)
		if p.isNew(stroke{line: own.line, from: own.from, to: own.to, onTo: -1}) {
			s.extendPath(straight)
			s.extendRun(Run{Points: straight, Abreast: p.edges[own.edge].lineCount(), Slot: own.slot})
		}
		if own.next == nil {
			break
		}
		bend := curve(straight, p.straight(own.next))
		pieces = append(pieces, bend)
		if p.isNew(stroke{line: own.line, from: own.from, to: own.to, onTo: own.next.to}) {
			s.extendPath(bend)
			if p.isPlainBend(own) {
				s.extendRun(Run{Points: bend, Abreast: p.edges[own.edge].lineCount(), Slot: own.slot})
			}
		}
	}
	for i, leg := range route.Legs {
		if leg.FromStop {
			s.Stops = append(s.Stops, stopOn(piecesRound(i, route, passes, pieces), leg.Track[0]))
		}
	}
	return s
}

// isPlainBend reports whether a pass goes on to the next with the same neighbours, and
// without a sharp turn.
func (p pen) isPlainBend(own *pass) bool {
	const sharpTurn = math.Pi / 3
	sameBundle := len(p.nodes[own.to].edges) == 2 && p.edges[own.edge].slots() == p.edges[own.next.edge].slots()
	return sameBundle && own.slot == own.next.slot && math.Abs(p.turnAfter(own)) < sharpTurn
}

// extendPath continues the last path with a piece that starts at its end, or else starts a new one.
func (s *Strand) extendPath(piece []r2.Vec) {
	if s.Paths == nil || last(last(s.Paths)) != piece[0] {
		s.Paths = append(s.Paths, []r2.Vec{piece[0]})
	}
	s.Paths[len(s.Paths)-1] = append(last(s.Paths), piece[1:]...)
}

// extendRun does the same for the runs.
func (s *Strand) extendRun(piece Run) {
	if s.Runs == nil || last(last(s.Runs).Points) != piece.Points[0] {
		s.Runs = append(s.Runs, piece)
		return
	}
	run := &s.Runs[len(s.Runs)-1]
	run.Points = slices.Concat(run.Points, piece.Points[1:])
}

// straight is the start and end of a pass along the straight part of its edge.
func (p pen) straight(own *pass) []r2.Vec {
	e := p.edges[own.edge]
	from, to := p.ends[own.edge][0], p.ends[own.edge][1]
	if own.from != e.nodes[0] {
		from, to = to, from
	}
	left := leftOf(heading(from, to))
	offset := (float64(own.slot)+0.5)*p.pitch - p.halfWidth(e.slots())
	return []r2.Vec{step(from, left, offset), step(to, left, offset)}
}

// curve leads from the end of one straight to the start of the next. It is a Bézier curve that
// is close to a circular arc where one fits, so neighbours stay parallel round a bend.
func curve(in, out []r2.Vec) (points []r2.Vec) {
	inHeading, outHeading := heading(in[0], in[1]), heading(out[0], out[1])
	angle, chord := math.Abs(turn(inHeading, outHeading)), distance(in[1], out[0])
	handle := chord / 3 / math.Pow(math.Cos(angle/4), 2)
	a, d := in[1], out[0]
	b, c := step(a, inHeading, handle), step(d, outHeading, -handle)
	steps := min(math.Ceil(chord/3+3*angle), 14)
	for i := 0.0; i < steps; i++ {
		t := i / steps
		middle := between(b, c, t)
		points = append(points, between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t))
	}
	return append(points, d)
}

// piecesRound is the curve into a leg's first pass, with the straights before and after it.
func piecesRound(leg int, route Route, passes []*pass, pieces [][]r2.Vec) (round [][]r2.Vec) {
	first := slices.IndexFunc(passes, func(p *pass) bool { return p.leg >= leg })
	if first < 0 {
		first = len(passes)
	}
	for i := 2*first - 2; i <= 2*first; i++ {
		if route.IsLoop {
			round = append(round, pieces[(i+len(pieces))%len(pieces)])
		} else if i >= 0 && i < len(pieces) {
			round = append(round, pieces[i])
		}
	}
	return round
}

func stopOn(pieces [][]r2.Vec, place r2.Vec) Stop {
	stop := Stop{Place: place, OnStrand: last(last(pieces))}
	for _, line := range pieces {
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
	var circle []r2.Vec
	for i := range pieces + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / pieces)
		circle = append(circle, step(centre, r2.Vec{X: cos, Y: sin}, radius))
	}
	s.extendPath(circle)
	return s
}
