package edit

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

const testPorts = 4

func randomLoop(r *rand.Rand) (l Loop) {
	for l.Size = r.IntN(2); !isCycle(l.Ports); {
		l.Ports = make([]int, 2+r.IntN(4))
		for i := range l.Ports {
			l.Ports[i] = r.IntN(testPorts)
		}
	}
	return l
}

// nameOf is the same for all turns of a cycle.
func nameOf(ports []int) (name string) {
	for i := range ports {
		name = max(name, fmt.Sprint(slices.Concat(ports[i:], ports[:i])))
	}
	return name
}

func neighbours(ports []int) (all [][]int) {
	for call := range ports {
		shorter := without(ports, call)
		all = append(all, shorter)
		for place := range shorter {
			all = append(all, slices.Insert(slices.Clone(shorter), place, ports[call]))
		}
		for port := range testPorts {
			all = append(all, slices.Insert(slices.Clone(ports), call, port))
		}
	}
	return all
}

func fewestByTrying(from, to []int) int {
	seen := map[string]bool{nameOf(from): true}
	for changes, front := 0, [][]int{from}; ; changes++ {
		if seen[nameOf(to)] {
			return changes
		}
		var next [][]int
		for _, ports := range front {
			for _, other := range neighbours(ports) {
				if name := nameOf(other); len(other) <= 6 && !seen[name] {
					seen[name], next = true, append(next, other)
				}
			}
		}
		front = next
	}
}

func TestTheDistanceIsTheFewestChanges(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 150 {
		from, to := randomLoop(r), randomLoop(r)
		to.Size = from.Size
		if got, want := Distance(from, to), fewestByTrying(from.Ports, to.Ports); got != want {
			t.Fatalf("from %v to %v takes %d, want %d", from, to, got, want)
		}
	}
}

func TestEachStepIsOneChangeAndComesNearer(t *testing.T) {
	r, kinds := rand.New(rand.NewPCG(2, 0)), map[Kind]bool{}
	for i := range 2000 {
		from, to := randomLoop(r), randomLoop(r)
		switch i % 10 {
		case 0:
			from = Loop{}
		case 1:
			to = Loop{}
		}
		for step := range Toward(from, to) {
			kinds[step.Kind] = true
			if Distance(from, step.After) != 1 || Distance(step.After, to) != Distance(from, to)-1 {
				t.Fatalf("from %v to %v, there is the step %+v", from, to, step)
			}
			if step.Kind == MoveCall && from.Ports[step.From] != step.After.Ports[step.To] {
				t.Fatalf("the step %+v names two calls", step)
			}
		}
	}
	if len(kinds) != 6 {
		t.Errorf("only these kinds were seen: %v", kinds)
	}
}

func TestACallIsKeptByItsPlaceAmongTheOthers(t *testing.T) {
	if got := Kept([]int{0, 1, 2, 1}, []int{2, 1, 3, 0}); !slices.Equal(got, []int{2, 3, -1, 0}) {
		t.Errorf("the calls come from %v", got)
	}
}
