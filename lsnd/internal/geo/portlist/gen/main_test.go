package main

import (
	"bytes"
	"testing"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/testkit/reference"
)

func TestTheEmbeddedIndexIsWhatTheGeneratorWrites(t *testing.T) {
	var out bytes.Buffer
	if err := run([]string{reference.Path(t, "ports", "world_port_index.csv")}, &out); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(out.Bytes(), embedded.Bytes("ports/world_port_index.csv")) {
		t.Error("the embedded Index differs; generate it again")
	}
}
