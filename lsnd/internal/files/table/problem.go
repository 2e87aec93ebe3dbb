package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// maxProblems keeps a hopeless file from filling the memory and the screen.
const maxProblems = 500

// Problem is one thing wrong with the input.
type Problem struct {
	File    string
	Row     int // from 1, as an editor counts; 0 for the whole file
	Column  string
	Cause   string
	Fix     string
	Warning bool
}

// String gives the place, the cause and the fix on one line.
func (p Problem) String() string {
	var place []string
	if p.File != "" {
		place = append(place, p.File)
	}
	if p.Row > 0 {
		place = append(place, fmt.Sprintf("row %d", p.Row))
	}
	if p.Column != "" {
		place = append(place, "column "+p.Column)
	}
	text := p.Cause
	if len(place) > 0 {
		text = strings.Join(place, ", ") + ": " + text
	}
	if p.Fix != "" {
		text += "; " + p.Fix
	}
	return text
}

// Log gathers problems, and the files that were read. The zero Log is ready for use.
type Log struct {
	Problems []Problem
	Sources  Sources
	errors   int
	// habits are those of the files read so far, by delimiter.
	habits map[rune]habits
}

// Add records a problem.
func (l *Log) Add(p Problem) {
	if !p.Warning {
		l.errors++
	}
	switch {
	case p.Warning || l.errors <= maxProblems:
		l.Problems = append(l.Problems, p)
	case l.errors == maxProblems+1:
		l.Problems = append(l.Problems, Problem{File: p.File, Cause: "further problems are not listed", Fix: "mend those above first"})
	}
}

// Warn records a doubt about a whole file.
func (l *Log) Warn(file, cause, fix string) {
	l.Add(Problem{File: file, Cause: cause, Fix: fix, Warning: true})
}

// Errors counts the problems that are not warnings.
func (l *Log) Errors() int { return l.errors }

// Full reports that further errors would not be listed, so reading may stop.
func (l *Log) Full() bool { return l.errors > maxProblems }

// InOrder lists the problems file by file, and by row within each.
func (l *Log) InOrder() []Problem {
	firstIn := map[string]int{}
	for i, p := range slices.Backward(l.Problems) {
		firstIn[p.File] = i
	}
	return slices.SortedStableFunc(slices.Values(l.Problems), func(a, b Problem) int { return cmp.Or(firstIn[a.File]-firstIn[b.File], a.Row-b.Row) })
}
