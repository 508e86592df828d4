# A pipeline: fit a model to a table of data, then tabulate it and plot it.
# With eoscli on the PATH, run: make -j2 -C examples
EOSCLI ?= eoscli
BUILD ?= build
UNITS := --units degC,bar,kg/m3,kJ/kg

all: $(BUILD)/table.csv $(BUILD)/fit.png

$(BUILD)/ethanol-pr.yaml: ethanol.csv | $(BUILD)
	$(EOSCLI) fit ethanol --eos pr:alpha=mathias-copeman --vary c1,c2,c3,shift --data $< -o $@

$(BUILD)/table.csv: $(BUILD)/ethanol-pr.yaml
	$(EOSCLI) vle ethanol --eos $< -T 0degC:200degC:21 $(UNITS) -o $@

$(BUILD)/fit.png: $(BUILD)/ethanol-pr.yaml ethanol.csv
	$(EOSCLI) compare ethanol --eos pr --eos $< --data ethanol.csv $(UNITS) --plot $@

$(BUILD):
	mkdir -p $@

.PHONY: all
