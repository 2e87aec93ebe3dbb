package xlsx

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/wording"
)

const referencePattern = `(?:('(?:[^']|'')+'|[\pL\d_.]+)!)?(\$?[A-Za-z]{1,3}(?:\$?\d+(?::\$?[A-Za-z]{1,3}\$?\d+)?|:\$?[A-Za-z]{1,3}))`

var (
	// formulaToken matches a function with its bracket, a reference, a number, a name or one character.
	formulaToken   = regexp.MustCompile(`[\pL_][\pL\d_.]*\(|` + referencePattern + `|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[\pL_][\pL\d_.]*|\S`)
	referenceToken = regexp.MustCompile(`^` + referencePattern + `$`)

	// operators are by rising precedence. A sign binds more tightly still, so -2^2 is 4.
	operators = [][]string{{"+", "-"}, {"*", "/"}, {"^"}}
	// summaries are the functions that take ranges.
	summaries = map[string]func(summary) float64{
		"SUM(":     func(s summary) float64 { return s.sum },
		"MIN(":     func(s summary) float64 { return s.least },
		"MAX(":     func(s summary) float64 { return s.most },
		"AVERAGE(": func(s summary) float64 { return s.sum / s.count },
	}
)

// formula is computed as it is parsed. After its first failure it has no tokens left.
type formula struct {
	calc   *calculator
	sheet  *storedSheet
	tokens []string
	err    error
}

// compute knows arithmetic, SUM, MIN, MAX, AVERAGE, ROUND and ABS, and fails on all else.
func (calc *calculator) compute(sheet *storedSheet, text string) (cell, error) {
	calc.formulas++
	if calc.formulas > maxFormulas {
		return cell{}, errTooManyFormulas
	}
	if err := calc.spend(len(text)); err != nil {
		return cell{}, err
	}
	if text == "" {
		return cell{}, errors.New("it shares another cell's formula")
	}
	f := &formula{calc: calc, sheet: sheet, tokens: formulaToken.FindAllString(strings.TrimPrefix(text, "="), -1)}
	defer f.descend()()
	if r, isAlone := f.referenceBefore(""); isAlone {
		found, err := calc.cellAt(r)
		if err == nil && found.kind == textCell && found.text.Runs != nil {
			err = fmt.Errorf("cell %s has several fonts", found.Place)
		}
		return found, err
	}
	number := f.expression(0)
	f.expect("")
	return cell{kind: numberCell, number: f.finite(toFifteenDigits(number))}, f.err
}

func (f *formula) fail(err error) {
	if f.err == nil && err != nil {
		f.err, f.tokens = err, nil
	}
}

// descend counts a level of depth, until the function that it returns is called.
func (f *formula) descend() (ascend func()) {
	f.calc.depth++
	if f.calc.depth > maxDepth {
		f.fail(fmt.Errorf("formulas and brackets are more than %d deep", maxDepth))
	}
	return func() { f.calc.depth-- }
}

// peek returns a token that lies ahead, or "" past the end.
func (f *formula) peek(ahead int) string {
	if ahead >= len(f.tokens) {
		return ""
	}
	return f.tokens[ahead]
}

func (f *formula) next() string {
	token := f.peek(0)
	f.tokens = f.tokens[min(1, len(f.tokens)):]
	return token
}

func (f *formula) expect(want string) {
	if token := f.next(); token != want {
		f.refuse(token)
	}
}

func (f *formula) refuse(token string) {
	if token == "" {
		f.fail(errors.New("it ends too soon"))
		return
	}
	f.fail(errors.New("it uses " + wording.Quote(token[:max(1, len(strings.TrimSuffix(token, "(")))])))
}

func (f *formula) finite(number float64) float64 {
	if !isFinite(number) {
		f.fail(errors.New("it gives no finite number"))
	}
	return number
}

// referenceBefore takes the next token if it is a reference, and one of the followers comes after it.
func (f *formula) referenceBefore(followers ...string) (reference, bool) {
	if !slices.Contains(followers, f.peek(1)) || !referenceToken.MatchString(f.peek(0)) {
		return reference{}, false
	}
	r := f.reference(f.next())
	return r, f.err == nil
}

