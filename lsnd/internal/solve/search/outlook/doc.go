// Package outlook groups the scenarios that a network must sail in by their routing of the
// cargo, and scores a network in them. It can thin their demand to a sample.
package outlook
