# Each target installs what it needs on Debian 12 or 13.
export QT_QPA_PLATFORM ?= offscreen
BIN := .venv/bin

.PHONY: test lint

test: lint
	$(BIN)/pytest -q

lint:
	@bash scripts/setup.sh test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	bash scripts/typecheck.sh
	$(BIN)/bandit -q -r __init__.py core plugin processing $(wildcard ui)
