"""Makes resources/spelling/english.json.xz from SCOWL, as Debian's package `scowl` installs it."""

import argparse
import json
import lzma
from pathlib import Path

TARGET = Path(__file__).parents[1] / "resources" / "spelling" / "english.json.xz"
LARGEST_SIZE = 70  # beyond it, SCOWL is word-game lists, in which most slips of a finger are words
DIALECTS = ("american", "british", "british_z", "canadian", "australian")
VARIANTS = ("variant_1", "variant_2", "british_variant_1", "british_variant_2")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scowl", nargs="?", type=Path, default=Path("/usr/share/dict/scowl"))
    sizes: dict[str, int] = {}
    regional: dict[str, set[str]] = {"english": set(), "other": set()}
    for path in parser.parse_args().scowl.iterdir():
        spelling, size = path.name.split("-")[0], int(path.suffix[1:])
        if spelling in ("english", *DIALECTS, *VARIANTS) and size <= LARGEST_SIZE:
            words = [word for word in path.read_text("utf-8").split() if not word.endswith("'s")]
            sizes |= {word: min(size, sizes.get(word, size)) for word in words}
            regional["english" if spelling == "english" else "other"].update(words)
    content = {
        "sizes": {
            size: " ".join(sorted(word for word in sizes if sizes[word] == size))
            for size in sorted(set(sizes.values()))
        },
        "regional": " ".join(sorted(regional["other"] - regional["english"])),
    }
    TARGET.write_bytes(lzma.compress(json.dumps(content).encode()))


if __name__ == "__main__":
    main()
