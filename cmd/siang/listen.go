package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/thai"
)

func newListenCommand() *cobra.Command {
	return newGroup("listen", "Find the prosody in aligned speech, and choose a parse by it",
		newListenLabelCommand, newListenParseCommand, newListenTrainCommand)
}

// speechFlags tell how to read and label a recording.
type speechFlags struct {
	options listen.SpeechOptions
	model   string
}

func addTierFlags(cmd *cobra.Command, words, phones *string) {
	cmd.Flags().StringVar(words, "word-tier", "", "`name` of the tier of words (default: found by its usual names)")
	cmd.Flags().StringVar(phones, "phone-tier", "", "`name` of the tier of phones (default: found by its usual names)")
}

func (f *speechFlags) addTo(cmd *cobra.Command) {
	addTierFlags(cmd, &f.options.WordTier, &f.options.PhoneTier)
	addLabellerFlag(cmd, &f.model)
}

func addLabellerFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "model", "", "label breaks with this `file` from siang listen train (default: breaks from a simulation, stress from a Thai speaker)")
}

func (f *speechFlags) load() (options listen.SpeechOptions, err error) {
	options = f.options
	options.Tones = lexicalTones
	options.Labeller, err = loadLabeller(f.model)
	return options, err
}

func loadLabeller(path string) (*label.Labeller, error) {
	if path == "" {
		return label.Default(), nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	labeller, err := label.Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return labeller, nil
}

var toneFrontend = sync.OnceValues(func() (*siang.Frontend, error) { return siang.New() })

// lexicalTones returns nothing for a word that cannot be read, whose pitch is
// then judged as it is.
func lexicalTones(word string) (tones []thai.Tone) {
	frontend, err := toneFrontend()
	if err != nil {
		return nil
	}
	u, err := frontend.Phones(word)
	if err != nil {
		return nil
	}
	for _, w := range u.Words {
		for _, s := range w.Syllables {
			tones = append(tones, s.Sound.Tone)
		}
	}
	return tones
}

const wavExtension, gridExtension = ".wav", ".TextGrid"

func hasExtension(path, extension string) bool {
	return strings.EqualFold(filepath.Ext(path), extension)
}

// A recordingFiles is a WAV file and its TextGrid, either of which may be missing.
type recordingFiles struct {
	name      string // its path in the corpus, without the extension
	wav, grid string
}

// oneRecording takes the two files in either order.
func oneRecording(args []string) recordingFiles {
	wav, grid := args[0], args[1]
	if hasExtension(wav, gridExtension) {
		wav, grid = grid, wav
	}
	return recordingFiles{strings.TrimSuffix(filepath.Base(wav), filepath.Ext(wav)), wav, grid}
}

// corpusFiles returns the files with an extension in a folder and those below
// it, by their path from there without the extension. It passes over outDir, if
// that is one of the folders below.
func corpusFiles(folder, extension, outDir string) (map[string]string, error) {
	paths, err := filesUnder([]string{folder}, "")
	files := map[string]string{}
	for _, path := range paths {
		if name, isBelow := pathFrom(folder, path); isBelow && hasExtension(name, extension) {
			files[strings.TrimSuffix(name, filepath.Ext(name))] = path
		}
	}
	if output, isBelow := pathFrom(folder, outDir); isBelow && outDir != "" {
		maps.DeleteFunc(files, func(name, _ string) bool { return strings.HasPrefix(name, output+string(filepath.Separator)) })
	}
	return files, err
}

func pathFrom(folder, path string) (relative string, isBelow bool) {
	folder, folderErr := filepath.Abs(folder)
	path, pathErr := filepath.Abs(path)
	relative, err := filepath.Rel(folder, path)
	return relative, cmp.Or(folderErr, pathErr, err) == nil && filepath.IsLocal(relative)
}

func findRecordings(wavFolder, gridFolder, outDir string) ([]recordingFiles, error) {
	wavs, err := corpusFiles(wavFolder, wavExtension, outDir)
	if err != nil {
		return nil, err
	}
	grids, err := corpusFiles(gridFolder, gridExtension, outDir)
	if err != nil {
		return nil, err
	}
	var found []recordingFiles
	for name, wav := range wavs {
		found = append(found, recordingFiles{name, wav, grids[name]})
	}
	for name, grid := range grids {
		if wavs[name] == "" {
			found = append(found, recordingFiles{name, "", grid})
		}
	}
	if len(found) == 0 {
		return nil, fmt.Errorf("%s has no %s or %s files", wavFolder, wavExtension, gridExtension)
	}
	slices.SortFunc(found, func(a, b recordingFiles) int { return cmp.Compare(a.name, b.name) })
	return found, nil
}

func (r recordingFiles) read(options listen.SpeechOptions) (*listen.Speech, error) {
	switch {
	case r.grid == "":
		return nil, fmt.Errorf("%s has no TextGrid of the same name", r.wav)
	case r.wav == "":
		return nil, fmt.Errorf("%s has no WAV file of the same name", r.grid)
	}
	return listen.ReadSpeech(r.wav, r.grid, options)
}

type listenLabelFlags struct {
	speechFlags
	format, output, outDir string
}

func newListenLabelCommand() *cobra.Command {
	var f listenLabelFlags
	cmd := &cobra.Command{
		Use:   "label {SPEECH.wav SPEECH.TextGrid | FOLDER [TEXTGRID-FOLDER]}",
		Short: "Label the breaks, stresses and tone groups that a speaker made",
		Long: `Label the breaks, stresses and tone groups that a speaker made.

The TextGrid has tiers of words and phones, as a forced aligner writes it. In a
folder and those below it, each WAV file goes with the TextGrid of the same name.`,
		Example: `  siang listen label speech.wav speech.TextGrid
  siang listen label corpus aligned --format textgrid --out-dir labelled`,
		Args: cobra.RangeArgs(1, 2),
		RunE: f.run,
	}
	f.addTo(cmd)
	addOutputFlag(cmd, &f.output)
	cmd.Flags().StringVar(&f.format, "format", "", "json or textgrid (default: json, unless -o names a .TextGrid)")
	cmd.Flags().StringVar(&f.outDir, "out-dir", "", "write one file for each recording into this `directory`")
	cmd.MarkFlagsMutuallyExclusive("output", "out-dir")
	allowInPlace(cmd, gridExtension)
	return cmd
}

func (f *listenLabelFlags) run(cmd *cobra.Command, args []string) error {
	if f.format == "" && hasExtension(f.output, gridExtension) {
		f.format = "textgrid"
	}
	if f.format = cmp.Or(f.format, "json"); f.format != "json" && f.format != "textgrid" {
		return usageErrorf("there is no format %q: choose from json, textgrid", f.format)
	}
	recordings, err := f.recordings(args)
	if err != nil {
		return err
	}
	if err := f.protect(cmd, recordings); err != nil {
		return err
	}
	options, err := f.load()
	if err != nil {
		return err
	}
	var failures int
	err = writeOutput(cmd, f.output, func(w io.Writer) error {
		failures, err = f.labelEach(cmd, w, recordings, options)
		return err
	})
	if err == nil && failures > 0 {
		err = fmt.Errorf("%d of %d recordings could not be labelled", failures, len(recordings))
	}
	return err
}

func (f *listenLabelFlags) recordings(args []string) ([]recordingFiles, error) {
	info, err := os.Stat(args[0])
	switch {
	case err != nil:
		return nil, err
	case !info.IsDir() && len(args) == 1:
		return nil, usageErrorf("give a WAV file and its TextGrid, or a folder")
	case !info.IsDir():
		return []recordingFiles{oneRecording(args)}, nil
	case f.format == "textgrid" && f.outDir == "":
		return nil, usageErrorf("the TextGrids of a folder need --out-dir")
	}
	return findRecordings(args[0], args[len(args)-1], f.outDir)
}

// protect lets an output replace only the TextGrid to which it adds tiers.
func (f *listenLabelFlags) protect(cmd *cobra.Command, recordings []recordingFiles) error {
	read, outputs := filesOfFlags(cmd), outputsOf(cmd)
	for _, r := range recordings {
		read.add("an input", stat(r.wav))
		if f.format == "json" {
			read.add("an input", stat(r.grid))
		}
		if f.outDir != "" {
			outputs = append(outputs, f.pathOf(r))
		}
	}
	return read.refuse(outputs...)
}

func (f *listenLabelFlags) pathOf(r recordingFiles) string {
	if f.format == "json" {
		return filepath.Join(f.outDir, r.name+".json")
	}
	return filepath.Join(f.outDir, r.name+gridExtension)
}

// labelEach goes on past the recordings that cannot be read, unless all are such.
func (f *listenLabelFlags) labelEach(cmd *cobra.Command, w io.Writer, recordings []recordingFiles, options listen.SpeechOptions) (failures int, err error) {
	var bar *progress
	if f.outDir != "" || !isStandardOutput(f.output) {
		bar = newProgress(cmd, "label", int64(len(recordings)))
	}
	defer bar.finish()
	for _, r := range recordings {
		speech, err := r.read(options)
		switch {
		case cmd.Context().Err() != nil:
			return failures, cmd.Context().Err()
		case err != nil && len(recordings) == 1:
			return failures, err
		case err != nil:
			failures++
			bar.finish()
			warnf(cmd, "%v", err)
		default:
			if err := f.write(cmd, w, r, speech); err != nil {
				return failures, err
			}
		}
		bar.add(1)
	}
	if failures == len(recordings) {
		return failures, errors.New("no recording could be labelled")
	}
	return failures, nil
}

func (f *listenLabelFlags) write(cmd *cobra.Command, w io.Writer, r recordingFiles, speech *listen.Speech) error {
	write := speech.WriteTextGrid
	if f.format == "json" {
		write = func(w io.Writer) error { return speech.WriteJSON(w, r.wav) }
	}
	if f.outDir == "" {
		return write(w)
	}
	path := f.pathOf(r)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return textio.WriteFile(cmd.Context(), path, write)
}
