DATA ?= ../shared/data
GO ?= go
PYTHON ?= python3

.PHONY: build test lint lint-go lint-python
build:
	$(GO) build -trimpath -o siang ./cmd/siang

test:
	$(GO) test ./...

lint: lint-go lint-python

lint-go:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(GO) tool -modfile=tools/staticcheck.mod staticcheck ./...
