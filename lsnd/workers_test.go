package lsnd

import (
	"runtime"
	"testing"
)

func TestWorkersAreCapped(t *testing.T) {
	const asked = 1_000_000
	c, most := AsiaEurope(), 4*runtime.GOMAXPROCS(0)
	design, designErr := DesignSettings{Workers: asked}.completed(c, 1)
	study, studyErr := StudySettings{Workers: asked}.completed(c, nil, 1)
	if designErr != nil || studyErr != nil || design.Workers != most || study.Workers != most {
		t.Errorf("a design has %d workers (%v) and a study %d (%v), want %d", design.Workers, designErr, study.Workers, studyErr, most)
	}
}
