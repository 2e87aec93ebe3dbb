//go:build !purego

package flow

import (
	"testing"

	"golang.org/x/sys/cpu"
)

func TestTheLoopsForOlderProcessorsMatchToo(t *testing.T) {
	had := cpu.X86.HasAVX512F
	defer func() { cpu.X86.HasAVX512F = had }()
	cpu.X86.HasAVX512F = false
	checkVectorLoops(t)
}
