"""The work on one anomaly, from the drag that starts it to the saved pick."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....core.depth.picks import Pick
from ....core.errors import MagSurveyError
from ....core.language import tr
from ...connections import Soon
from ...ground.backdrop import Backdrop
from ...state import Saved
from ...widgets.status import StatusLine
from ...worker import Worker
from ..gestures import Handle
from ..scene import Sketch
from ..source import Source
from . import sketches, words
from .panel import DepthPanel
from .window import Window
from .words import FIT

if TYPE_CHECKING:
    from ....core.depth.fit import BodyFit
    from .findings import Findings

# A fit is slow enough to be felt, so it waits until the handles are still.
_FIT_DELAY_MS = 150


class DepthTool(QObject):
    """Measures again whenever the window, the readings or the conditions change."""

    changed = pyqtSignal()
    edited = pyqtSignal(QgsVectorLayer)

    def __init__(
        self, source: Source, backdrop: Backdrop, worker: Worker, status: StatusLine
    ) -> None:
        super().__init__(source)
        self._source, self._backdrop, self._worker, self._status = source, backdrop, worker, status
        self.panel = panel = DepthPanel()
        self.window: Window | None = None
        self.findings: Findings | None = None
        self.fit: BodyFit | None = None
        self._found_fit: BodyFit | None = None
        self._subject: tuple[object, ...] = ()
        self._method = self._problem = ""
        self._is_stale = False
        self._fit_soon = Soon(self, self._start_fit, _FIT_DELAY_MS)
        source.curves_changed.connect(self._curves_changed)
        panel.method_chosen.connect(self._choose_method)
        panel.body.currentIndexChanged.connect(self._start)
        panel.conditions.changed.connect(self._start)
        panel.parameters.edited.connect(self._change_body)
        panel.save.clicked.connect(self._save)
        panel.dismiss.clicked.connect(self.clear)

    @property
    def method(self) -> str:
        """The method in view: the user's choice where it applies, or else the likeliest."""
        if self.findings is None:
            return ""
        is_possible = self._method == FIT or self._method in self.findings.constructions
        return self._method if is_possible else self.findings.likeliest_method

    @property
    def picks(self) -> dict[str, Pick]:
        """Each method's answer."""
        return {} if self.findings is None else self.findings.picks(self.fit)

    @property
    def pick(self) -> Pick | None:
        """The answer in view."""
        return self.picks.get(self.method)

    def sketch(self) -> Sketch | None:
        """What to draw."""
        if self.window is None:
            return None
        sketch = Sketch(self.window.channel, self.window.ends_m, self.window.baseline)
        if self.findings is not None and self.method != FIT:
            return sketches.with_construction(sketch, self.findings.constructions[self.method])
        return sketch if self.fit is None else sketches.with_fit(sketch, self.fit)

    def measure(self, channel: str, start_m: float, end_m: float) -> None:
        """Start on the anomaly between two distances."""
        self._forget()
        self.window, self._subject = Window(channel, (start_m, end_m)), self._source.subject
        self._status.say("")
        self._start()

    def move_handle(self, handle: Handle, along_m: float, value: float) -> None:
        """Follow a handle that is dragged to a place on the plot."""
        window, sketch = self.window, self.sketch()
        if window is None or sketch is None:
            return
        if handle.kind == "edge":
            ends_m = _with(window.ends_m, handle.index, along_m)
            if ends_m[0] < ends_m[1]:
                self.window = Window(window.channel, ends_m)
                self._start()
        elif handle.kind == "baseline" and sketch.baseline is not None:
            self.window = replace(window, baseline=_with(sketch.baseline, handle.index, value))
            self._start()
        elif self.findings is not None and handle.index < len(sketch.marks):
            marks_m = [mark[0] for mark in sketch.marks]
            # A mark may not pass its partner, or the two would change places under the mouse.
            partner_m = marks_m[handle.index ^ 1]
            if (along_m - partner_m) * (marks_m[handle.index] - partner_m) > 0:
                marks_m[handle.index] = along_m
                self.findings = self.findings.measured(self.method, marks_m)
                self._show()

    def clear(self) -> None:
        """Leave the anomaly."""
        self._forget()
        self.window = None
        self._show()

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        choices = {"body": self.panel.body.currentData(), "method": self._method}
        return {**choices, **self.panel.conditions.state()}

    def restore(self, saved: Saved) -> None:
        """Take saved choices."""
        self.clear()
        self._method = saved.get("method", "")
        self.panel.body.setCurrentIndex(max(self.panel.body.findData(saved.get("body", "")), 0))
        self.panel.conditions.restore(saved)

    def _forget(self) -> None:
        self._worker.cancel("depths", "fit")
        self._fit_soon.stop()
        self.findings = self.fit = self._found_fit = None
        self._problem, self._is_stale = "", False

    def _curves_changed(self) -> None:
        scene = self._source.scene
        if self.window is None:
            return
        keys = [] if scene is None else [curve.key for curve in scene.curves]
        if (
            scene is None
            or self._source.subject != self._subject
            or self.window.channel not in keys
        ):
            self.clear()
        elif self.findings is None or not self.window.holds(scene, self.findings.window):
            self._start()

    def _start(self, *_signal_arguments: object) -> None:
        scene, window = self._source.scene, self.window
        if scene is None or window is None:
            return
        self._worker.cancel("fit")
        self._fit_soon.stop()
        # During a drag, the running measurement is let finish so that the plot keeps up.
        self._is_stale = self._worker.is_running("depths")
        if not self._is_stale:
            try:
                curve, profile = window.curve(scene), window.profile(scene)
                setting = self.panel.conditions.setting(scene.track.route.frame, curve.facts)
            except MagSurveyError as error:
                self._fail(str(error))
                return
            work = partial(_findings, profile, self.panel.kind, setting, window.baseline)
            self._worker.start("depths", work, self._take, self._fail)
        self._show()

    def _take(self, findings: Findings) -> None:
        self.findings, self._problem = findings, ""
        if self.method != FIT:
            self.fit = self._found_fit = None
        if self._is_stale:
            self._start()
        else:
            self._fit_soon.request()
            self._show()

    def _fail(self, problem: str) -> None:
        was_stale = self._is_stale
        self._forget()
        self._problem = problem
        self._show()
        if was_stale:
            self._start()

    def _start_fit(self) -> None:
        if self.findings is not None:
            work = partial(self.findings.best_fit, self.panel.kind)
            self._worker.start("fit", work, self._take_fit, self._lack_fit)

    def _take_fit(self, fit: BodyFit | None) -> None:
        self.fit = self._found_fit = fit
        self._show()

    def _lack_fit(self, problem: str) -> None:
        self._status.complain(problem)
        self._take_fit(None)

    def _choose_method(self, method: str) -> None:
        self._method = method
        self._show()

    def _change_body(self, name: str, value: float) -> None:
        if self.fit is not None:
            self.fit = self.fit.changed(**{name: value})
            self._show()

    def _show(self) -> None:
        panel, pick, scene = self.panel, self.pick, self._source.scene
        is_busy = self._worker.is_running("depths", "fit") or self._fit_soon.isActive()
        panel.show_picks(self.picks, self.method, FIT if is_busy else "")
        # What is in view is out of date while its successor is being worked out.
        if self._worker.is_running("depths") or (is_busy and self.method == FIT):
            panel.save.setEnabled(False)
        panel.parameters.setVisible(self.method == FIT and self.fit is not None)
        if self.fit is not None and self._found_fit is not None:
            panel.parameters.show_fit(self.fit, self._found_fit)
        if pick is None or scene is None or self.findings is None:
            panel.say(self._problem, "")
        else:
            basis = words.assumptions(pick, self.findings.setting, scene.track.route.frame)
            others = words.alternatives(self.findings.alternatives())
            panel.say(words.doubts(pick), f"{others} {basis}".strip())
        panel.setVisible(self.window is not None)
        self.changed.emit()

    def _save(self) -> None:
        from .saving import save_pick

        pick, scene = self.pick, self._source.scene
        if pick is None or scene is None:
            return
        try:
            layer = save_pick(self._backdrop.boxes["picks"], pick, scene.track.route.frame)
        except MagSurveyError as error:
            self._status.complain(str(error))
            return
        done = tr("Added a pick at {depth} to {layer}. Save the layer's edits to keep it.")
        if layer.providerType() == "memory":
            done = tr(
                "Added a pick at {depth} to {layer}, a scratch layer: make it permanent to keep it."
            )
        self._status.say(done.format(depth=words.depth_words(pick)[0], layer=layer.name()))
        self.edited.emit(layer)
        self.clear()


def _findings(*arguments: Any) -> Findings:
    # Imported on the worker's thread: scipy takes a second to load, and may be missing.
    from .findings import Findings

    return Findings.of(*arguments)


def _with(pair: tuple[float, float], index: int, value: float) -> tuple[float, float]:
    return (value, pair[1]) if index == 0 else (pair[0], value)
