# Four pipelines. With eoscli on the PATH, run: make -j2 -C examples
EOSCLI ?= eoscli
BUILD ?= build
UNITS := --units metric

all: pure binary gas cycles

# Fit a model to a fluid's saturation data, then tabulate it and plot it.
pure: $(BUILD)/table.csv $(BUILD)/fit.png

$(BUILD)/ethanol-pr.yaml: ethanol.csv | $(BUILD)
	$(EOSCLI) fit ethanol --eos pr:alpha=mathias-copeman --vary c1,c2,c3,shift --data $< -o $@

$(BUILD)/table.csv: $(BUILD)/ethanol-pr.yaml
	$(EOSCLI) vle ethanol --eos $< -T 0degC:200degC:21 $(UNITS) -o $@

$(BUILD)/fit.png: $(BUILD)/ethanol-pr.yaml ethanol.csv
	$(EOSCLI) compare ethanol --eos pr --eos $< --data ethanol.csv $(UNITS) --plot $@

# Fit a pair to a mixture's boiling points, draw its T-x-y diagram over them, and find its azeotrope.
binary: $(BUILD)/txy.png $(BUILD)/azeotrope.csv

$(BUILD)/ethanol-water.yaml: ethanol-water.csv | $(BUILD)
	$(EOSCLI) fit ethanol water --eos pr-fitted --vary g12,g21 --data $< -P 1atm -o $@

$(BUILD)/txy.png: $(BUILD)/ethanol-water.yaml ethanol-water.csv
	$(EOSCLI) compare ethanol water --eos $< --data ethanol-water.csv -P 1atm $(UNITS) --plot $@

$(BUILD)/azeotrope.csv: $(BUILD)/ethanol-water.yaml
	$(EOSCLI) binary ethanol water --eos $< -P 1atm --azeotropes $(UNITS) -o $@

# The temperature at which a natural gas first condenses, at each pipeline pressure; and its whole envelope.
gas: $(BUILD)/dew-points.csv $(BUILD)/envelope.png

$(BUILD)/boundary.csv: natural-gas.yaml | $(BUILD)
	$(EOSCLI) envelope $< --eos best -P 5bar:90bar:step=5 $(UNITS) -o $@

# The points at each pressure rise in temperature, so the last is the one to keep.
$(BUILD)/dew-points.csv: $(BUILD)/boundary.csv
	awk -F , 'NR > 1 && $$3 != P { print last } { P = $$3; last = $$0 } END { print last }' $< > $@

$(BUILD)/envelope.png: natural-gas.yaml | $(BUILD)
	$(EOSCLI) envelope $< --eos best $(UNITS) --plot $@ -o $(@:.png=.csv)

# A refrigeration cycle and a Rankine cycle, each with its chart.
cycles: $(BUILD)/refrigeration.png $(BUILD)/rankine.png

$(BUILD)/refrigeration.png $(BUILD)/rankine.png: $(BUILD)/%.png: cycles/%.sh | $(BUILD)
	cd $(BUILD) && EOSCLI="$(EOSCLI)" sh "$(CURDIR)/$<"

$(BUILD):
	mkdir -p $@

.PHONY: all pure binary gas cycles
