package casefile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

// axis is latitude or longitude.
type axis struct {
	field string
	// positive and negative are its hemispheres.
	positive, negative string
	limitDeg           float64
}

var (
	latitude  = axis{field: "latitude", positive: "north", negative: "south", limitDeg: 90}
	longitude = axis{field: "longitude", positive: "east", negative: "west", limitDeg: 180}

	angleMeasure   = measure("the coordinate", "give it in degrees", units.Angle)
	positionFields = []table.Field{
		signed(small(measured(angleMeasure, "latitude", "lat"))),
		signed(small(measured(angleMeasure, "longitude", "lon", "long", "lng"))),
		{Name: "coordinates", Signed: true, Small: true, Aliases: []string{"position", "coords", "lat lon", "lat long", "latitude longitude"}},
		{Name: "position_source", NoTotal: ownSource},
	}

	// sexagesimal matches degrees, and perhaps minutes and seconds, between a sign and a hemisphere.
	sexagesimal     = regexp.MustCompile(`^([-−NSEW]?)\s*(\d+(?:[.,]\d+)?)(?:[-°º˚:\s]+(\d+(?:[.,]\d+)?))?(?:[-'′’:\s]+(\d+(?:[.,]\d+)?))?[°º˚'′’"″”\s]*([NSEW]?)$`)
	namesHemisphere = regexp.MustCompile(`(?i)(^|[^a-z])([ns]|w|north|south|west|east)($|[^a-z])|\d[^a-z]*e$`)
	// packed matches UN/LOCODE's 3344 and 11816, and the same with seconds.
	packed = regexp.MustCompile(`^(\d{2,3})(\d\d(?:[.,]\d+)?)$|^(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)$`)
	// bothCoordinates matches "3344N 11816W" and "33.74, -118.26".
	bothCoordinates = regexp.MustCompile(`^(.*\d[^A-Z]*[NS])[\s,;/]*(\d.*[EW])$|^([-+−]?[\d.]+)°?(?:\s*[,;/]\s*|\s+)([-+−]?[\d.]+)°?$`)
)

// readPosition leaves a port without a position if its cells are empty, or wrong and logged.
func readPosition(port *model.Port, t *table.Table, row table.Row) {
	latField, lonField := latitude.field, longitude.field
	latText, lonText := t.Text(row, latField), t.Text(row, lonField)
	if both := t.Text(row, "coordinates"); table.IsBlank(latText) && table.IsBlank(lonText) && !table.IsBlank(both) {
		parts := bothCoordinates.FindStringSubmatch(strings.ToUpper(both))
		if parts == nil {
			t.Problem(row, "coordinates", wording.Quote(both)+" is not a latitude and a longitude", `write them like "33.74, -118.26" or "3344N 11816W"`)
			return
		}
		latField, lonField = "coordinates", "coordinates"
		latText, lonText = parts[1]+parts[3], parts[2]+parts[4]
	}
	if table.IsBlank(latText) && table.IsBlank(lonText) {
		return
	}
	lat, hasLat := latitude.read(t, row, latField, latText)
	lon, hasLon := longitude.read(t, row, lonField, lonText)
	if hasLat && hasLon {
		port.HasPosition, port.PositionSource = true, sourceOf(t.Text(row, "position_source"))
		port.LatDeg, port.LonDeg = lat, lon
	}
}

// read takes signed degrees, or degrees, minutes and seconds with a hemisphere.
func (a axis) read(t *table.Table, row table.Row, field, text string) (degrees float64, ok bool) {
	const swapped = "check that latitude and longitude are not swapped"
	if table.IsBlank(text) {
		t.Problem(row, field, "the "+a.field+" is missing", "give both coordinates, or neither")
		return 0, false
	}
	degrees, hemisphere, isAngle := parseAngle(text)
	hasMarks := hemisphere != "" || strings.ContainsAny(text, "°º˚:")
	switch {
	case isAngle && hasMarks:
	case namesHemisphere.MatchString(text):
		t.Problem(row, field, wording.Quote(text)+" is no "+a.field, `write it like -33.73, 33°44'S or 3344S`)
		return 0, false
	default:
		degrees, ok = t.NumberIn(row, field, text)
		if !ok {
			return 0, false
		}
	}
	if hemisphere == "" && a.headerCountsBackward(t.Header(field)) {
		if degrees < 0 {
			t.Problem(row, field, "a negative number of degrees "+a.negative+" is not clear", `give each cell its hemisphere, or name the column "`+a.field+`"`)
			return 0, false
		}
		hemisphere = a.negative[:1]
	}
	switch {
	case hemisphere != "" && hemisphere != a.positive[:1] && hemisphere != a.negative[:1]:
		t.Problem(row, field, wording.Quote(text)+" is no "+a.field, swapped)
	case math.Abs(degrees) > a.limitDeg:
		t.Problem(row, field, wording.Quote(text)+" is beyond ±"+wording.FormatNumber(a.limitDeg)+"°", swapped)
	case hemisphere == a.negative[:1]:
		return -degrees, true
	default:
		return degrees, true
	}
	return 0, false
}

// headerCountsBackward spots "Longitude (°W)", but not "Longitude (+E/-W)" or "(-W)".
func (a axis) headerCountsBackward(header string) bool {
	h := table.HeadingOf(header)
	return h.HasWord(a.negative, a.negative[:1]) && !h.HasWord(a.positive, a.positive[:1]) && !strings.ContainsAny(header, "-−")
}

// parseAngle reads 51°57'N, N 51 57, 5157N or -51°57'. The hemisphere is a lower-case
// letter or "", and the degrees are negative only after a minus sign.
func parseAngle(text string) (degrees float64, hemisphere string, ok bool) {
	match := sexagesimal.FindStringSubmatch(strings.ToUpper(text))
	if match == nil || (match[1] != "" && match[5] != "") {
		return 0, "", false
	}
	sign, parts := match[1]+match[5], match[2:5]
	isNegative := sign == "-" || sign == "−"
	if !isNegative {
		hemisphere = strings.ToLower(sign)
	}
	if digits := packed.FindStringSubmatch(parts[0]); digits != nil && hemisphere != "" && parts[1] == "" {
		parts = []string{digits[1] + digits[3], digits[2] + digits[4], digits[5]}
	}
	for i, part := range parts {
		value, _ := strconv.ParseFloat(strings.Replace(part, ",", ".", 1), 64) // an absent part is 0
		if i > 0 && value > 60 {
			return 0, "", false
		}
		degrees += value / math.Pow(60, float64(i))
	}
	if isNegative {
		degrees = -degrees
	}
	return degrees, hemisphere, true
}
