package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
)

// mediaExtensions are those of the files that lie beside the texts of a corpus or a site.
var mediaExtensions = strings.Fields(".wav .flac .mp3 .ogg .opus .m4a .aac .mp4 .mkv .webm .mov .png .jpg .jpeg .gif .webp .svg .ico")

func isMedia(path string) bool {
	return slices.Contains(mediaExtensions, strings.ToLower(filepath.Ext(path)))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// textSources is fileSources with each folder replaced by the texts below it.
func textSources(cmd *cobra.Command, paths []string, encoding textio.Encoding) (sources []source, err error) {
	outDir, _ := cmd.Flags().GetString("out-dir")
	several := len(slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return !isFolder(path) })) > 1
	for _, s := range fileSources(cmd, paths, encoding) {
		if s.stream != nil || !isFolder(s.name) {
			sources = append(sources, s)
			continue
		}
		texts, err := textsUnder(cmd, s.name, outDir)
		if err != nil {
			return nil, err
		}
		for _, path := range texts {
			below, _ := pathFrom(s.name, filepath.Dir(path))
			if folder, _ := filepath.Abs(s.name); several {
				below = filepath.Join(filepath.Base(folder), below)
			}
			sources = append(sources, source{name: path, folder: below, encoding: encoding})
		}
	}
	return sources, nil
}

func textsUnder(cmd *cobra.Command, folder, outDir string) ([]string, error) {
	files, err := filesUnder([]string{folder}, outDir)
	if err != nil {
		return nil, err
	}
	texts := slices.DeleteFunc(slices.Clone(files), isMedia)
	if len(texts) == 0 {
		return nil, fmt.Errorf("%s: the folder holds no text", folder)
	}
	if media := len(files) - len(texts); media > 0 {
		warnf(cmd, "%s: files of sound, pictures or video passed over: %d", folder, media)
	}
	return texts, protect(cmd, "an input", files...)
}

// filesUnder replaces each folder among paths with the files below it, in the
// order of their names. It passes over hidden ones, and over the file or folder
// that an earlier run wrote as its output.
func filesUnder(paths []string, output string) (files []string, err error) {
	oldOutput, _ := os.Stat(output)
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		below, err := walk(path, []os.FileInfo{oldOutput, info})
		if err != nil {
			return nil, err
		}
		if len(below) == 0 {
			return nil, fmt.Errorf("%s: the folder holds no files", path)
		}
		files = append(files, below...)
	}
	return files, nil
}

// walk follows links, as filepath.WalkDir does not. The folders above are among
// those to skip, which ends a loop of links.
func walk(folder string, skip []os.FileInfo) (files []string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		info, err := os.Stat(path)
		switch {
		case strings.HasPrefix(entry.Name(), "."), slices.ContainsFunc(skip, func(s os.FileInfo) bool { return os.SameFile(s, info) }):
		case err != nil, info.Mode().IsRegular(): // opening it will report the error
			files = append(files, path)
		case info.IsDir():
			below, err := walk(path, append(skip, info))
			if err != nil {
				return nil, err
			}
			files = append(files, below...)
		}
	}
	return files, nil
}
