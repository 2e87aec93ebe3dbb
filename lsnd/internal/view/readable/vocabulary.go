package readable

import (
	"strings"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// This file lists the words of the project's columns. A column with a word that is not
// here is shown under its own name, as a user's column is.

var (
	knots = unit{"knots", tenths}
	hours = unit{"hours", tenths}
)

// endings are tried in order, so a longer one comes before any that it ends with.
var endings = []ending{
	{words: "usd_per_year", unit: unit{"USD a year", money}, alone: "Amount", followsUsersName: true},
	{words: "usd_per_week", unit: unit{"USD a week", money}, alone: "Amount", followsUsersName: true},
	{words: "teu_per_year", unit: unit{"TEU a year", volume}, alone: "Cargo"},
	{words: "teu_per_week", unit: unit{"TEU a week", volume}, alone: "Cargo"},
	{words: "usd_per_day", unit: unit{"USD a day", amount}},
	{words: "usd_per_slot", unit: unit{"USD per slot", amount}, alone: "Price"},
	{words: "ffe_per_week", unit: unit{"FFE a week", volume}, alone: "Cargo"},
	{words: "tons_per_year", unit: unit{"tons a year", volume}},
	{words: "tons_per_week", unit: unit{"tons a week", volume}},
	{words: "tons_per_day", unit: unit{"tons a day", plain}},
	{words: "usd_per_teu", unit: unit{"USD per TEU", amount}, alone: "Rate"},
	{words: "usd_per_ffe", unit: unit{"USD per FFE", amount}, alone: "Rate"},
	{words: "usd_per_ton", unit: unit{"USD per ton", amount}},
	{words: "usd_per_nm", unit: unit{"USD per nm", plain}, alone: "Fuel", followsUsersName: true},
	{words: "grams_per_teu_nm", unit: unit{"g per TEU and nm", amount}},
	{words: "grams_per_ffe_nm", unit: unit{"g per FFE and nm", amount}},
	{words: "grams_per_dwt_nm", unit: unit{"g per dwt and nm", tenths}},
	{words: "tons", unit: unit{"tons", amount}},
	{words: "usd", unit: unit{"USD", amount}},
	{words: "teu", unit: unit{"TEU", plain}},
	{words: "ffe", unit: unit{"FFE", plain}},
	{words: "nm", unit: unit{"nm", amount}, alone: "Distance"},
	{words: "m", unit: unit{"m", plain}},
	{words: "knots", unit: knots, alone: "Speed"},
	{words: "days", unit: unit{"days", tenths}},
	{words: "hours", unit: hours, alone: "Time"},
	{words: "utc", unit: unit{"UTC", plain}},
	{words: "percent", unit: unit{style: percent}},
	{words: "share", unit: unit{style: share}},
}

// wholeNames are the names that do not end in their unit, or would read badly by the rules.
var wholeNames = map[string]label{
	"served":           {"Served", unit{style: share}},
	"utilisation":      {"Utilisation", unit{style: share}},
	"peak_utilisation": {"Peak utilisation", unit{style: share}},
	"loss_probability": {"Chance of a loss", unit{style: share}},
	"better_share":     {"Share of scenarios won", unit{style: share}},
	"likeness":         {"Likeness", unit{style: share}},

	"mean_knots":     {"Mean speed", knots},
	"min_knots":      {"Lowest speed", knots},
	"max_knots":      {"Highest speed", knots},
	"design_knots":   {"Design speed", knots},
	"call_hours":     {"Call time", hours},
	"leg_hours":      {"Leg time", hours},
	"arrival_hour":   {"Arrival", unit{"hour", tenths}},
	"departure_hour": {"Departure", unit{"hour", tenths}},
	"seconds":        {"Time", unit{text: "seconds"}},
	"bytes":          {"Size", unit{text: "bytes"}},

	"teu_per_hour":        {"Crane rate", unit{"TEU an hour", amount}},
	"teu_per_hour_source": {title: "Source of the rate"},
	"max_ship_teu":        {"Largest ship allowed", unit{"TEU", plain}},
	"max_ship_teu_source": {title: "Source of that size"},
	"empty_share":         {"Lifts of empties", unit{style: share}},

	"sulphur_zone_nm":     {"In sulphur zones", unit{"nm", amount}},
	"beyond_luck":         {title: "Beyond luck"},
	"cargo":               {title: "Cargo label"},
	"calls_per_week":      {title: "Calls a week"},
	"ships_and_teu":       {title: "Ships and their TEU"},
	"design_tons_per_day": {"Fuel at design speed", unit{text: "tons a day"}},
	"idle_tons_per_day":   {"Fuel when idle", unit{text: "tons a day"}},
	"ets_tons_per_year":   {"CO2 charged by the ETS", unit{"tons a year", volume}},
	"ets_tons_per_week":   {"CO2 charged by the ETS", unit{"tons a week", volume}},
	"needed_usd_per_teu":  {"Rate needed", unit{"USD per TEU", amount}},
	"needed_usd_per_ffe":  {"Rate needed", unit{"USD per FFE", amount}},
}

// titles word the part of a name before its unit, where its own words would say too little.
var titles = map[string]string{
	"as_before":           "As-before profit",
	"keep_routes":         "Keep-routes profit",
	"improve":             "Improved profit",
	"break_even":          "Break-even price",
	"marginal":            "Rate of the last step",
	"redesign":            "Redesign profit",
	"as_before_transit":   "As-before transit",
	"improve_transit":     "Improved transit",
	"keep_routes_transit": "Keep-routes transit",
	"p5":                  "5th percentile",
	"p50":                 "Median",
	"p95":                 "95th percentile",
	"deviation":           "Standard deviation",
	"ets":                 "ETS charge",
	"auxiliary":           "Generators and boilers",
	"ets_co2":             "CO2 charged by the ETS",
	"lost_must_carry":     "Must-carry cargo lost",
	"hour_worth":          "Worth of an hour more",
	"box_worth":           "Worth of a box",
	"lost":                "Cargo lost",
}

// spellings are the words that are not written as they are in a name.
var spellings = withPassages(map[string]string{
	"cii":      "CII",
	"co2":      "CO2",
	"ets":      "ETS",
	"maersk":   "Maersk",
	"unlocode": "UN/LOCODE",
})

func withPassages(spellings map[string]string) map[string]string {
	for _, p := range passage.Canals.Each() {
		spellings[p.Name] = p.Title
	}
	return spellings
}

var vocabulary = strings.Fields(`
	adapting added after allotted anyway arrival at available average back barred base before best call calls canal canals
	capacity capital carried carry cause central change charged chosen class closed cluster code codes container
	contribution cost count country day deadweight departure design destination detail distance draft draws dropped error
	evaluations exports failed fastest first fitted fleet from fuel gain gap handling high holds hour imports item key
	kind lanes largest last latitude leg legs lever limit load longitude low max mean measure moved must name names
	network next not note offered operating origin other outside paper path peak port ports position price printed profit
	rating reason recomputed redesign redesigned region regret rejected required response result revenue robust role round
	sample scenario scenarios served service services shadow ship ships source speed stage start status straits stranded
	sulphur swing throughput to total transit transshipment transshipments transshipped trip used value via way ways
	weight withdrawn within without worst zone
	changes charter chartered displaced fewer format idle improve in hire more on one out owned slots step version
	empties empty laden leased lifts most against difference seeds`)

// shortUnits stand in a header for the levers' units that are long, or that say nothing.
var shortUnits = map[string]string{
	"USD per TEU of capacity":      "USD per TEU",
	string(model.USDPerUnitAndDay): "USD per unit and day",
	string(model.Ratio):            "",
	string(model.Year):             "",
	string(model.Switch):           "",
	"count":                        "",
}

// plainMoney are the columns of a study that hold money, and do not say so.
var plainMoney = []string{"profit", "gain_anyway", "gain_from_adapting"}

// everydayLevers could as well name a user's column with another unit, so they count as
// levers only in a study.
var everydayLevers = []string{"oil", "speed", "fuel", "demand", "rates", "fleet", "available", "handling", "carbon", "transit", "year", "generators", "empties"}

// studyPrefixes begin the names of columns that only results and studies have.
var studyPrefixes = []string{"response", "within_fleet", "mean_knots", "as_before_", "keep_routes_", "improve_", "redesign_"}
