// Package moment reads the times that schedules give: "Mon 06:00", "2027-01-04T06:00+01:00" or "day 3".
package moment

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"
)

// Moment has the parts that a text names.
type Moment struct {
	// Day counts from the Monday of Hours if it HasDate, and else from wherever the schedule does.
	Day             float64
	HasDay, HasDate bool
	// Weekday is 0 on a Monday.
	Weekday    int
	HasWeekday bool
	// ClockHours is the time of day.
	ClockHours float64
	HasClock   bool
	// OffsetHours is how far that clock is ahead of UTC.
	OffsetHours float64
	HasOffset   bool
}

var monday = time.Date(2001, time.January, 1, 0, 0, 0, 0, time.UTC)

// Hours counts from 00:00 UTC on one fixed Monday.
func Hours(t time.Time) float64 { return t.Sub(monday).Hours() }

var (
	weekdays    = strings.Fields("mon tue wed thu fri sat sun")
	weekdayPart = regexp.MustCompile(`^(mon|tue|wed|thu|fri|sat|sun)(day|s|sday|nesday|r|rs|rsday|urday)?\b[.,]?`)
	clockPart   = regexp.MustCompile(`(?:^|[ t,])(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(am|pm)? ?(z|utc|gmt|[+-]\d\d:?\d\d)?$`)
	plainClock  = regexp.MustCompile(`^(\d\d)(\d\d)$`)
	dayPart     = regexp.MustCompile(`^(?:day ?|d)?(\d{1,3})$`)
	offset      = regexp.MustCompile(`^(?:utc|gmt)? ?([+-]?)(\d{1,2}(?:\.\d+)?)(?::?(\d\d))?$`)
	// A date such as 04/01/2027 is refused, since it may be in January or in April.
	dateLayouts = []string{"2006-01-02", "2006/01/02", "2 Jan 2006", "2-Jan-2006", "2-Jan-06", "2 January 2006", "Jan 2, 2006", "2.1.2006"}
)

// Parse returns false for a text that is not all understood.
func Parse(text string) (m Moment, ok bool) {
	rest := strings.ToLower(strings.TrimSpace(norm.NFKC.String(text)))
	if match := weekdayPart.FindStringSubmatch(rest); match != nil {
		for m.HasWeekday = true; weekdays[m.Weekday] != match[1]; {
			m.Weekday++
		}
		rest = plainClock.ReplaceAllString(strings.TrimSpace(rest[len(match[0]):]), "$1:$2")
	}
	if match := clockPart.FindStringSubmatch(rest); match != nil {
		if !m.setClock(match[1:]) {
			return Moment{}, false
		}
		rest = strings.Trim(strings.TrimSuffix(rest, match[0]), " ,")
	}
	if rest == "" {
		return m, m.HasWeekday || m.HasClock
	}
	if !m.setDay(rest) {
		return Moment{}, false
	}
	return m, true
}

// setClock takes hours, minutes, seconds, am or pm, and a zone.
func (m *Moment) setClock(parts []string) bool {
	hours, minutes, seconds, half, zone := number(parts[0]), number(parts[1]), number(parts[2]), parts[3], parts[4]
	if half != "" && (hours < 1 || hours > 12) {
		return false
	}
	if half != "" {
		hours = math.Mod(hours, 12)
	}
	if half == "pm" {
		hours += 12
	}
	m.ClockHours, m.HasClock = hours+minutes/60+seconds/3600, true
	if zone != "" {
		m.OffsetHours, m.HasOffset = ParseOffset(zone)
	}
	return minutes < 60 && seconds < 60 && m.ClockHours <= 24 && m.HasOffset == (zone != "")
}

func (m *Moment) setDay(text string) bool {
	if match := dayPart.FindStringSubmatch(text); match != nil {
		m.Day, m.HasDay = number(match[1]), true
		return true
	}
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, text); err == nil {
			m.Day, m.HasDay, m.HasDate = Hours(date)/24, true, true
			return date.Year() > 1900 && date.Year() < 2200
		}
	}
	return false
}

// ParseOffset reads a zone such as "+8", "UTC-03:30" or "Z", in hours ahead of UTC.
func ParseOffset(text string) (hours float64, ok bool) {
	const mostHours = 14
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "z" || text == "utc" || text == "gmt" {
		return 0, true
	}
	match := offset.FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	hours = number(match[2]) + number(match[3])/60
	if match[1] == "-" {
		hours = -hours
	}
	return hours, math.Abs(hours) <= mostHours
}

// number is for digits that a pattern has matched, and is 0 for none.
func number(digits string) float64 {
	value, _ := strconv.ParseFloat(digits, 64)
	return value
}
