// Package slurmtest puts a stand-in for sbatch on a test's PATH. It needs a POSIX shell.
package slurmtest

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// The ids that the stand-in gives.
const (
	ArrayID  = "4101"
	GatherID = "4102"
)

// HangingLine is added to the calls once a job that Hangs has its id.
const HangingLine = "hanging"

// Behaviour is what the stand-in does with a job. It is shell code, in which accept
// prints the job's id and run runs its tasks.
type Behaviour string

// The behaviours.
const (
	Runs        Behaviour = "accept; run"
	Queues      Behaviour = "accept"
	Hangs       Behaviour = `accept; echo ` + HangingLine + ` >>"$calls"; exec sleep 600`
	Refuses     Behaviour = `echo "sbatch: error: invalid partition" >&2; exit 1`
	SaysNothing Behaviour = ":"
)

const script = `#!/bin/sh
calls="$(dirname "$0")/calls"
echo "$*" >>"$calls"
tasks=1
for word; do
	case $word in --array=1-*) tasks=${word#--array=1-} ;; esac
	script=$role
	role=$word
done
accept() { echo "$id;cluster"; }
run() {
	for task in $(seq "$tasks"); do
		SLURM_ARRAY_TASK_ID=$task sh "$script" "$role" >&2 || exit
	done
}
if [ "$role" = part ]; then
	id=%s; %s
else
	id=%s; %s
fi
`

// Install sets how the array and the gathering job fare. The function that it returns
// gives the arguments of each call so far, a line for each.
func Install(t *testing.T, array, gather Behaviour) (calls func() string) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "sbatch"), fmt.Appendf(nil, script, ArrayID, array, GatherID, gather), 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH"))
	return func() string {
		data, _ := os.ReadFile(filepath.Join(dir, "calls")) // there may have been none
		return string(data)
	}
}
