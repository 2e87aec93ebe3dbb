// Package internal only holds the source of the packages below it, which no other folder can embed.
package internal

import "embed"

// Source is all of the code that a stored result can depend on. Hashing it means that no one has
// to remember to raise a version when a solver changes.
//
//go:embed *.go base geo model solve study
var Source embed.FS
