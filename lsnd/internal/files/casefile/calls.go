package casefile

import (
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

var (
	callSeparator  = regexp.MustCompile(`[-=]*>+|→`)
	avoidNote      = regexp.MustCompile(`(?i)\(\s*no\s[^)]*\)\s*$`)
	endsInBrackets = regexp.MustCompile(`^[^(,]*\([^()]*\)\s*$`)
	// otherSeparators may also be part of a name, as in Fos-sur-Mer. The plainest come first.
	otherSeparators = []*regexp.Regexp{
		regexp.MustCompile(`\s-+\s|[–—\n;|⇒➔»]`),
		regexp.MustCompile(`,`),
		regexp.MustCompile(`/`),
		regexp.MustCompile(`-`),
		regexp.MustCompile(`[-–—\n;|,/]`),
		regexp.MustCompile(`[-–—;|,/\s]`),
	}
)

// mostPiecesInName is how many pieces separators may have cut one call into.
const mostPiecesInName = 8

// splitRotation splits a list of calls at its arrows. One without arrows is split at the
// first other separator that leaves only known ports, or else at the plainest that it has.
func splitRotation(text string, ports *portname.PortIndex) []string {
	if callSeparator.MatchString(text) {
		return callSeparator.Split(text, model.MaxServiceCalls+2)
	}
	fallback := []string{text}
	for i, separator := range otherSeparators {
		pieces := splitOutsideBrackets(text, separator)
		if len(pieces) > mostPiecesInName*model.MaxServiceCalls {
			return pieces
		}
		if stops := joinIntoPorts(pieces, ports); len(stops) > 1 {
			return stops
		}
		cutsAtSpaces := i == len(otherSeparators)-1
		if len(fallback) == 1 && len(pieces) > 1 && !cutsAtSpaces && !isOneCall(text, ports) {
			fallback = pieces
		}
	}
	return fallback
}

// splitOutsideBrackets keeps a note on canals to avoid whole, and drops empty pieces.
func splitOutsideBrackets(text string, separator *regexp.Regexp) (pieces []string) {
	start := 0
	for _, cut := range separator.FindAllStringIndex(text, mostPiecesInName*model.MaxServiceCalls) {
		piece := text[start:cut[0]]
		if strings.Count(piece, "(") <= strings.Count(piece, ")") {
			pieces = append(pieces, piece)
			start = cut[1]
		}
	}
	pieces = append(pieces, text[start:])
	return slices.DeleteFunc(pieces, func(piece string) bool { return spelling.Fold(piece) == "" })
}

// joinIntoPorts joins neighbouring pieces, as few as it can, until each names a port. It
// returns nil if there is no way to.
func joinIntoPorts(pieces []string, ports *portname.PortIndex) (stops []string) {
	// next[i] is where the call that starts at piece i ends, or 0 if none can start there.
	next := make([]int, len(pieces))
	for start := len(pieces) - 1; start >= 0; start-- {
		for end := start + 1; end <= min(len(pieces), start+mostPiecesInName); end++ {
			name := avoidNote.ReplaceAllString(strings.Join(pieces[start:end], " "), "")
			if (end == len(pieces) || next[end] != 0) && isOneCall(name, ports) {
				next[start] = end
				break
			}
		}
	}
	for start := 0; start < len(pieces) && next[start] != 0; start = next[start] {
		stops = append(stops, strings.Join(pieces[start:next[start]], " "))
	}
	return stops
}

// isOneCall allows a terminal only in brackets at the end. After a dash or a comma, it could be the next call.
func isOneCall(name string, ports *portname.PortIndex) bool {
	if _, isLandmark := findLandmark(name, ports); isLandmark {
		return true
	}
	return ports.Has(name) && (ports.LeftOut(name) == "" || (endsInBrackets.MatchString(name) && !otherSeparators[0].MatchString(name)))
}

func withoutAvoidNote(stop string) string {
	return strings.TrimSpace(avoidNote.ReplaceAllString(stop, ""))
}

// readCalls is nil if any port is unknown.
func (r *NetworkReader) readCalls(stops []stop) (calls []model.Call) {
	allKnown := true
	var leftOut []string
	for _, one := range stops {
		note := avoidNote.FindString(one.text)
		avoid, ok := ParseCanals(note)
		if !ok {
			one.cell.problem("unknown canal in "+wording.Quote(note), avoidAdvice())
		}
		name := withoutAvoidNote(one.text)
		port, known := findPort(r.ports, one.cell.table, one.cell.row, one.cell.field, name)
		if known && r.ports.LeftOut(name) != "" {
			leftOut = append(leftOut, wording.Quote(r.ports.LeftOut(name)))
		}
		r.called = append(r.called, name)
		calls = append(calls, model.Call{Port: port, Avoid: avoid})
		allKnown = allKnown && known
	}
	if leftOut != nil {
		first := stops[0].cell
		first.table.Warn(first.row, first.field, "the calls are read without "+some(leftOut), "")
	}
	if !allKnown {
		return nil
	}
	return cycle(calls)
}

// avoidText is the note on a call whose leg avoids some canals.
func avoidText(avoid passage.Set) string {
	return "(no " + strings.ReplaceAll(avoid.String(), ", ", ", no ") + ")"
}

func avoidAdvice() string {
	var notes []string
	for one := range passage.Canals.Each() {
		notes = append(notes, avoidText(one))
	}
	return "write " + strings.Join(notes, ", ") + " or several, as in " + avoidText(passage.Suez|passage.Panama)
}

// cycle drops a last call that only repeats the first.
func cycle(calls []model.Call) []model.Call {
	if n := len(calls); n > 2 && calls[0].Port == calls[n-1].Port {
		return calls[:n-1]
	}
	return calls
}

// SplitCalls splits a list of calls that is known to be clean.
func SplitCalls(text string) []string { return strings.Split(text, " > ") }
