# Rebuilds the main tables and figures of the five papers. docs/papers.md sets them beside the papers' own.
# With eoscli on the PATH, run: make -j2 -C examples/papers
EOSCLI ?= eoscli
BUILD ?= build
PAPERS := roman yun neau checoni lago

include neau/fluids.mk checoni/fluids.mk

each_eos = $(addprefix --eos ,$(1))
built = $(addprefix $(BUILD)/,$(1))

all: $(PAPERS)
.PHONY: all $(PAPERS)

$(BUILD):
	mkdir -p $@

# ---- Román, Mulero and Cuadros (2004). Each picture holds one part, a to c, of all of Figs 1-3.
SIMPLE := argon ethane carbon-dioxide --reduced --tr-range 0.55:0.98
roman.a := vdw vdw:beta=0.5 vdw:beta=1 cs-vdw cs-vdw:beta=0.4
roman.b := rk:beta=0 rk rk:beta=1 cs-rk:beta=0 cs-rk
roman.c := dieterici dieterici:beta=1.4 cs-dieterici cs-dieterici:beta=0.3 cs-dieterici:beta=1.4

roman: $(call built,$(patsubst %,roman-figs1-3%.png,a b c) $(patsubst %,roman-beta-%.csv,P_sat rho_l dH_vap))

$(BUILD)/roman-figs1-3%.png: | $(BUILD)
	$(EOSCLI) compare $(SIMPLE) $(call each_eos,$(roman.$*)) --plot $@ -o $(@:.png=.csv)

$(BUILD)/roman-beta-%.csv: | $(BUILD)
	$(EOSCLI) fit $(SIMPLE) --eos vdw --vary beta --to $* --each -o $@

# ---- Yun, Shi and Shi (2000). The ranking is in the rows "mean".
CUBICS := srk pr martin patel-teja als

yun: $(call built,yun-ranking.csv $(CUBICS:%=yun-pi-%.csv))

$(BUILD)/yun-ranking.csv: | $(BUILD)
	$(EOSCLI) compare all $(call each_eos,vdw:beta=auto $(CUBICS)) -o $@

$(BUILD)/yun-pi-%.csv: | $(BUILD)
	$(EOSCLI) models $* --fluid hexane -o $@

# ---- Neau and others (2009)
GENERALIZED := neau/soave-omega.yaml neau/twu-omega.yaml
INDIVIDUAL := neau/soave-m.yaml neau/twu-lmn.yaml
FIGURE_8 := neau/soave-m.yaml neau/soave-gamma.yaml neau/twu-lmn.yaml
TWO_SETS := pentane hexane heptane cyclohexane benzene
WITH_DATA := methane pentane hexane heptane decane cyclohexane benzene acetone methanol ethanol water
neau_fluids = $(foreach name,$(1),$(neau.$(name)))
isobars.methane := -T 100:400:601 -P 5bar,50bar,200bar
isobars.hexane := -T 200:900:701 -P 5bar,50bar,250bar
isobars.methanol := $(isobars.hexane)

neau: $(call built,neau-tables4-6.csv neau-tables4-6-second-set.csv neau-eicosane.csv neau-fig8a.png neau-fig8b-d.png \
	$(foreach figs,figs1-3 figs4+6 figs5+7,$(patsubst %,neau-$(figs)-%.png,methane hexane methanol)))

$(BUILD)/neau-tables4-6.csv: neau/data.csv $(GENERALIZED) $(INDIVIDUAL) | $(BUILD)
	$(EOSCLI) compare $(call neau_fluids,$(WITH_DATA)) $(call each_eos,$(filter %.yaml,$^)) --data $< -o $@

$(BUILD)/neau-tables4-6-second-set.csv: neau/data.csv neau/twu-lmn-second.yaml | $(BUILD)
	$(EOSCLI) compare $(call neau_fluids,$(TWO_SETS)) --eos neau/twu-lmn-second.yaml --data $< -o $@

# Eicosane has no reference equation, so its models are only tabulated.
$(BUILD)/neau-eicosane.csv: $(GENERALIZED) $(INDIVIDUAL) | $(BUILD)
	$(EOSCLI) vle $(neau.eicosane) $(call each_eos,$^) -T 342:626:30 -o $@

