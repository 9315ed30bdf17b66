# Each target installs what it needs on Debian 12 or 13.
export QT_QPA_PLATFORM ?= offscreen
BIN := .venv/bin
RUN := $(BIN)/python -I scripts/run.py

.PHONY: demo test lint bench translations tools zip test-qgis340

demo:
	@bash scripts/setup.sh run
	/usr/bin/python3 -I scripts/run.py scripts.demo --rover $(ROVER) --base $(BASE)

test: lint
	$(BIN)/pytest -q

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

translations: tools
	$(BIN)/python -I scripts/translations.py update

tools:
	@bash scripts/setup.sh test
