package slurm

import (
	"os/exec"
	"strings"
	"testing"
)

func TestScriptPassesTextAsText(t *testing.T) {
	words := []string{"a b", "it's", "$(echo ran)", "`echo ran`; echo ran", "\n#SBATCH --x", "*"}
	script := Job{Command: append([]string{"printf", "%s|"}, words...), Tasks: 8}.Script()
	for role, tail := range map[string]string{"gather": "", "part": "--part|3/8|"} {
		command := exec.Command("sh", "-c", script, "job.sh", role)
		command.Env = append(command.Environ(), "SLURM_ARRAY_TASK_ID=3")
		if out, err := command.Output(); err != nil || string(out) != strings.Join(words, "|")+"|"+tail {
			t.Errorf("%s ran as %q, %v", role, out, err)
		}
	}
}
