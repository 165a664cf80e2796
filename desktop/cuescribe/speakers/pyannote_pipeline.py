"""Who speaks when according to pyannote.audio, which is an optional extra."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from cuescribe.audio.levelling import SPEECH_RATE, speech_samples
from cuescribe.audio.timeline import Timeline
from cuescribe.errors import CancelledError, CuescribeError, reason
from cuescribe.messages import tr
from cuescribe.recognition import runtime  # noqa: F401  (pyannote loads ONNX Runtime: silence it first)
from cuescribe.transcript.segment import Segment
from cuescribe.transcript.turns import Turn, turns_of

DEFAULT_PIPELINE = "pyannote/speaker-diarization-community-1"
_STEPS = {"segmentation": (0.0, 0.2), "embeddings": (0.2, 0.8)}  # where each starts, and its share
_BLOCK_SECONDS = 60


def pyannote_turns(
    timeline: Timeline, source: str, count: int | None, report: Callable[[float], None]
) -> tuple[Turn, ...]:
    pipeline = _load(source or DEFAULT_PIPELINE)
    import torch

    samples = np.zeros(round(timeline.duration * SPEECH_RATE), np.float32)
    for start in range(0, int(timeline.duration) + 1, _BLOCK_SECONDS):
        report(0.0)
        room = samples[start * SPEECH_RATE :]
        block = speech_samples(timeline, start, start + _BLOCK_SECONDS)[: len(room)]
        room[: len(block)] = block
    share = 0.0

    def hook(step: str, _: Any, *, total: int = 0, completed: int = 0, **__: Any) -> None:
        nonlocal share
        if total and step in _STEPS:
            begins, takes = _STEPS[step]
            share = begins + takes * min(1, completed / total)
        report(share)

    audio = {"waveform": torch.from_numpy(samples)[None], "sample_rate": SPEECH_RATE}
    try:
        output = pipeline(audio, num_speakers=count, hook=hook)
    except CancelledError:
        raise
    except Exception as error:
        raise CuescribeError(f"pyannote.audio failed: {reason(error)}.") from error
    tracks = getattr(output, "speaker_diarization", output).itertracks(yield_label=True)
    return turns_of(
        [
            Segment(start=span.start, end=min(span.end, timeline.duration), text="", speaker=name)
            for span, _, name in tracks
        ]
    )


def _load(source: str) -> Any:
    os.environ["PYANNOTE_METRICS_ENABLED"] = "0"  # it reports usage to its publisher otherwise
    try:
        from pyannote.audio import Pipeline
    except Exception as error:  # a torchaudio that does not match torch raises OSError
        raise CuescribeError(
            tr(
                "pyannote.audio cannot be loaded ({cause}). Install it with: pip install "
                "'cuescribe[pyannote]'"
            ).format(cause=reason(error))
        ) from error
    path = Path(source).expanduser()
    advice = tr(
        "Give a folder with a config.yaml, or accept the pipeline's terms and set HF_TOKEN."
    )
    if not path.exists() and (path.is_absolute() or source.count("/") != 1 or source[0] == "."):
        raise CuescribeError(
            tr("There is no pyannote pipeline at {source}. {advice}").format(
                source=source, advice=advice
            )
        )
    try:
        pipeline = Pipeline.from_pretrained(
            path if path.exists() else source, token=os.environ.get("HF_TOKEN") or None
        )
    except Exception as error:
        cause = reason(error).strip().splitlines()[0].rstrip(".")
        raise CuescribeError(
            tr("Cannot load the pyannote pipeline {source}: {cause}. {advice}").format(
                source=source, cause=cause, advice=advice
            )
        ) from error
    if pipeline is None:
        raise CuescribeError(
            tr("The pyannote pipeline {source} is not available. {advice}").format(
                source=source, advice=advice
            )
        )
    return pipeline
