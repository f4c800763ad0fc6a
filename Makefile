DATA ?= ../shared/data
GO ?= go
PYTHON ?= python3

.PHONY: build test test-accuracy golden apidiff test-race test-python test-consumers test-service lint lint-go lint-python cross fuzz bench crossval model

build:
	$(GO) build -trimpath -o siang ./cmd/siang

test:
	$(GO) test ./...

# Trains on four fifths of Wiktionary, and holds the score of the rest.
test-accuracy:
	SIANG_DATA=$(abspath $(DATA)) $(GO) test ./cmd/siang -run WiktionaryFold -v

# Rewrites the golden annotation and the output that the manual shows.
golden:
	$(GO) test ./cmd/siang -run 'TestGoldenAnnotation|TestManual' -update

RELEASE = b59c541
apidiff:
	GO=$(GO) tools/apidiff.sh $(RELEASE)

test-race:
	$(GO) test -race . ./cmd/siang

test-python:
	$(PYTHON) -m pytest python

# Needs the programs in tools/consumers/requirements.txt.
test-consumers:
	SIANG_DATA=$(abspath $(DATA)) $(PYTHON) -m pytest tools/consumers

# The official OpenAI client and Chromium, against siang serve.
test-service:
	$(PYTHON) -m pytest cmd/siang/internal/service/clients

lint: lint-go lint-python

lint-go:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(GO) tool -modfile=tools/staticcheck.mod staticcheck ./...

# Needs the tools in tools/requirements.txt.
lint-python:
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

cross:
	for target in darwin/arm64 darwin/amd64 windows/amd64 linux/arm64; do \
		CGO_ENABLED=0 GOOS=$${target%/*} GOARCH=$${target#*/} $(GO) build -o /dev/null ./cmd/siang || exit 1; \
	done

FUZZTIME ?= 3m
fuzz:
	grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z0-9]*' . | while IFS=': ' read -r file _ name; do \
		$(GO) test "$$(dirname "$$file")" -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1s || exit 1; \
	done

# Needs the network once. CROSSVALFLAGS=-quick runs only the paper's method.
crossval:
	$(GO) run ./cmd/internal/crossval $(if $(BASE_URL),-base-url $(BASE_URL)) $(CROSSVALFLAGS)

bench:
	$(PYTHON) -m bench --data $(DATA) $(BENCHFLAGS)

# Each model is trained with those before it built in, so the program is compiled afresh for each.
MODELS = $(GO) run ./cmd/internal/models

model:
	for name in $$($(MODELS) -list); do $(MODELS) -data $(DATA) $$name || exit 1; done

model-%:
	$(MODELS) -data $(DATA) $*
