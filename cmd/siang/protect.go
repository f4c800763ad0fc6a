package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/siang-tts/siang/internal/textio"
)

// No output may replace a file that the run reads. The commands need do nothing
// for that: a flag whose usage shows `file` is taken to name a file that is read,
// unless it is marked as an output, and so is every argument.

// The annotations that make the exceptions.
const (
	writesFile = "writes file" // of a flag
	inPlace    = "in place"    // of a command: how the names end of the arguments that it may convert in place
)

func markOutput(cmd *cobra.Command, flag string) {
	cobra.CheckErr(cmd.Flags().SetAnnotation(flag, writesFile, []string{"true"}))
}

func allowInPlace(cmd *cobra.Command, ending string) {
	if cmd.Annotations == nil {
		cmd.Annotations = map[string]string{}
	}
	cmd.Annotations[inPlace] = strings.ToLower(ending)
}

// A readSet knows files by their identity, not their name, so that links and
// other spellings of a path make no difference. It is indexed by size.
type readSet map[int64][]readFile

type readFile struct {
	role string // as a message calls it
	info os.FileInfo
}

func (r readSet) add(role string, info os.FileInfo) {
	if info != nil && info.Mode().IsRegular() {
		r[info.Size()] = append(r[info.Size()], readFile{role, info})
	}
}

// roleOf returns what a file is to the run, or "" if it is not read.
func (r readSet) roleOf(info os.FileInfo) string {
	if info != nil {
		for _, file := range r[info.Size()] {
			if os.SameFile(file.info, info) {
				return file.role
			}
		}
	}
	return ""
}

// refuse fails if writing to any of the paths would replace one of r.
func (r readSet) refuse(paths ...string) error {
	for _, path := range paths {
		if role := r.roleOf(stat(path)); role != "" {
			return usageErrorf("the output %s would replace %s; choose another name", path, role)
		}
	}
	return nil
}

func stat(path string) os.FileInfo {
	info, _ := os.Stat(path)
	return info
}

// statStream describes the file behind a standard stream, or returns nil.
func statStream(stream any) (info os.FileInfo) {
	if file, ok := stream.(*os.File); ok {
		info, _ = file.Stat()
	}
	return info
}

func valuesOf(flag *pflag.Flag) []string {
	if list, ok := flag.Value.(pflag.SliceValue); ok {
		return list.GetSlice()
	}
	return []string{flag.Value.String()}
}

// filesOfFlags returns the lexicons, models and other files that cmd's flags have it read.
func filesOfFlags(cmd *cobra.Command) readSet {
	read := readSet{}
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		placeholder, _ := pflag.UnquoteUsage(flag)
		if !strings.Contains(strings.ToLower(placeholder), "file") || flag.Annotations[writesFile] != nil {
			return
		}
		for _, path := range valuesOf(flag) {
			read.add("the --"+flag.Name+" file", stat(path))
		}
	})
	return read
}

// filesOfRun adds the inputs to filesOfFlags.
func filesOfRun(cmd *cobra.Command, sources []source) readSet {
	read := filesOfFlags(cmd)
	for _, s := range sources {
		read.add("an input", s.stat())
	}
	return read
}

// protectSpeech is protect for the recordings and labels in folders.
func protectSpeech(cmd *cobra.Command, folders []string) error {
	const labelEndings = ".wav .textgrid .lab utterances.tsv syllables.tsv"
	files, _ := filesUnder(folders, "") // what reads them will report a fault
	return protect(cmd, "an input", slices.DeleteFunc(files, func(path string) bool {
		return !slices.ContainsFunc(strings.Fields(labelEndings), func(ending string) bool { return strings.HasSuffix(strings.ToLower(path), ending) })
	})...)
}

func outputsOf(cmd *cobra.Command) (paths []string) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Annotations[writesFile] != nil && !isStandardOutput(flag.Value.String()) {
			paths = append(paths, flag.Value.String())
		}
	})
	return paths
}

// protect fails if an output of cmd would replace one of the files.
func protect(cmd *cobra.Command, role string, paths ...string) error {
	read := readSet{}
	for _, path := range paths {
		read.add(role, stat(path))
	}
	return read.refuse(outputsOf(cmd)...)
}

// checkOutputs runs before every command.
func checkOutputs(cmd *cobra.Command, args []string) error {
	read, outputs := filesOfFlags(cmd), outputsOf(cmd)
	ending, converts := cmd.Annotations[inPlace]
	if doubtful, _ := cmd.Flags().GetBool("doubtful"); doubtful {
		// Its output is no conversion of the text, but it may add to a lexicon.
		converts = false
		for size := range read {
			read[size] = slices.DeleteFunc(read[size], func(f readFile) bool { return f.role == "the --lexicon file" })
		}
	}
	if role := read.roleOf(statStream(cmd.OutOrStdout())); role != "" && len(outputs) == 0 {
		return usageErrorf("standard output is %s; send it elsewhere", role)
	}
	for _, s := range fileSources(cmd, args, textio.Auto) {
		if !converts || !strings.HasSuffix(strings.ToLower(s.name), ending) {
			read.add("an input", s.stat())
		}
	}
	for i, path := range outputs {
		if slices.ContainsFunc(outputs[:i], func(earlier string) bool { return isSameOutput(earlier, path) }) {
			return usageErrorf("two outputs would both be written to %s", path)
		}
	}
	return read.refuse(outputs...)
}

// isSameOutput reports whether two paths name one regular file, which need not exist yet.
func isSameOutput(a, b string) bool {
	if old := stat(a); old != nil {
		return old.Mode().IsRegular() && os.SameFile(old, stat(b))
	}
	return filepath.Base(a) == filepath.Base(b) && os.SameFile(stat(filepath.Dir(a)), stat(filepath.Dir(b)))
}
