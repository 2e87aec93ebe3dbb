package bundle

import (
	"errors"
	"path/filepath"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/output/page"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// robustNetworkTables name the files of a robust study's two networks.
var robustNetworkTables = []string{"network", "base_network"}

const baseRedesignTable = "base_redesign"

// Study is the files of a study.
func Study(dir string, study *lsnd.Study) (save.Batch, error) {
	p, err := page.OfStudy(study)
	if err != nil {
		return save.Batch{}, err
	}
	batch, err := runBatch(dir, save.Study, study.Case(), study.Networks(), p, study)
	batch.Maker = save.Maker(study.Kind())
	batch.Interrupted = study.Status() == lsnd.Cancelled
	names, networks := []string{baseRedesignTable}, study.BaseRedesigns()
	if study.Kind() == facts.Robust {
		names, networks = robustNetworkTables, study.Networks()
	}
	// A study of several networks has their redesigns in study.json alone.
	for i := 0; i < len(networks) && len(networks) == len(names); i++ {
		batch.Add(csvName(dir, names[i]), frame.Read(networks[i].Frame()).CSV())
	}
	return batch, errors.Join(err, addLaTeX(&batch, study, p.Title()))
}

// mostPrintedRows are some fifty pages.
const mostPrintedRows = 2000

// addLaTeX sets a study's tables for print, but for those that are far too long.
func addLaTeX(batch *save.Batch, study *lsnd.Study, title string) error {
	for _, t := range study.Tables() {
		if t.Frame.Nrow() > mostPrintedRows {
			continue
		}
		t.Title = title + ": " + readable.InSentence(t.Title)
		text, err := t.LaTeX()
		if err != nil {
			return err
		}
		batch.Add(filepath.Join(save.LaTeXDir, t.Name+".tex"), []byte(text))
	}
	return nil
}

// CheckStudy reports what would stop a study of given networks from being saved in a folder.
func CheckStudy(dir string, c lsnd.Case, n lsnd.Network) error {
	return checkRun(dir, save.Study, c, n, []string{facts.SummaryName, facts.RowsName, baseRedesignTable})
}

// CheckRobustStudy is CheckStudy for a study that designs its networks, and saves them.
func CheckRobustStudy(dir string, c lsnd.Case, n lsnd.Network) error {
	return checkRun(dir, save.Study, c, n, append([]string{facts.SummaryName, facts.RowsName, facts.TestName}, robustNetworkTables...))
}
