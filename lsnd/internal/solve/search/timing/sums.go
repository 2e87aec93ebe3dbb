package timing

import "linerlab/lsnd/internal/solve/search/world"

// sums are running sums over two laps of a route, so that a stretch may pass its end.
type sums []float64

func (s *sums) set(values []float64) {
	count := len(values)
	*s = world.Resized(*s, 2*count+1)
	running := *s
	running[0] = 0
	firstLap, secondLap := running[1:][:count], running[1+count:][:count]
	total := 0.0
	for i, value := range values {
		total += value
		firstLap[i] = total
	}
	for i, sum := range firstLap {
		secondLap[i] = total + sum
	}
}

func (s sums) over(first, legs int32) float64 { return s[first+legs] - s[first] }

func (s sums) lap() float64 { return s[len(s)/2] }