$(BUILD)/neau-figs1-3-%.png: $(GENERALIZED) neau/boston-mathias.yaml $(INDIVIDUAL) | $(BUILD)
	$(EOSCLI) alpha $(neau.$*) $(call each_eos,$^) --tr 0.4:3:53 --plot $@ -o $(@:.png=.csv)

$(BUILD)/neau-figs4+6-%.png: $(GENERALIZED) neau/boston-mathias.yaml | $(BUILD)
	$(EOSCLI) state $(neau.$*) $(call each_eos,$^) $(isobars.$*) --units bar --quiet --plot $@ -o $(@:.png=.csv)

$(BUILD)/neau-figs5+7-%.png: $(INDIVIDUAL) | $(BUILD)
	$(EOSCLI) state $(neau.$*) $(call each_eos,$^) $(isobars.$*) --units bar --quiet --plot $@ -o $(@:.png=.csv)

$(BUILD)/neau-fig8a.png: $(FIGURE_8) | $(BUILD)
	$(EOSCLI) alpha $(neau.methanol) $(call each_eos,$^) --tr 0.4:2:33 --plot $@ -o $(@:.png=.csv)

$(BUILD)/neau-fig8b-d.png: neau/data.csv $(FIGURE_8) | $(BUILD)
	$(EOSCLI) compare $(neau.methanol) $(call each_eos,$(FIGURE_8)) --data $< --points --plot $@ -o $(@:.png=.csv)

# ---- Checoni, Francesconi and Ravagnani (2011). The fits use the constants of the data's own source.
CHECONI := $(foreach fluid,$(CHECONI_TABLE_2),$(firstword $(subst :, ,$(fluid))))

checoni: $(call built,checoni-table2-published.csv checoni-table2-fitted.csv)

$(BUILD)/checoni-table2-published.csv: checoni/data.csv | $(BUILD)
	$(EOSCLI) compare $(CHECONI_TABLE_2) --eos guggenheim-dieterici --data $< -o $@

$(BUILD)/%-mathias-copeman.yaml: checoni/data.csv | $(BUILD)
	$(EOSCLI) fit $(CHECONI) --eos $*:alpha=mathias-copeman --vary c1,c2,c3 --to P_sat --each --data $< --quiet -o $@

$(BUILD)/checoni-table2-fitted.csv: checoni/data.csv $(call built,srk-mathias-copeman.yaml pr-mathias-copeman.yaml)
	$(EOSCLI) compare $(CHECONI) $(call each_eos,guggenheim-dieterici-refit $(filter %.yaml,$^)) --data $< -o $@

# ---- Lago, López-Martín, Garzón and Vega (1994)
LAGO := ethane carbon-dioxide benzene
table2.ethane := 100,120,150,180,210,230,240
table2.carbon-dioxide := 225.34,236.61,247.87,259.14,270.41
table2.benzene := 326.12,344.49,362.84,381.24,413.4,445.78

lago: $(call built,$(LAGO:%=lago-table2-%.csv) $(LAGO:%=lago-figs6-8-%.png) lago-figs1-4.png lago-fig5.png \
	lago-one-point.csv)

$(BUILD)/lago-table2-%.csv: lago/published.yaml | $(BUILD)
	$(EOSCLI) vle $* --eos $< -T $(table2.$*) --units mol/L,MPa -o $@

$(BUILD)/lago-figs6-8-%.png: lago/published.yaml | $(BUILD)
	$(EOSCLI) compare $* --eos $< --eos kihara --units mol/L,MPa --plot $@ -o $(@:.png=.csv)

$(BUILD)/lago-fig5.png: lago/published.yaml | $(BUILD)
	$(EOSCLI) compare ethane --eos $<:elongation=0.5 --units mol/L,MPa --plot $@ -o $(@:.png=.csv)

$(BUILD)/lago-figs1-4.png: | $(BUILD)
	$(EOSCLI) vle $(patsubst %,--eos kihara:elongation=%,0.2 0.3 0.4 0.5 0.6 0.8 1) --tr 0.35:1:27 --with molecular \
		--plot $@ -o $(@:.png=.csv)

$(BUILD)/lago-one-point.csv: lago/one-point.csv lago/published.yaml | $(BUILD)
	$(EOSCLI) fit $(LAGO) --eos lago/published.yaml --vary epsilon_k,sigma_angstrom --each --data $< -o $@
