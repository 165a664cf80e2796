"""What the steps that listen to the recording have in common."""

from typing import NamedTuple

from cuescribe.audio.timeline import Timeline
from cuescribe.recognition.network import Checkpause, Network
from cuescribe.recognition.survey import Survey


class Ears(NamedTuple):
    network: Network
    language: str | None
    timeline: Timeline
    survey: Survey
    pause: Checkpause
