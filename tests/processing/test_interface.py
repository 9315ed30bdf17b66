"""Ids, parameters and options that users' models rely on. Fields are pinned where each is run."""

import re

from magsurvey.plugin.about import ROOT
from magsurvey.scripts import reference
from magsurvey.tests.processing import pinned


def test_no_released_algorithm_or_model_is_gone(provider):
    assert set(pinned.load()) <= {algorithm.name() for algorithm in provider.algorithms()}


def test_parameters_options_and_results_are_as_released(provider):
    for algorithm in provider.algorithms():
        pinned.check(algorithm.name(), "parameters", pinned.parameters_of(algorithm))


def test_reference_is_current(provider):
    is_current = reference.PATH.read_text(encoding="utf-8") == reference.reference()
    assert is_current, "run 'make docs'"


def test_links_in_the_manual_lead_somewhere():
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
