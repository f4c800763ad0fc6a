//go:build deps

// Package deps holds the module's dependencies in go.mod until code uses them.
package deps

import (
	_ "github.com/armon/go-radix"
	_ "github.com/blevesearch/segment"
	_ "github.com/go-audio/wav"
	_ "github.com/schollz/progressbar/v3"
	_ "github.com/spf13/cobra"
	_ "github.com/stretchr/testify/require"
	_ "golang.org/x/net/html"
	_ "golang.org/x/sync/errgroup"
	_ "golang.org/x/term"
	_ "golang.org/x/text/encoding/charmap"
	_ "pgregory.net/rapid"
)
