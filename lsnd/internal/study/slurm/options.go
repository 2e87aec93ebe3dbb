package slurm

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// option is one of sbatch's. A long name may be cut down to its shortest, as in --arr.
type option struct{ short, shortest, long string }

var (
	arrayOption  = option{"-a", "--ar", "--array"}
	quietOption  = option{"-Q", "--qu", "--quiet"}
	outputOption = option{"-o", "--ou", "--output"}
	errorOption  = option{"-e", "--er", "--error"}
	chdirOption  = option{"-D", "--ch", "--chdir"}
)

// in finds the option's value among some arguments. The last one counts, as it does for sbatch.
func (o option) in(args []string) (value string, isGiven bool) {
	for i, arg := range args {
		name, attached, _ := strings.Cut(arg, "=")
		switch {
		case strings.HasPrefix(arg, o.short):
			value, isGiven = arg[len(o.short):], true
		case strings.HasPrefix(name, o.shortest) && strings.HasPrefix(o.long, name):
			value, isGiven = attached, true
		default:
			continue
		}
		if value == "" && i+1 < len(args) {
			value = args[i+1]
		}
	}
	return value, isGiven
}

// Check refuses what Slurm would get wrong, or fail on without saying why. The results go to dir.
func Check(dir string, tasks int, sbatchArgs []string) error {
	_, setsArray := arrayOption.in(sbatchArgs)
	_, isQuiet := quietOption.in(sbatchArgs)
	inFull, err := filepath.Abs(dir)
	switch {
	case err != nil:
		return err
	case dir == "" || tasks < 0:
		return errors.New("a Slurm sweep needs a shared folder, and 0 or more tasks")
	case strings.Contains(filepath.ToSlash(inFull), `\`):
		return fmt.Errorf("the folder %s has a backslash, which Slurm drops from the path of a log; give --out another", inFull)
	case setsArray:
		return errors.New("sbatch's --array is set by the sweep; give --tasks N, and no more than N tasks run at once")
	case isQuiet:
		return errors.New("sbatch's --quiet would hide the ids of the jobs; leave it out")
	}
	_, notFound := exec.LookPath("sbatch")
	return cmp.Or(checkLog(outputOption, sbatchArgs), checkLog(errorOption, sbatchArgs), notFound)
}

// checkLog looks for a log's folder. Without it a job fails, and has nowhere to say so.
func checkLog(log option, sbatchArgs []string) error {
	path, isGiven := log.in(sbatchArgs)
	folder := filepath.Dir(path)
	if workingDir, _ := chdirOption.in(sbatchArgs); !filepath.IsAbs(folder) {
		folder = filepath.Join(workingDir, folder)
	}
	if !isGiven || strings.Contains(folder, "%") { // only Slurm can fill in a pattern
		return nil
	}
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return fmt.Errorf("sbatch's %s=%s needs the folder %s, which Slurm does not make; make it first", log.long, path, folder)
	}
	return nil
}
