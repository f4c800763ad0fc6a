package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/cmd/siang/internal/service"
	"github.com/siang-tts/siang/internal/textio"
)

type serveFlags struct {
	service.Config
	listen, upstream string
	reading          annotateFlags
	// passedOn are the flags that every request inherits, besides those of the front end.
	passedOn []*pflag.Flag
}

func newServeCommand() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the text commands, speech and a page over HTTP",
		Long: "Serve the text commands, OpenAI's speech route and a page to try them on, over HTTP.\n" +
			"/openapi.json describes the routes. The variable SIANG_TOKEN stands for --token, and\n" +
			"SIANG_UPSTREAM_KEY holds the upstream's key.",
		Example: `  siang serve
  curl localhost:8080/v1/phones -d '{"text": "สวัสดีครับ"}'
  siang serve --lexicon mine.tsv --upstream http://127.0.0.1:8880/v1`,
		Args: cobra.NoArgs,
		RunE: f.run,
	}
	flags := cmd.Flags()
	new(kindFlags).addTo(cmd, true)
	new(formatFlags).addTo(cmd)
	flags.VisitAll(func(flag *pflag.Flag) { f.passedOn = append(f.passedOn, flag) })
	f.reading.addTo(cmd)

	flags.StringVar(&f.listen, "listen", "127.0.0.1:8080", "listen at this `address`; port 0 picks a free one")
	flags.StringVar(&f.Token, "token", "", "demand this bearer `token` of every request for work")
	flags.StringVar(&f.upstream, "upstream", "", "normalise requests for speech, and send them to the OpenAI-compatible voice at this `URL`")
	flags.Int64Var(&f.MaxBody, "max-body", 256<<10, "refuse a body of more `bytes` than this")
	flags.IntVar(&f.MaxRequests, "max-requests", 256, "refuse a request while `N` are open")
	flags.DurationVar(&f.Timeout, "timeout", 30*time.Second, "wait this `long` for a client, a conversion or the upstream")
	flags.Var(&f.LogLevel, "log", "log failures of the service, or every request, or their text too")
	return cmd
}

func (f *serveFlags) run(cmd *cobra.Command, _ []string) (err error) {
	if err := f.configure(cmd); err != nil {
		return err
	}
	frontend, err := f.reading.newFrontend(cmd)
	if err != nil {
		return err
	}
	f.Run = (&commandRunner{f, cmd, frontend}).run
	listener, err := net.Listen("tcp", f.listen)
	if err != nil {
		return err
	}
	warnf(cmd, "listening on http://%s", listener.Addr())
	if !listener.Addr().(*net.TCPAddr).IP.IsLoopback() && f.Token == "" {
		warnf(cmd, "anyone who can reach this address may use the service: --token would keep them out")
	}
	endsItself.Store(true)
	return service.Serve(cmd.Context(), listener, f.Config)
}

func (f *serveFlags) configure(cmd *cobra.Command) (err error) {
	if f.MaxBody < 1 || f.MaxRequests < 1 || f.Timeout <= 0 {
		return usageErrorf("--max-body, --max-requests and --timeout must be above 0")
	}
	if _, _, err := net.SplitHostPort(f.listen); err != nil {
		return usageErrorf("--listen is %q: give an address and a port, as in 127.0.0.1:8080", f.listen)
	}
	if cmd.Flags().Changed("token") && f.Token == "" { // most likely a variable that was not set
		return usageErrorf("--token is empty, which would let everyone in")
	}
	if cmd.Flags().Changed("upstream") {
		if f.Upstream, err = service.ParseUpstream(f.upstream); err != nil {
			return usageErrorf("--upstream: %v", err)
		}
	}
	f.Token, f.UpstreamKey = cmp.Or(f.Token, os.Getenv("SIANG_TOKEN")), os.Getenv("SIANG_UPSTREAM_KEY")
	f.Version, f.Log = version, log.New(cmd.ErrOrStderr(), "siang: ", log.LstdFlags|log.Lmsgprefix)
	return nil
}

// servedCommands are those that a request may run.
var servedCommands = map[string]func() *cobra.Command{
	"phones": newPhonesCommand, "normalize": newNormalizeCommand, "annotate": newAnnotateCommand,
	"say": newSayCommand, "explain": newExplainCommand,
}

// A commandRunner runs a command in this process for each request, and lends it
// the one warm front end.
type commandRunner struct {
	*serveFlags
	serve    *cobra.Command
	frontend *siang.Frontend
}

// lentFrontend is the key of a *siang.Frontend in a command's context.
type lentFrontend struct{}

func (r *commandRunner) run(ctx context.Context, call service.Call) (warnings []string, err error) {
	frontend, err := r.frontendFor(call)
	if err != nil {
		return nil, err
	}
	var messages strings.Builder
	cmd := servedCommands[call.Command]()
	cmd.SetContext(context.WithValue(ctx, lentFrontend{}, frontend))
	cmd.SetIn(cmp.Or[io.Reader](call.Input, strings.NewReader("")))
	cmd.SetOut(call.Output)
	cmd.SetErr(&messages)
	if err := cmp.Or(cmd.ParseFlags(append(r.inherited(cmd), call.Flags...)), cmd.ValidateFlagGroups()); err != nil {
		return nil, refusal(err)
	}
	err = cmd.RunE(cmd, nil)
	_, misused := errors.AsType[usageError](err)
	if placed, ok := errors.AsType[*textio.Error](err); misused || ok && placed.Name != standardOutput {
		err = refusal(err)
	}
	for message := range strings.Lines(messages.String()) {
		warnings = append(warnings, asFields.Replace(strings.TrimSpace(strings.TrimPrefix(message, "siang: "))))
	}
	return warnings, err
}

// inherited returns the operator's flags that cmd has too.
func (r *commandRunner) inherited(cmd *cobra.Command) (flags []string) {
	if cmd.Flags().Lookup("jobs") != nil {
		flags = append(flags, "--jobs=1") // the requests share the cores
	}
	for _, flag := range r.passedOn {
		if flag.Changed && cmd.Flags().Lookup(flag.Name) != nil {
			flags = append(flags, fmt.Sprintf("--%s=%s", flag.Name, flag.Value))
		}
	}
	return flags
}

// frontendFor makes a new front end only for a call with options of its own.
func (r *commandRunner) frontendFor(call service.Call) (*siang.Frontend, error) {
	var options []siang.Option
	for word, reading := range call.Lexicon {
		options = append(options, siang.WithReading(word, reading))
	}
	if call.Speed != 0 && call.Speed != 1 {
		options = append(options, siang.WithRate(min(max(call.Speed*r.reading.rate, 0.25), 4)))
	}
	if len(options) == 0 {
		return r.frontend, nil
	}
	reading := r.reading
	reading.frontend.built = nil
	frontend, err := reading.newFrontend(r.serve, options...)
	if _, inFile := errors.AsType[*textio.Error](err); err != nil && !inFile {
		err = refusal(err)
	}
	return frontend, err
}

// asFields words a command's message for a client, who sent fields and not flags.
var asFields = strings.NewReplacer("--text", "text", "standard input", "text", "--format", "format", "--from", "from", "--stream", "streaming")

func refusal(err error) error {
	return service.Refusal{Err: reworded{err}}
}

type reworded struct{ error }

func (r reworded) Error() string { return asFields.Replace(oneLine(r.error.Error())) }
func (r reworded) Unwrap() error { return r.error }
