package xlsx

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

var formatted = []struct {
	code  string
	value float64
	want  string
	fault formatFault
}{
	{"General", 1.215, "1.2150", noFault},
	{"#,##0", 1450.25, "1450.25", noFault},
	{"0.00E+00", 1450, "1450", noFault},
	{"# ?/?", 14.5, "14.5", noFault},
	{"# ??/16", 14.5, "14.5", noFault},
	{"@", 14.5, "14.5", noFault},
	{`#\ ###\ ##0`, 1450, "1450", noFault},
	{`[>=100000]##\,##\,##0;##,##0`, 145000, "145000", noFault},
	{`General" nm"`, 5700, "5700 nm", noFault},
	{`0.0\ \f\t`, 50, "50 ft", noFault},
	{`0 h`, 288, "288 h", noFault},
	{`0 "a;b"`, 2, "2 a;b", noFault},
	{`"AE"00`, 7, "AE07", noFault},
	{`00000"E"`, 130, "00130E", noFault},
	{`0.0%`, 0.07, "7%", noFault},
	{`0"%"`, 7, "7%", noFault},
	{`[$$-409]#,##0`, 5, "$5", noFault},
	{`[$$-en-US]#,##0`, 5, "$5", noFault},
	{`[$-407]0`, 5, "5", noFault},
	{`#,##0\ [$CHF-807]`, 5, "5 CHF", noFault},
	{`_-* #,##0\ "€"_-;\-* #,##0\ "€"_-;_-* "-"??\ "€"_-;_-@_-`, 5, "5 €", noFault},
	{`_-[$CHF]* #,##0_-;\-[$CHF]* #,##0_-;_-[$CHF]* "-"_-`, 0, "0", noFault},
	{`#,##0;(#,##0)`, -5, "-5", noFault},
	{`0;[Red]0`, -5, "-5", noFault},
	{`0" d";[Red]0" d"`, -5, "-5 d", noFault},
	{`0" d";-0" h"`, -5, "-5 h", noFault},
	{`0.0"N";0.0"S"`, -33.9, "33.9S", noFault},
	{`0;-0;;@`, 0, "0", noFault},
	{`0;-0;"unlimited"`, 0, "unlimited", noFault},
	{`"yes";;"no"`, 1, "yes", noFault},
	{`[<100]0" d";0" h"`, 40, "40 d", noFault},
	{`[<100]0" d";0" h"`, 100, "100 h", noFault},
	{`[>=1000]0,"k";0`, 999, "999", noFault},
	{`[h]:mm:ss.00`, 1.5, "36 h", noFault},
	{`[mm]`, 1.0 / 24, "1 h", noFault},
	{`d"d" h"h"`, 40.5, "972 h", noFault},
	{`h:mm`, 0.5, "12:00:00", noFault},
	{`mm:ss.0`, 0.5, "12:00:00", noFault},
	{`d`, 46143, "2026-05-01", noFault}, // 126 years with 31 leap days, 120 days, and 2 for the epoch
	{`[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`, 46143.5, "2026-05-01 12:00:00", noFault},
	{`[>=1000]0,"k";0`, 1000, "1000", scalesValue},
	{`0.0,,`, 2e6, "2000000", scalesValue},
	{`#,##0,.0`, 2e6, "2000000", scalesValue},
	{`0"000"`, 5, "5", altersDigits},
	{`0(5`, -13, "-13", altersDigits},
	{`0\.00`, 1450, "1450", altersDigits},
	{`00"°"00"'"`, 5157, "5157", altersDigits},
	{`[$$-C09]0`, 5, "5", otherDollars},
	{`;;;`, 5, "5", hidesValue},
	{`0;;`, -5, "-5", hidesValue},
	{`yyyy`, -5, "-5", hidesValue},
	{`[<5]0;[>9]0`, 7, "7", notKnown},
}

func TestANumberIsShownWithTheWordsOfItsFormat(t *testing.T) {
	for _, test := range formatted {
		if got, fault := parseFormat(test.code).showNumber(test.value, false); got != test.want || fault != test.fault {
			t.Errorf("%v as %s is %q (%s), want %q (%s)", test.value, test.code, got, fault, test.want, test.fault)
		}
	}
}

func TestATextIsShownWithTheWordsOfItsFormat(t *testing.T) {
	for code, want := range map[string]string{`0" h"`: "288", `@`: "288", `@" h"`: "288 h", `0;0;0;"€"@`: "€288"} {
		if got, fault := parseFormat(code).showText("288"); got != want || fault != noFault {
			t.Errorf("%s gives %q (%s)", code, got, fault)
		}
	}
}

// No format turns a number into a plain one of another size.
func FuzzNumberFormat(f *testing.F) {
	for _, test := range formatted {
		f.Add(test.code, test.value)
	}
	f.Fuzz(func(t *testing.T, code string, value float64) {
		if !isFinite(value) {
			return
		}
		format := parseFormat(code)
		format.showText("text")
		text, fault := format.showNumber(value, false)
		shown, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if fault == noFault && err == nil && lettersOf(text) == "" && math.Abs(shown) != math.Abs(value) {
			t.Errorf("%v as %s is %q", value, code, text)
		}
	})
}
