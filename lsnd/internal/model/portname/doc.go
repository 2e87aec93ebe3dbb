// Package portname finds the port that a typed name stands for, among a case's ports or the
// built-in ones, and says why if there is none. Readers and levers both use it.
package portname
