package batch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/problem"
)

// ExpandFolders replaces folders by the files in them, and returns those folders too.
// The paths must be all folders or all files. As in a glob, hidden files and further folders do not count.
func ExpandFolders(paths []string) (files, folders []string, err error) {
	firstFolder := slices.IndexFunc(paths, isFolder)
	if firstFolder < 0 {
		return paths, nil, nil
	}
	for _, path := range paths {
		inFolder, err := filesIn(path, paths[firstFolder])
		if err != nil {
			return nil, nil, err
		}
		files = append(files, inFolder...)
		folders = append(folders, filepath.Clean(path))
	}
	return files, folders, nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// filesIn lists a path that has to be a folder, because it stands beside one.
func filesIn(path, otherFolder string) ([]string, error) {
	if !exists(path) {
		return nil, problem.New(problem.MissingFile, "no such folder").In(path).Fix("check the name")
	}
	if !isFolder(path) {
		return nil, problem.New(problem.UnclearRuns, "is a file, but %s is a folder", otherFolder).
			In(path).
			Fix("give a file for each run, or a folder for each run")
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return nil, problem.From(err).In(path)
	}
	var files []string
	for _, entry := range entries {
		file := filepath.Join(path, entry.Name())
		if !strings.HasPrefix(entry.Name(), ".") && !isFolder(file) {
			files = append(files, file)
		}
	}
	if files == nil {
		return nil, problem.New(problem.EmptyFolder, "holds no files").
			In(path).
			Fix("name the folder that holds the files of the run")
	}
	return files, nil
}

// runFolders returns the folders that each hold a run, or nil if no folder stands for a run.
// The shell makes a list of files of old/*.csv new/*.csv. The folders then show in the names that repeat.
func (p *Plan) runFolders() []string {
	if len(p.Folders) > 1 {
		return p.Folders
	}
	var folders []string
	folderOfName := map[string]string{}
	hasRepeatedName := false
	for _, file := range p.Files {
		folder := filepath.Dir(file)
		if !slices.Contains(folders, folder) {
			folders = append(folders, folder)
		}
		if other, isSeen := folderOfName[stem(file)]; isSeen && other != folder {
			hasRepeatedName = true
		}
		folderOfName[stem(file)] = folder
	}
	hasOneFileEach := len(folders) == len(p.Files)
	if !hasRepeatedName || hasOneFileEach {
		return nil
	}
	return folders
}
