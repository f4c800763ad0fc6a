package main

import (
	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/pronounce"
)

// frontendFlags choose how words are pronounced, and in whose voice.
type frontendFlags struct {
	model    string
	lexicons []string
	method   pronounce.Method
	nueng    bool
	emoji    string
	profile  string

	built *siang.Frontend
}

func (f *frontendFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.model, "model", "", "pronounce with the model in this `file`, from siang train")
	cmd.Flags().StringArrayVar(&f.lexicons, "lexicon", nil, "let the readings in this `file` win; may be repeated")
	cmd.Flags().Var(&f.method, "method", "score readings with learned weights, or with the 2006 paper's bigram")
	cmd.Flags().StringVar(&f.profile, "profile", annotate.DefaultProfile,
		"pause and speak as the voice profile in this `file` does, or as first-release")
	cmd.Flags().BoolVar(&f.nueng, "nueng", false, "read 101 as หนึ่งร้อยหนึ่ง, not หนึ่งร้อยเอ็ด")
	cmd.Flags().StringVar(&f.emoji, "emoji", "skip", "the `way` with emoji: skip, or name to speak their Thai names")
}

// newFrontend builds the front end that the flags and more describe, once for a
// run. The service lends each of its runs one that is built.
func (f *frontendFlags) newFrontend(cmd *cobra.Command, more ...siang.Option) (_ *siang.Frontend, err error) {
	if lent, ok := cmd.Context().Value(lentFrontend{}).(*siang.Frontend); ok {
		f.built = lent
	}
	if f.built != nil {
		return f.built, nil
	}
	var options []siang.Option
	if cmd.Flags().Changed("model") {
		options = append(options, siang.WithModel(f.model))
	}
	if cmd.Flags().Changed("method") {
		options = append(options, siang.WithMethod(f.method.String()))
	}
	if f.emoji == "name" {
		options = append(options, siang.WithEmojiNames())
	} else if cmd.Flags().Changed("emoji") && f.emoji != "skip" {
		return nil, usageErrorf("--emoji is %q: it must be skip or name", f.emoji)
	}
	if cmd.Flags().Changed("profile") {
		options = append(options, siang.WithProfile(f.profile))
	}
	if f.nueng {
		options = append(options, siang.WithNuengAfterHundreds())
	}
	for _, path := range f.lexicons {
		options = append(options, siang.WithLexicon(path))
	}
	f.built, err = siang.New(append(options, more...)...)
	return f.built, err
}
