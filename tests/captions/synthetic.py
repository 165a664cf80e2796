"""A made-up programme: what a recogniser might have heard, and captions shortened from it."""

import random

from cuescribe.transcript.lattice import Arc, Chunk, Lattice

SOUND_SECONDS = 0.07


def programme(seconds, seed):
    """A lattice, and each caption with its start, which is None for one that is never spoken."""
    generator = random.Random(seed)

    def invented():
        syllables = range(generator.randint(1, 3))
        return "".join(
            generator.choice("bdfghklmnprstvw") + generator.choice("aeiou") for _ in syllables
        )

    words = [invented() for _ in range(3000)]
    weights = [1 / rank for rank in range(5, len(words) + 5)]
    chunks, script, time = [], [], 0.0
    while time < seconds:
        start, arcs = time, []
        while time - start < 20:
            time += generator.uniform(0.3, 1.0)
            sentence = generator.choices(words, weights, k=generator.randint(7, 14))
            kept = [word for n, word in enumerate(sentence) if n < 2 or generator.random() > 0.15]
            if generator.random() > 0.1:
                script.append((" ".join(kept), time))
            if generator.random() < 0.03:
                script.append((" ".join(generator.choices(words, weights, k=8)), None))
            for word in sentence:
                heard = word if generator.random() > 0.1 else invented()
                arcs.append(Arc(heard, time, time := time + SOUND_SECONDS * len(word), 0.9))
        chunks.append(Chunk(start, time, tuple(arcs)))
    return Lattice(chunks), script
