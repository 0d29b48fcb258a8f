GO ?= go
TOOLS := $(CURDIR)/.tools
LINT_VERSION := v2.15.0
GORELEASER_VERSION := v2.17.0
GOJQ_VERSION := v0.12.20
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint
GORELEASER := $(TOOLS)/goreleaser-$(GORELEASER_VERSION)/goreleaser
JQ := $(TOOLS)/gojq-$(GOJQ_VERSION)/jq
NPM_TOOLS := .ci/node_modules/.bin

# -buildvcs=auto records the version of the checkout, even where GOFLAGS turns that off.
BUILD_FLAGS := -trimpath -buildvcs=auto

.PHONY: build install test race lint cross fuzz bench docs figures atlas dist clean

build:
	CGO_ENABLED=0 $(GO) build $(BUILD_FLAGS) -o bin/hydroeval ./cmd/hydroeval

install:
	CGO_ENABLED=0 $(GO) install $(BUILD_FLAGS) ./cmd/hydroeval

test: $(JQ)
	PATH="$(dir $(JQ)):$$PATH" $(GO) test ./...
	@command -v chromium > /dev/null || echo "Skipped the tests of the report in a browser, as there is no chromium on the PATH."

# The packages that start goroutines, and quick tests of the whole command that use several jobs.
# The race detector needs a C compiler.
RACE_PACKAGES := $(addprefix ./internal/, \
	parallel batch memory skill io/delimited io/netcdf io/parquet) ./internal/command/...
RACE_TESTS := TestOutputDoesNotDependOnJobsOrOrder|TestAComparisonDoesNotDependOnJobs|TestCases/^(batches|binary|skill|stations)$$
race: export CGO_ENABLED = 1
race: export GORACE = atexit_sleep_ms=0
race:
	$(GO) test -race $(RACE_PACKAGES)
	$(GO) test -race ./cmd/hydroeval -run '$(RACE_TESTS)'

lint: $(LINT) $(NPM_TOOLS)
	$(LINT) run ./...
	$(NPM_TOOLS)/eslint --config .ci/eslint.config.js internal .ci/*.js
	$(NPM_TOOLS)/tsc --project .ci
	node .ci/ruff.js $$(find internal testdata -name '*.py')
	$(NPM_TOOLS)/pyright --project .ci

cross:
	CGO_ENABLED=0 GOOS=windows GOARCH=amd64 $(GO) build -o /dev/null ./cmd/hydroeval
	CGO_ENABLED=0 GOOS=darwin GOARCH=arm64 $(GO) build -o /dev/null ./cmd/hydroeval

FUZZ_TIME ?= 2m
FUZZ_TARGETS ?= io/delimited:FuzzNumber io/delimited:FuzzTime io/delimited:FuzzReader \
	io/netcdf:FuzzClassic io/netcdf:FuzzHDF5 io/models:FuzzModels table:FuzzUnitInName
fuzz:
	for target in $(FUZZ_TARGETS); do \
		$(GO) test ./internal/$${target%:*} -run '^$$' -fuzz "^$${target#*:}$$" -fuzztime $(FUZZ_TIME) -fuzzminimizetime 10x || exit; \
	done

# make bench AGAINST=path compares with an older binary, in place of the scripts in R and Python.
bench: build
	$(GO) run ./internal/bench -binary bin/hydroeval -data build/bench $(if $(AGAINST),-against $(AGAINST))

docs: $(JQ)
	PATH="$(dir $(JQ)):$$PATH" $(GO) test ./cmd/hydroeval -run 'TestGeneratedDocs|TestDocExamples' -update

figures: build
	sh docs/figures/draw.sh bin/hydroeval docs/figures

# The coasts and borders of the maps. The result is committed, so a build needs no npm.
ATLAS_VERSION := 2.0.2
atlas:
	mkdir -p build/atlas
	cd build/atlas && npm pack --silent world-atlas@$(ATLAS_VERSION) && tar -xzf world-atlas-$(ATLAS_VERSION).tgz
	$(GO) run ./internal/atlas/pack < build/atlas/package/countries-50m.json > build/atlas/world.bin.gz
	mv build/atlas/world.bin.gz internal/atlas/

# The last tag and the commits since, or else the commit.
VERSION ?= $(patsubst v%,%,$(shell git describe --tags --dirty 2>/dev/null || echo 0.0.0-g$$(git describe --always --dirty)))
dist: $(GORELEASER)
	VERSION=$(VERSION) $(GORELEASER) release --snapshot --clean

clean:
	rm -rf bin build dist

# The tools are installed at pinned versions, outside go.mod.
$(LINT):
	GOBIN=$(@D) $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(NPM_TOOLS): .ci/package-lock.json
	cd .ci && npm ci --ignore-scripts --no-audit --no-fund
	touch $@

$(GORELEASER):
	GOBIN=$(@D) $(GO) install github.com/goreleaser/goreleaser/v2@$(GORELEASER_VERSION)

# The recipes in the docs use jq, and run as tests.
$(JQ):
	GOBIN=$(@D) $(GO) install github.com/itchyny/gojq/cmd/gojq@$(GOJQ_VERSION)
	mv $(@D)/gojq $@
