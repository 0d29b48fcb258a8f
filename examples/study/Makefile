# A small large-sample study. Run it with: make -j
HYDROEVAL ?= hydroeval
GATE ?= nse > 0 && abs(pbias) < 25
OPTIONS := --start-month 10 -m nse,kge_2009,pbias

GAUGES := 2000 2002 2004 2006 2008 2010
DATA := $(GAUGES:%=out/data/%.csv)
SCORES := $(GAUGES:%=out/scores/%.csv)
PLOTS := $(GAUGES:%=out/plots/%.png)

all: out/scores.csv out/summary.md out/polar.pdf out/gate.ok $(PLOTS)

# Stands in for the model: each "gauge" is two years of the sample data.
out/data/%.csv: ../../testdata/daily.csv | out/data
	awk -F, -v OFS=, -v year=$* 'NR == 1 || $$1 + 0 == year || $$1 + 0 == year + 1 { print $$1, $$2, $$3 }' $< > $@

# hydroeval writes a target whole or not at all, so an interrupted make can simply be run again.
out/scores/%.csv out/plots/%.png: out/data/%.csv | out/scores out/plots
	$(HYDROEVAL) stats $< $(OPTIONS) -o out/scores/$*.csv --plot out/plots/$*.png --title $*

# The columns depend on the flags alone, so the files stack.
out/scores.csv: $(SCORES)
	awk 'NR == 1 || FNR > 1' $^ > $@

out/summary.md: $(DATA)
	$(HYDROEVAL) stats $^ $(OPTIONS) --summary -o $@

out/polar.pdf: $(DATA)
	$(HYDROEVAL) polar $^ -o $@

# A failed gate exits with 3 after writing its results, so a stamp records that it held.
# The stamp holds the gate's text, so that another GATE is tested anew.
export GATE
ifneq ($(GATE),$(shell cat out/gate.ok 2>/dev/null))
.PHONY: out/gate.ok
endif
out/gate.ok: $(DATA)
	rm -f $@
	$(HYDROEVAL) stats $^ $(OPTIONS) --require "$$GATE" -o /dev/null
	printf '%s\n' "$$GATE" > $@

out/data out/scores out/plots:
	mkdir -p $@

clean:
	rm -rf out

.PHONY: all clean
.DELETE_ON_ERROR:
