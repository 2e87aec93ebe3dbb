// Package casefile turns files and frames into cases and networks, and back.
// The formats are described in docs/formats.md.
package casefile
