package table

import "linerlab/lsnd/internal/names"

// MaxMagnitude is the largest number that a cell may hold.
const MaxMagnitude = names.MaxMagnitude

// Fold is names.Fold.
func Fold(name string) string { return names.Fold(name) }

// Quote is names.Quote.
func Quote(text string) string { return names.Quote(text) }

// OneLine is names.OneLine.
func OneLine(text string) string { return names.OneLine(text) }

// FormatNumber is names.FormatNumber.
func FormatNumber(value float64) string { return names.FormatNumber(value) }
