"""Cuescribe's JSON, with times in seconds. docs/command-line.md describes it."""

import json
from collections.abc import Callable
from typing import Any

from cuescribe.transcript.segment import Segment, Transcript, Word

_LATEST = 1e7  # seconds; also keeps out infinity and NaN


def write(transcript: Transcript) -> str:
    segments = [
        {
            "start": round(segment.start, 3),
            "end": round(segment.end, 3),
            "speaker": segment.speaker or None,
            "text": segment.text,
            "words": [_word(segment, word) for word in segment.words],
        }
        | ({} if segment.alignment is None else {"aligned": segment.alignment > 0})
        for segment in transcript.segments
    ]
    whole = {"language": transcript.language, "segments": segments}
    return json.dumps(whole, ensure_ascii=False, indent=1) + "\n"


def _word(segment: Segment, word: Word) -> dict[str, Any]:
    return {
        "text": segment.text[word.at : word.to],
        "start": round(word.start, 3),
        "end": round(word.end, 3),
        "confidence": word.confidence if word.drafted else 1.0,
    }


def looks_like(text: str) -> bool:
    return text.lstrip().startswith("{") and '"segments"' in text


def read(text: str, warn: Callable[[str], None]) -> Transcript:
    try:
        whole = json.loads(text)
    except json.JSONDecodeError as error:
        raise ValueError(f"its JSON is broken at line {error.lineno}: {error.msg}") from error
    except RecursionError:
        raise ValueError("its JSON is nested too deeply") from None
    if not isinstance(whole, dict) or not isinstance(whole.get("segments"), list):
        raise ValueError("it has no list of “segments”")
    segments = []
    for number, entry in enumerate(whole["segments"], start=1):
        try:
            segments.append(_segment(entry))
        except KeyError as error:
            warn(f"segment {number} has no {error}, so it is left out")
        except (TypeError, ValueError, AttributeError, OverflowError):
            warn(f"segment {number} has an unreadable time or text, so it is left out")
    language = whole.get("language")
    return Transcript(tuple(segments), language if isinstance(language, str) else None)


def _segment(entry: dict[str, Any]) -> Segment:
    text = _text(entry["text"])
    words, position = [], 0
    for word in entry.get("words") or ():
        spelled = _text(word.get("text", word.get("word", "")))
        if spelled and "start" in word and (at := text.find(spelled, position)) >= 0:
            position = at + len(spelled)
            confidence = word.get("confidence", word.get("probability"))
            times = _time(word["start"]), _time(word["end"])
            words.append(
                Word(at, position, *times, None if confidence is None else _time(confidence))
            )
    start, speaker = _time(entry["start"]), _text(str(entry.get("speaker") or ""))
    return Segment(start, max(start, _time(entry["end"])), text, speaker, tuple(words), edited=True)


def _text(value: str) -> str:
    return value.strip().replace("\r\n", "\n").encode(errors="replace").decode()


def _time(value: Any) -> float:
    if not 0 <= float(value) < _LATEST:
        raise ValueError(value)
    return float(value)
