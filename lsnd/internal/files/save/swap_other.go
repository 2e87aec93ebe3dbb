//go:build !linux && !darwin

package save

import "errors"

func swapDirs(_, _ string) error { return errors.ErrUnsupported }
