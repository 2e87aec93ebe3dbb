// Package moves proposes changes to a network. moves.go lists them, with how often each is drawn.
package moves
