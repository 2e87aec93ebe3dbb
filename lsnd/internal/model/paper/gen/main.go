// Command gen writes the sea lanes' distances between the paper's ports to the file named.
package main

import (
	"fmt"
	"log"
	"os"

	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/paper"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: gen FILE.csv")
	}
	ports := paper.Ports()
	all := lanes.Ways(lanes.NewRouter(ports), paper.BarredCanals)
	out := []byte("origin,destination,by_suez_nm,without_suez_nm\n")
	for from := range ports {
		for to := from + 1; to < len(ports); to++ {
			ways := all[from*len(ports)+to]
			bySuez := ""
			if len(ways) > 1 {
				bySuez = fmt.Sprint(ways[0].NM)
			}
			out = fmt.Appendf(out, "%s,%s,%s,%g\n", ports[from].Name, ports[to].Name, bySuez, ways[len(ways)-1].NM)
		}
	}
	if err := os.WriteFile(os.Args[1], out, 0o666); err != nil {
		log.Fatal(err)
	}
}
