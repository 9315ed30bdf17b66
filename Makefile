# Each target installs what it needs on Debian 12 or 13.
export QT_QPA_PLATFORM ?= offscreen
BIN := .venv/bin
RUN := $(BIN)/python -I scripts/run.py

.PHONY: demo test lint bench accuracy translations docs pictures examples pin tools zip test-qgis340

demo:
	@bash scripts/setup.sh run
	/usr/bin/python3 -I scripts/run.py scripts.demo --rover $(ROVER) --base $(BASE)

test: lint
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto --maxprocesses 4 --dist loadfile

lint: tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	bash scripts/typecheck.sh
	$(RUN) scripts.portability
	$(BIN)/bandit -q -r __init__.py core plugin processing ui
	$(BIN)/python -I scripts/translations.py check

test-qgis340:
	bash scripts/debian13.sh make test demo

zip:
	python3 -I scripts/package.py

bench: tools
	$(RUN) benchmarks.speed $(ONLY)
ifndef ONLY
	$(RUN) benchmarks.startup
	$(RUN) benchmarks.dock
endif

accuracy: tools
	for name in accuracy accuracy_boreholes accuracy_squares levelling; do \
	  $(RUN) benchmarks.$$name || exit; done

docs: tools
	$(RUN) scripts.reference

# Each generator in the folder of that name.
pictures examples: tools
	for file in scripts/$@/[a-z]*.py; do $(RUN) scripts.$@.$$(basename $$file .py) || exit; done

pin: tools
	MAGSURVEY_PIN=1 $(BIN)/pytest -q tests/processing -k "as_released or runs_with_defaults"

translations: tools
	$(BIN)/python -I scripts/translations.py update

tools:
	@bash scripts/setup.sh test
