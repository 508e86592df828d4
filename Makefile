# Each target first sets up what it needs in .venv, so only Python 3.11+ and make are required.
PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
ARGS ?= vle methane

.PHONY: run install test bench papers fluids pr-fitted clean

run: install
	@$(BIN)/eoscli $(ARGS)

install: .venv/plot.installed

test: .venv/test.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pytest -q -n auto

# Times a wheel's installation with its bytecode compiled, as users have it.
bench:
	test -d .venv-bench || $(PYTHON) -m venv .venv-bench
	.venv-bench/bin/python -m pip install --quiet --disable-pip-version-check ".[peers]"
	.venv-bench/bin/python tests/benchmark/run.py

papers: install
	$(MAKE) -j2 -C examples/papers EOSCLI="$(CURDIR)/$(BIN)/eoscli"

fluids: .venv/peers.installed
	$(BIN)/python fluids/regenerate.py
	PYTHONPATH=fluids $(BIN)/python examples/papers/regenerate_data.py

pr-fitted: install
	$(BIN)/eoscli fit all --eos pr:alpha=twu --vary L,M,N,shift --each --weights P_sat=2 --prefer-consistent \
		-o eoscli/models/bundled/pr-fitted.yaml > /dev/null

clean:
	rm -rf .venv .venv-bench .mypy_cache .ruff_cache .pytest_cache .hypothesis examples/build examples/papers/build

$(BIN)/python:
	$(PYTHON) -m venv .venv

# One stamp for each extra of pyproject.toml
.venv/%.installed: pyproject.toml | $(BIN)/python
	@echo "Installing eoscli[$*] in .venv" >&2
	@$(PIP) --editable ".[$*]" >&2
	@$(BIN)/python -m compileall -q eoscli
	@touch $@
