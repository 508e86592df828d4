# Each target first sets up what it needs in .venv, so only Python 3.11+ and make are required.
PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# The scripts run a process for each core, so BLAS needs no threads.
SCRIPT := OPENBLAS_NUM_THREADS=1 $(BIN)/python fluids/scripts
ARGS ?= vle methane

.PHONY: run install test bench papers validate fluids groups parameters pr-fitted pairs coolprop-pairs clean

run: install
	@$(BIN)/eoscli $(ARGS)

install: .venv/plot.installed

test: .venv/test.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -q -n auto

# Times a wheel's installation with its bytecode compiled, as users have it.
bench:
	test -d .venv-bench || $(PYTHON) -m venv .venv-bench
	.venv-bench/bin/python -m pip install --quiet --disable-pip-version-check ".[peers]"
	.venv-bench/bin/python tests/benchmark/run.py

papers: install
	$(MAKE) -j2 -C examples/papers EOSCLI="$(CURDIR)/$(BIN)/eoscli"

validate: .venv/peers.installed
	$(SCRIPT)/validate.py

# The next four rewrite bundled files, and each builds on the one before it.
fluids: .venv/peers.installed
	$(SCRIPT)/write_equations.py
	$(SCRIPT)/write_fluids.py
	$(SCRIPT)/write_handbook.py
	$(SCRIPT)/write_extended.py
	$(SCRIPT)/write_blends.py
	$(SCRIPT)/write_reference_pairs.py
	$(SCRIPT)/write_gerg.py
	PYTHONPATH=fluids/scripts $(BIN)/python examples/papers/regenerate_data.py

groups: .venv/peers.installed
	$(SCRIPT)/write_groups.py

parameters: pr-fitted .venv/peers.installed
	$(SCRIPT)/fit_fluids.py soft
	$(SCRIPT)/fit_fluids.py pc-saft
	$(SCRIPT)/fit_fluids.py best
	$(SCRIPT)/validate.py --write

pairs: .venv/peers.installed
	$(SCRIPT)/fit_predictive.py
	$(SCRIPT)/write_cubic_pairs.py
	$(SCRIPT)/write_chemsep.py
	$(SCRIPT)/measure_pairs.py

# The fits that `make pairs` starts from. They take long, and change only with CoolProp or a cubic's parameters.
coolprop-pairs: .venv/peers.installed
	$(SCRIPT)/fit_coolprop_pairs.py

pr-fitted: install
	$(SCRIPT)/fit_fluids.py pr-fitted

clean:
	rm -rf .cache .venv .venv-bench .mypy_cache .ruff_cache .pytest_cache .hypothesis examples/build examples/papers/build

$(BIN)/python:
	$(PYTHON) -m venv .venv

# One stamp for each extra of pyproject.toml
.venv/%.installed: pyproject.toml | $(BIN)/python
	@echo "Installing eoscli[$*] in .venv" >&2
	@$(PIP) --editable ".[$*]" >&2
	@$(BIN)/python -m compileall -q eoscli
	@touch $@
