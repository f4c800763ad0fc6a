package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand"
)

func newUnderstandCommand() *cobra.Command {
	var filter filterFlags
	var modelPath, method, from, now string
	options := understand.DefaultOptions()
	cmd := &cobra.Command{
		Use:   "understand --model MODEL [FILE...]",
		Short: "Find the goal, concepts and values of each utterance",
		Long: `Find the goal, concepts and values of each utterance, as one JSON object a line.
The model comes from "siang understand train".

With --from nbest, each line is a recogniser's list with log scores:
[{"text": "…", "score": -12.5}, …]`,
		Example: `  siang understand train examples/hotel.txt -o hotel.model
  siang understand --model hotel.model --text "ขอจองห้องสามคืนตั้งแต่วันอังคารหน้า"`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if from != "text" && from != "nbest" {
				return usageErrorf("unknown --from %q: want text or nbest", from)
			}
			options.Method = understand.Method(strings.ToLower(method))
			if err := options.Validate(); err != nil {
				return usageErrorf("%v", err)
			}
			if cmd.Flags().Changed("now") {
				fixed, err := parseNow(now)
				if err != nil {
					return err
				}
				options.Now = func() time.Time { return fixed }
			}
			data, err := readUnderstandModel(modelPath)
			if err != nil {
				return err
			}
			u, err := understand.New(data, options)
			if err != nil {
				return &textio.Error{Name: modelPath, Err: err}
			}
			var warning sync.Mutex
			convert := func(dst []byte, in *line) ([]byte, error) {
				a, err := answerLine(u, in.text, from == "nbest")
				if errors.Is(err, understand.ErrTooLong) && !filter.strict {
					// One long line must not end an agent's conversation.
					warning.Lock()
					defer warning.Unlock()
					warnf(cmd, "%v", &textio.Error{Name: in.file, Line: in.number, Err: err})
					a.Error, err = err.Error(), nil
				}
				if err != nil {
					return dst, err
				}
				return appendAnswer(dst, a)
			}
			return filter.run(cmd, args, conversion{newConverter: func() converter { return convert }, extension: ".jsonl"})
		},
	}
	filter.addTo(cmd)
	flags := cmd.Flags()
	flags.Lookup("strict").Usage = "fail on an utterance that is too long"
	flags.StringVar(&modelPath, "model", "", "use the model in this `file`")
	flags.StringVar(&method, "method", string(options.Method), "extract concepts by this `method`: reg, ngram or lngram")
	flags.StringVar(&from, "from", "text", "`format` of the input: text or nbest")
	flags.StringVar(&now, "now", "", "count dates from this `time`, such as 2026-07-01T09:00+07:00 (default: the clock)")
	flags.BoolVar(&options.Context, "context", options.Context, "let lngram weigh the words around each concept")
	flags.BoolVar(&options.WordFeatures, "word-features", options.WordFeatures, "identify the goal from the words as well as the concepts")
	addUnderstandWeights(cmd, &options)
	_ = cmd.MarkFlagRequired("model") // fails only for a flag that does not exist
	cmd.AddCommand(newUnderstandTrainCommand())
	return cmd
}

func addUnderstandWeights(cmd *cobra.Command, o *understand.Options) {
	cmd.Flags().IntVar(&o.MBest, "mbest", o.MBest, "let lngram rescore the best `M` labellings")
	cmd.Flags().Float64Var(&o.Lambda, "lambda", o.Lambda, "lngram's `bonus` for each word that the grammar accepts")
	cmd.Flags().Float64Var(&o.Theta, "theta", o.Theta, "`weight` of a recogniser's scores, from 0 to 1")
	cmd.Flags().Float64Var(&o.MinConfidence, "min-confidence", o.MinConfidence, "give no goal below this `confidence`")
}

// parseNow reads ISO 8601 to the day, minute or second, in the local zone
// unless it names another.
func parseNow(text string) (time.Time, error) {
	for _, clock := range []string{"", "T15:04", "T15:04:05"} {
		for _, zone := range []string{"", "Z07:00", "Z0700", "Z07"} {
			t, err := time.ParseInLocation(time.DateOnly+clock+zone, strings.Replace(strings.TrimSpace(text), " ", "T", 1), time.Local)
			if err == nil {
				return t, nil
			}
		}
	}
	return time.Time{}, usageErrorf("--now %q is not a date or time such as 2026-07-01 or 2026-07-01T09:00:00+07:00", text)
}

func readUnderstandModel(path string) ([]byte, error) {
	file, err := textio.OpenFile(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(file)
}

// An answer is one line of output.
type answer struct {
	understand.Meaning
	// From an N-best list: the hypothesis that was understood, and its index.
	Text       *string `json:"text,omitempty"`
	Hypothesis *int    `json:"hypothesis,omitempty"`
	Error      string  `json:"error,omitempty"`
}

func answerLine(u *understand.Understander, text string, isList bool) (a answer, err error) {
	a.Concepts = []understand.Concept{}
	if isList {
		hypotheses, err := parseHypotheses(text)
		if err != nil || len(hypotheses) == 0 {
			return a, err
		}
		chosen, err := u.Choose(hypotheses)
		if err != nil {
			return a, err
		}
		text = hypotheses[chosen].Text
		a.Text, a.Hypothesis = &text, &chosen
	}
	a.Meaning, err = u.Understand(text)
	return a, err
}

func parseHypotheses(list string) ([]understand.Hypothesis, error) {
	if strings.TrimSpace(list) == "" {
		return nil, nil
	}
	var entries []struct {
		Text  *string
		Score *float64
	}
	if err := json.Unmarshal([]byte(list), &entries); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			err = fmt.Errorf("found a JSON %s at byte %d", wrong.Value, wrong.Offset)
		}
		return nil, fmt.Errorf(`want a list such as [{"text": "…", "score": -12.5}]: %w`, err)
	}
	hypotheses := make([]understand.Hypothesis, len(entries))
	for i, e := range entries {
		if e.Text == nil || e.Score == nil {
			return nil, fmt.Errorf(`hypothesis %d needs both "text" and "score"`, i+1)
		}
		hypotheses[i] = understand.Hypothesis{Text: *e.Text, Score: *e.Score}
	}
	return hypotheses, nil
}

func appendAnswer(dst []byte, a answer) ([]byte, error) {
	buffer := bytes.NewBuffer(dst)
	encoder := json.NewEncoder(buffer)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(a)
	return buffer.Bytes(), err
}
