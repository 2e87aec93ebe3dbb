package main

import "linerlab/lsnd"

// unlessInterrupted gives up on a read at Ctrl-C. The read has nothing to save, and ends with the program.
// After an earlier Ctrl-C it is let finish, since the command then needs it to save what it has.
func unlessInterrupted[T any](out *output, read func() (T, error)) (none T, err error) {
	select {
	case <-out.interrupt:
		return read()
	default:
	}
	var value T
	done := make(chan error, 1)
	go func() {
		var err error
		value, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		return value, err
	case <-out.interrupt:
		return none, errInterrupted
	}
}

func (out *output) loadQuietly(input lsnd.Input) (lsnd.Case, lsnd.Network, error) {
	type loaded struct {
		c lsnd.Case
		n lsnd.Network
	}
	both, err := unlessInterrupted(out, func() (l loaded, err error) {
		l.c, l.n, err = input.Load()
		return l, err
	})
	return both.c, both.n, err
}
