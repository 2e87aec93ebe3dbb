package bundle

import (
	"encoding/json"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/page"
	"linerlab/lsnd/internal/view/frame"
)

const studyName = "study.json"

// robustNetworkTables name the files of a robust study's two networks.
var robustNetworkTables = []string{"network", "base_network"}

// Study is the files of a study.
func Study(dir string, study *lsnd.Study) (save.Batch, error) {
	p, err := page.OfStudy(study)
	if err != nil {
		return save.Batch{}, err
	}
	files, err := runFiles(dir, study.Case(), p)
	if err != nil {
		return save.Batch{}, err
	}
	networks, err := networkFiles(dir, study)
	if err != nil {
		return save.Batch{}, err
	}
	data, err := json.Marshal(study)
	return save.Batch{
		Dir:         dir,
		Kind:        save.Study,
		Files:       append(append(files, networks...), table.File{Name: studyName, Data: data}),
		Interrupted: study.Status() == lsnd.Cancelled,
	}, err
}

// networkFiles are those that a study has designed.
func networkFiles(dir string, study *lsnd.Study) (files []table.File, err error) {
	if study.Kind() != "robust" {
		return nil, nil
	}
	for i, name := range robustNetworkTables {
		grid, err := frame.Grid(name, study.Networks()[i].Frame())
		if err != nil {
			return nil, err
		}
		files = append(files, table.File{Name: csvName(dir, name), Data: grid.CSV()})
	}
	return files, nil
}

// CheckStudy reports what would stop a study of given networks from being saved in a folder.
func CheckStudy(dir string, c lsnd.Case) error {
	return checkStudy(dir, c, page.SummaryName, page.RowsName)
}

// CheckRobustStudy is CheckStudy for a study that designs its networks, and saves them.
func CheckRobustStudy(dir string, c lsnd.Case) error {
	return checkStudy(dir, c, append([]string{page.SummaryName, page.RowsName, page.TestName}, robustNetworkTables...)...)
}

func checkStudy(dir string, c lsnd.Case, tables ...string) error {
	batch, err := planned(dir, save.Study, c, studyName, tables)
	if err != nil {
		return err
	}
	return batch.Check()
}
