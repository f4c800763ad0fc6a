package main

import (
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// version is the release. python/pyproject.toml must agree.
const version = "0.1.0"

func newRootCommand() *cobra.Command {
	root := newGroup("siang", "Turn Thai text into phones, tones and prosody, and back",
		newPhonesCommand, newNormalizeCommand, newAnnotateCommand, newParseCommand,
		newSayCommand, newServeCommand, newExplainCommand, newProfileCommand, newMetadataCommand, newDictionaryCommand,
		newInduceCommand, newTrainCommand, newListenCommand, newUnderstandCommand, newEvalCommand)
	root.Example = `  siang phones --text "สวัสดีครับ"
  siang annotate --format ssml news.txt -o news.ssml`
	root.Version = fullVersion()
	root.SetVersionTemplate("siang {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	return root
}

func newEvalCommand() *cobra.Command {
	return newGroup("eval", "Measure a stage against reference data",
		newCrossvalCommand, newEvalLexiconCommand, newEvalSentencesCommand, newEvalContextCommand, newEvalWordsCommand,
		newEvalTreesCommand, newEvalSentenceEndsCommand, newEvalProsodyCommand, newEvalPausesCommand, newEvalPhrasesCommand,
		newEvalStreamCommand, newEvalGrammarCommand, newEvalPairsCommand, newEvalBreaksCommand, newEvalListenCommand, newEvalUnderstandCommand)
}

// newGroup returns a command that only holds others.
func newGroup(name, summary string, members ...func() *cobra.Command) *cobra.Command {
	group := &cobra.Command{
		Use:                        name,
		Short:                      summary,
		Args:                       cobra.ArbitraryArgs,
		RunE:                       demandSubcommand,
		SuggestionsMinimumDistance: 2,
		// The flags of a mistyped command are not the fault to report.
		FParseErrWhitelist: cobra.FParseErrWhitelist{UnknownFlags: true},
	}
	for _, newCommand := range members {
		group.AddCommand(newCommand())
	}
	return group
}

func demandSubcommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		cmd.PrintErr(cmd.Short, "\n\n", cmd.UsageString(), "\n")
		return usageErrorf("a command is needed")
	}
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return usageErrorf("unknown command %q; did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return usageErrorf("unknown command %q", args[0])
}

// fullVersion adds the commit, if the build recorded one.
func fullVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" && len(setting.Value) >= 7 {
				return version + " (" + setting.Value[:7] + ")"
			}
		}
	}
	return version
}
