// Package datasets embeds the data that Linerlab ships with. README.md in this
// folder gives the origin of each file. Programs get at the data through package
// lsnd: the files' names and layout may change.
package datasets

import "embed"

// Files holds the tables of the paper under paper/, the list of ports under ports/,
// ships under fleets/, and geography under geo/.
//
//go:embed paper/*.csv ports/*.csv fleets/*.csv geo/*.csv geo/*.json geo/*.geojson
var Files embed.FS
