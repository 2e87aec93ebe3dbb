package bundle

import (
	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/output/page"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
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
	return batch, err
}

// CheckStudy reports what would stop a study of given networks from being saved in a folder.
func CheckStudy(dir string, c lsnd.Case, n lsnd.Network) error {
	return checkRun(dir, save.Study, c, n, []string{page.SummaryName, page.RowsName, baseRedesignTable})
}

// CheckRobustStudy is CheckStudy for a study that designs its networks, and saves them.
func CheckRobustStudy(dir string, c lsnd.Case, n lsnd.Network) error {
	return checkRun(dir, save.Study, c, n, append([]string{page.SummaryName, page.RowsName, page.TestName}, robustNetworkTables...))
}
