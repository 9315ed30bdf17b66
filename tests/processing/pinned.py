"""The released interface, in interface.json. ``make pin`` adds what is new and removes nothing."""

import json
import os
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import QVariant

PATH = Path(__file__).with_name("interface.json")
_KINDS = {
    QVariant.Double: "real",
    QVariant.Int: "whole",
    QVariant.LongLong: "whole",
    QVariant.String: "text",
    QVariant.Bool: "boolean",
}


def _is_needed(parameter):
    optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return not optional and parameter.defaultValue() is None


def parameters_of(algorithm):
    """One fact for each parameter, option and result."""
    facts = {f"result {output.name()}": output.type() for output in algorithm.outputDefinitions()}
    for parameter in algorithm.parameterDefinitions():
        key, default = parameter.name(), parameter.defaultValue()
        facts[key] = parameter.type() + " (required)" * _is_needed(parameter)
        if default is not None and not parameter.isDestination():
            facts[key] += f" = {default:g}" if isinstance(default, float) else f" = {default}"
        if parameter.type() == "enum":
            facts.update({f"{key} {at}": text for at, text in enumerate(parameter.options())})
    return facts


def fields_of(results):
    """One fact for each field of each output layer."""
    return {
        f"{key}.{field.name()}": _KINDS.get(field.type(), "time")
        for key, layer in results.items()
        if hasattr(layer, "fields")
        for field in layer.fields()
    }


def load():
    return json.loads(PATH.read_text(encoding="utf-8"))


def check(name, part, facts):
    """Fail if a pinned fact has changed or gone, or a new one is not pinned yet."""
    everything = load()
    is_released = part in everything.get(name, {})
    pinned = everything.setdefault(name, {}).setdefault(part, {})
    broken = {
        key: (was, facts.get(key))
        for key, was in pinned.items()
        if facts.get(key) != was and not (was.endswith("(required)") and key in facts)
    }
    assert not broken, "this change would break users' models and scripts"
    new = {key: fact for key, fact in facts.items() if key not in pinned}
    assert not (is_released and any("(required)" in fact for fact in new.values())), new
    if os.environ.get("MAGSURVEY_PIN"):
        pinned.update(new)
        text = json.dumps(dict(sorted(everything.items())), indent=1, ensure_ascii=False)
        PATH.write_text(text + "\n", encoding="utf-8")
    else:
        assert not new, "run 'make pin' to release these"