func (f *formula) reference(token string) reference {
	match := referenceToken.FindStringSubmatch(token)
	area, err := parseArea(match[2])
	r, name := reference{sheet: f.sheet, area: area}, match[1]
	if strings.HasPrefix(name, "'") {
		name = strings.ReplaceAll(name[1:len(name)-1], "''", "'")
	}
	if name != "" {
		r.sheet = f.calc.sheets[strings.ToLower(name)]
	}
	if err != nil || r.sheet == nil {
		f.refuse(token)
	}
	return r
}

func (f *formula) expression(precedence int) float64 {
	if precedence == len(operators) {
		return f.operand()
	}
	left := f.expression(precedence + 1)
	for slices.Contains(operators[precedence], f.peek(0)) {
		operator := f.next()
		left = f.finite(apply(operator, left, f.expression(precedence+1)))
	}
	return left
}

func apply(operator string, left, right float64) float64 {
	switch {
	case operator == "+":
		return plus(left, right)
	case operator == "-":
		return plus(left, -right)
	case operator == "*":
		return left * right
	case operator == "/":
		return left / right
	case left == 0 && right == 0:
		return math.NaN() // spreadsheets differ on 0^0
	}
	return math.Pow(left, right)
}

func (f *formula) operand() float64 {
	defer f.descend()()
	number := f.unscaledOperand()
	for f.peek(0) == "%" {
		f.next()
		number /= 100
	}
	return number
}

func (f *formula) unscaledOperand() float64 {
	token := f.next()
	switch name := strings.ToUpper(token); {
	case token == "+":
		return f.operand()
	case token == "-":
		return -f.operand()
	case token == "(":
		return f.argument(")")
	case name == "ABS(":
		return math.Abs(f.argument(")"))
	case name == "ROUND(":
		number := f.argument(",")
		scale := math.Pow(10, math.Trunc(f.argument(")")))
		return f.finite(toFifteenDigits(math.Round(toFifteenDigits(number*scale)) / scale))
	case summaries[name] != nil:
		return f.finite(summaries[name](f.arguments()))
	case referenceToken.MatchString(token):
		return f.numberAt(f.reference(token))
	}
	number, err := strconv.ParseFloat(token, 64)
	if err != nil || !isFinite(number) {
		f.refuse(token)
	}
	return number
}

func (f *formula) argument(end string) float64 {
	number := f.expression(0)
	f.expect(end)
	return number
}

func (f *formula) numberAt(r reference) float64 {
	if f.err != nil {
		return 0
	}
	found, err := f.calc.cellAt(r)
	f.fail(err)
	if found.kind != numberCell {
		f.fail(fmt.Errorf("cell %s holds no number", found.Place))
	}
	return found.number
}

// refuseWrappedReference fails on an argument such as (B2) or +B2, where a spreadsheet may skip an empty B2.
func (f *formula) refuseWrappedReference() {
	at, open := 0, 0
	for ; f.peek(at) == "(" || f.peek(at) == "+"; at++ {
		open += strings.Count(f.peek(at), "(")
	}
	end := at + 1
	for ; open > 0 && f.peek(end) == ")"; end++ {
		open--
	}
	if (f.peek(end) == "," || f.peek(end) == ")") && referenceToken.MatchString(f.peek(at)) {
		f.refuse(strings.Join(f.tokens[:end], ""))
	}
}

// arguments reads numbers and ranges, up to the closing bracket.
func (f *formula) arguments() (all summary) {
	for {
		if r, isRange := f.referenceBefore(",", ")"); isRange {
			s, err := f.calc.summarize(r)
			f.fail(err)
			all = all.and(s)
		} else {
			f.refuseWrappedReference()
			all = all.and(summaryOf(f.expression(0)))
		}
		if f.peek(0) != "," {
			f.expect(")")
			return all
		}
		f.next()
	}
}
