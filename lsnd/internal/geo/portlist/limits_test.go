package portlist

import (
	"slices"
	"testing"
)

func TestCompiledLimitsBelongToContainerPortsAndCoverThePapers(t *testing.T) {
	compiled := 0
	for _, port := range All() {
		limits, isCompiled := LimitsOf(port)
		if isCompiled && port.IsContainerPort {
			compiled++
		}
		if (port.InPaper && !isCompiled) || limits.MaxShipTEU < 800 || limits.MaxShipTEU > 24_000 || limits.TEUPerHour < 10 || limits.TEUPerHour > 310 {
			t.Errorf("%s has %+v, and compiled is %v", port.Name, limits, isCompiled)
		}
	}
	if compiled != len(compiledLimits()) || compiled < 300 {
		t.Errorf("%d container ports have limits, of %d rows", compiled, len(compiledLimits()))
	}
}

func TestOtherPortsGoByTheSizeOfTheirHarbour(t *testing.T) {
	for size, want := range byHarbourSize {
		at := slices.IndexFunc(All(), func(p *Port) bool { return p.harbourSize == size && !p.IsContainerPort })
		if got, isCompiled := LimitsOf(All()[at]); got != want || isCompiled {
			t.Errorf("%s, of size %s, has %+v", All()[at].Name, size, got)
		}
	}
}
