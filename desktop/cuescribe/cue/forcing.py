"""The second tier: feeds typed text to Whisper's decoder and reads where it listens next."""

import os

import numpy as np

from cuescribe.arrays import Floats, runs
from cuescribe.audio.levelling import level, speech_samples
from cuescribe.audio.timeline import Timeline
from cuescribe.recognition.network import FRAME_SECONDS, Checkpause, Decoder, Network, Step
from cuescribe.recognition.spectrogram import RATE
from cuescribe.recognition.survey import Survey
from cuescribe.recognition.timing import focus, onsets
from cuescribe.text.sounds import MARK
from cuescribe.text.words import UNSPACED, has_sound

_FRAMES = 1500
_FAINT_VOICE = 0.1
_KEPT_SILENCE = 50  # frames on either side of speech; longer silences are cut out of the window
_FURTHEST = 1800.0  # seconds searched for enough speech to fill a window
_LEAD = 0.2  # seconds before the first word
_LOOK_AHEAD = 3  # tokens after the text, which steady the reading of where it ends


class Window:
    """Up to 30 s of speech from a given time, encoded once, with the text last fed to it."""

    def __init__(
        self,
        network: Network,
        timeline: Timeline,
        survey: Survey,
        start: float,
        language: str | None,
        pause: Checkpause,
    ) -> None:
        self._network = network
        self.final = timeline.complete
        start = max(0.0, round((start - _LEAD) / FRAME_SECONDS) * FRAME_SECONDS)
        voice = survey.voice(start, min(timeline.decoded, start + _FURTHEST))
        near = np.convolve(voice > _FAINT_VOICE, np.ones(2 * _KEPT_SILENCE + 1))
        kept = near[_KEPT_SILENCE : _KEPT_SILENCE + len(voice)] > 0
        kept[:_KEPT_SILENCE] = True
        kept &= np.cumsum(kept) <= _FRAMES
        self._times = start + np.flatnonzero(kept) * FRAME_SECONDS
        self._voice = np.pad(voice[kept], (0, 2))
        self.full = len(self._times) == _FRAMES  # so the recording goes on beyond it
        pieces = [
            speech_samples(timeline, start + first * FRAME_SECONDS, start + last * FRAME_SECONDS)
            for first, last in runs(kept)
        ]
        samples = level(np.concatenate(pieces))[: int(_FRAMES * FRAME_SECONDS * RATE)]
        self._decoder = Decoder(network, network.encode(samples, pause))
        vocabulary = network.vocabulary
        if language is None:
            language, _ = network.language(self._decoder.extend([vocabulary.start]).states[0])
        self._prompt = [*vocabulary.prompt(language), vocabulary.no_timestamps]
        self._tokens: list[int] = []
        self._slots: list[int] = []
        self._states: list[Floats] = []
        self._attention: list[Floats] = []

    def time(self, seconds: float) -> float:
        """The time in the recording of a moment in the window."""
        return float(self._times[min(round(seconds / FRAME_SECONDS), len(self._times) - 1)])

    def seconds(self, time: float) -> float:
        """The moment in the window of a time in the recording."""
        return float(np.searchsorted(self._times, time)) * FRAME_SECONDS

    def tokens(self, text: str) -> list[int]:
        text = " ".join(MARK.sub("...", text).split())
        lead = "" if not text or UNSPACED.match(text) else " "
        return self._network.vocabulary.encode(lead + text)

    def likelihood(self, tokens: list[int], first: int) -> float:
        """The log probability of `tokens[first:]`, given those before."""
        self._feed(tokens)
        states = self._states[len(self._prompt) - 1 + first : len(self._prompt) - 1 + len(tokens)]
        return (
            float(self._network.log_chances(np.array(states), tokens[first:]).sum())
            if states
            else 0.0
        )

    def place(self, tokens: list[int], following: list[int]) -> Floats:
        """When each token begins and, last, when the word after them does, in window seconds.

        `following` is the text after the cursor; without any, the decoder's own guess stands in.
        """
        vocabulary = self._network.vocabulary
        ahead = following[:_LOOK_AHEAD]
        self._feed(tokens + ahead)
        while not following and len(ahead) < _LOOK_AHEAD - 1:
            guess = self._network.choices(self._states[-1][None])[0]
            if guess[0][0] == vocabulary.end:
                break
            ahead.append(guess[0][0])
            self._feed(tokens + ahead)
        looks = focus(
            np.array(self._attention[len(self._prompt) - 1 :]), self._decoder.encoded, self._voice
        )
        times = onsets(looks)
        spelled = [vocabulary.spellings[token].decode(errors="replace") for token in ahead]
        silent = next(
            (i for i, text in enumerate(spelled) if has_sound(text) or "\ufffd" in text), len(ahead)
        )
        return np.append(times[: len(tokens)], times[len(tokens) + silent])

    def _feed(self, tokens: list[int]) -> None:
        """Bring the decoder to the end of `tokens`, feeding only what differs from last time."""
        tokens = self._prompt + tokens
        same = len(os.path.commonprefix([self._tokens, tokens]))
        for kept in (self._tokens, self._slots, self._states, self._attention):
            del kept[same:]
        if same < len(tokens):
            step: Step = self._decoder.extend(tokens[same:], *self._slots[-1:])
            self._tokens += tokens[same:]
            self._slots += step.slots
            self._states += list(step.states)
            self._attention += list(step.attention)
