// Package crowded makes random cases of any size for benchmarks, each with a network that
// has far too little room for its cargo.
package crowded

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

const (
	callsPerService = 12
	coastNM         = 10_000
)

// Write puts a case into a new folder, and its network into a file. The ports lie along one
// coast, and each is called at by two services. The same sizes give the same files.
func Write(dir, networkFile string, ports, pairs int) error {
	if ports < 2 || pairs < 1 || pairs > ports*(ports-1) {
		return fmt.Errorf("%d ports cannot have %d pairs", ports, pairs)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	r := rand.New(rand.NewPCG(1, 0))
	return errors.Join(
		os.WriteFile(filepath.Join(dir, "distances.csv"), []byte(distances(ports)), 0o666),
		os.WriteFile(filepath.Join(dir, "demand.csv"), []byte(demand(r, ports, pairs)), 0o666),
		os.WriteFile(networkFile, []byte(network(r, ports)), 0o666),
	)
}

func distances(ports int) string {
	var text strings.Builder
	text.WriteString("origin,destination,nm\n")
	for from := range ports {
		for to := range from {
			fmt.Fprintf(&text, "P%d,P%d,%d\n", to, from, 10+(from-to)*coastNM/ports)
		}
	}
	return text.String()
}

func demand(r *rand.Rand, ports, pairs int) string {
	var text strings.Builder
	text.WriteString("origin,destination,teu_per_year,usd_per_teu\n")
	for _, pair := range r.Perm(ports * (ports - 1))[:pairs] {
		from := pair / (ports - 1)
		to := (from + 1 + pair%(ports-1)) % ports
		fmt.Fprintf(&text, "P%d,P%d,%d,%d\n", from, to, r.IntN(120_000*ports/pairs), 800+r.IntN(2000))
	}
	return text.String()
}

func network(r *rand.Rand, ports int) string {
	var text strings.Builder
	text.WriteString("service,kind,capacity,calls\n")
	services := 0
	for range 2 {
		for left := r.Perm(ports); len(left) > 1; {
			var calls []string
			for _, port := range left[:min(callsPerService, len(left))] {
				calls = append(calls, fmt.Sprint("P", port))
			}
			left = left[len(calls):]
			services++
			fmt.Fprintf(&text, "S%d,main,4000,%s\n", services, strings.Join(calls, " > "))
		}
	}
	return text.String()
}
