package world

import "testing"

func TestShapes(t *testing.T) {
	for _, c := range []struct {
		ports             []int
		simple, butterfly bool
	}{
		{[]int{0, 1, 2}, true, true},
		{[]int{0, 1, 0, 2}, false, true},
		{[]int{0, 1, 2, 1, 0, 3}, false, false},
		{[]int{0, 1, 0, 2, 0, 3}, false, false},
	} {
		if Simple.allows(c.ports) != c.simple || Butterfly.allows(c.ports) != c.butterfly || !AnyShape.allows(c.ports) {
			t.Errorf("wrong verdict on %v", c.ports)
		}
	}
}
