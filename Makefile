# Go's usual place is not on the PATH of sudo or of a new account.
GO ?= $(if $(shell command -v go),go,$(or $(wildcard /usr/local/go/bin/go),$(error Go is not installed: see https://go.dev/dl)))
BINARY := se280$(shell $(GO) env GOEXE)
export CGO_ENABLED := 0
# With the paths left out, builds, tests and packages share one build cache.
export GOFLAGS := $(shell $(GO) env GOFLAGS) -trimpath

PREFIX ?= /usr/local
# Empty with no tag, or no repository of our own: cmd/se280/version.go then decides.
TAG := $(shell test -e .git && git describe --tags --match 'v[0-9]*' --dirty 2>/dev/null)
PACKAGE := $(GO) run ./packaging -tag '$(TAG)'

# Pinned tools, fetched as Go modules the first time they are used.
# Go's cache of results would not notice that firmware or a tool has been installed.
TEST := $(GO) run gotest.tools/gotestsum@v1.13.0 --format pkgname -- -count=1
LINT := $(GO) run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

.PHONY: build run test test-long race fuzz lint generated bench install uninstall dist clean

build:
	@scripts/need.sh $(if $(filter run,$(MAKECMDGOALS)),run,build)
	$(GO) build $(if $(TAG),-ldflags '-X main.described=$(TAG)') -o $(BINARY) ./cmd/se280

run: build
	./$(BINARY) $(ARGS)

# Ends with the tests that were skipped, and why.
test:
	@scripts/need.sh test
	$(TEST) ./...

test-long:
	@scripts/need.sh test
	SE280_LONG=1 $(TEST) -timeout 2h ./...

# The packages that use goroutines.
CONCURRENT := ./frontend/internal/app ./frontend/internal/capture ./internal/debugger/shell \
	./internal/headless ./internal/testrun ./internal/watch ./internal/zrcp
race:
	@scripts/need.sh race
	CGO_ENABLED=1 $(TEST) -race $(CONCURRENT)

FUZZTIME ?= 2m
fuzz:
	GO=$(GO) scripts/fuzz.sh $(FUZZTIME)

lint:
	@unformatted=$$("$$($(GO) env GOROOT)/bin/gofmt" -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(GO) mod tidy -diff
	$(LINT) run

# Fails if go generate changes anything.
generated:
	@scripts/need.sh generate
	GO=$(GO) scripts/generated.sh

bench: build
	@scripts/need.sh bench
	$(GO) run ./bench

install uninstall:
	@scripts/need.sh build
	$(PACKAGE) -destdir '$(DESTDIR)' -prefix '$(PREFIX)' $@

# make dist TARGETS=linux/amd64 builds for fewer systems than all.
dist:
	@scripts/need.sh build
	$(PACKAGE) -o dist dist $(TARGETS)

clean:
	rm -rf $(BINARY) dist
