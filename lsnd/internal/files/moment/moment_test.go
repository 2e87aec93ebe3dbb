package moment

import "testing"

func TestParse(t *testing.T) {
	// 4 January 2027 is 26 years after the fixed Monday, of which six are leap years, and three days.
	const day = 26*365 + 6 + 3
	at6 := Moment{Day: day, HasDay: true, HasDate: true, ClockHours: 6, HasClock: true}
	inBerlin := at6
	inBerlin.OffsetHours, inBerlin.HasOffset = 1, true
	for text, want := range map[string]Moment{
		"Thu 02:30":                 {Weekday: 3, HasWeekday: true, ClockHours: 2.5, HasClock: true},
		"SUNDAY 1800":               {Weekday: 6, HasWeekday: true, ClockHours: 18, HasClock: true},
		"Tues":                      {Weekday: 1, HasWeekday: true},
		"12:15 am":                  {ClockHours: 0.25, HasClock: true},
		"day 15 6:00 pm":            {Day: 15, HasDay: true, ClockHours: 18, HasClock: true},
		"４２":                        {Day: 42, HasDay: true},
		"42":                        {Day: 42, HasDay: true},
		"2027-01-04 06:00":          at6,
		"04-Jan-27 06:00":           at6,
		"2027-01-04T06:00:00+01:00": inBerlin,
	} {
		if got, ok := Parse(text); !ok || got != want {
			t.Errorf("%q is %+v, %v", text, got, ok)
		}
	}
	for _, text := range []string{"", "04/01/2027 06:00", "Mon 25:00", "Mon 06:61", "13:00 pm", "2027-02-30", "month", "46391.25", "06:00+19:00"} {
		if got, ok := Parse(text); ok {
			t.Errorf("%q is taken for %+v", text, got)
		}
	}
}

func TestParseOffset(t *testing.T) {
	for text, want := range map[string]float64{"+8": 8, "UTC-03:30": -3.5, "5.5": 5.5, "+0545": 5.75, "Z": 0} {
		if got, ok := ParseOffset(text); !ok || got != want {
			t.Errorf("%q is %v, %v", text, got, ok)
		}
	}
}
