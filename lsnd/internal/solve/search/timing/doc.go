// Package timing completes a move where time counts, as a move proposes only calls.
//
// It guesses what cargo each new route would carry (cargo.go), fits the leg hours (pacer.go) and
// the start hour (start_hour.go) to that cargo, and trades ships with other routes (schedule.go).
package timing
