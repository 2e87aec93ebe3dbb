// Gen writes a crowded case and its network, for scripts/bench.
package main

import (
	"flag"
	"log"

	"linerlab/lsnd/internal/testkit/crowded"
)

func main() {
	ports := flag.Int("ports", 58, "number of ports")
	pairs := flag.Int("pairs", 1934, "number of pairs with demand")
	dir := flag.String("case", "crowded", "folder for the case")
	network := flag.String("network", "crowded.csv", "file for the network")
	flag.Parse()
	if err := crowded.Write(*dir, *network, *ports, *pairs); err != nil {
		log.Fatal(err)
	}
}
