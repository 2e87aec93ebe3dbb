package lsnd

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// ReadNetwork reads a network, and checks that it can sail in a case. It takes a table (CSV, TSV or
// xlsx) with a row for each service or for each call, a LINERLIB rots.json, or a DCSA schedule: one
// JSON file, or a folder of its pages. A schedule has no ship sizes: give them as Input.Capacities.
// An error is of type Problems.
func ReadNetwork(c Case, path string) (Network, error) {
	if err := c.Err(); err != nil {
		return Network{}, err
	}
	var log table.Log
	n := readNetwork(c, path, nil, &log)
	return n, problemsOf(&log).Err()
}

func readNetwork(c Case, path string, capacities map[string]float64, log *table.Log) Network {
	readBefore := len(log.Sources)
	files := casefile.NetworkFiles(path, log)
	if files == nil {
		return Network{}
	}
	read := func(r *casefile.NetworkReader) []model.Service {
		r.Capacities = capacities
		return r.Read(files)
	}
	n := c.networkFrom(read, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), log)
	n.sources = slices.Clip(log.Sources[readBefore:])
	return n
}

// NewNetwork builds a network from a frame with the columns of a network file.
func NewNetwork(c Case, services dataframe.DataFrame) (Network, error) {
	if err := c.Err(); err != nil {
		return Network{}, err
	}
	var log table.Log
	var n Network
	if sheet := sheetOf("network", services, &log); log.Errors() == 0 {
		n = c.networkFrom(func(r *casefile.NetworkReader) []model.Service { return r.Build(sheet) }, "network", &log)
	}
	return n, problemsOf(&log).Err()
}

// networkFrom reads services that must sail in the case with their hubs. Failing that, they may sail
// before its levers: a study or a design may start from a network that those have broken.
func (c Case) networkFrom(read func(*casefile.NetworkReader) []model.Service, name string, log *table.Log) Network {
	attempt := func(in *model.Case) (*casefile.NetworkReader, []model.Service) {
		reader := &casefile.NetworkReader{Case: in, Log: &table.Log{}}
		return reader, read(reader)
	}
	reader, services := attempt(c.data)
	if hubs := reader.Hubs(); hubs != nil {
		c = c.changedTo(c.WithHubs(hubs...), log)
		reader, services = attempt(c.data)
	}
	if reader.Log.Errors() > 0 && c.data != c.base {
		if second, before := attempt(c.base); second.Log.Errors() == 0 {
			reader, services = second, before
		}
	}
	for _, problem := range reader.Log.Problems {
		log.Add(problem)
	}
	if reader.Log.Errors() > 0 {
		return Network{}
	}
	return networkOf(c.data, name, services)
}
