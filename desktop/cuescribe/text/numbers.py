"""Numbers as they are spoken, so that "13" meets "thirteen" and takes as long to say."""

_ENGLISH = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
).split()
_ENGLISH_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
_ENGLISH_UNITS = ((10**9, "billion"), (10**6, "million"), (1000, "thousand"), (100, "hundred"))
_JAPANESE = "ゼロ イチ ニ サン ヨン ゴ ロク ナナ ハチ キュウ".split()
_JAPANESE_UNITS = (
    (10**8, "オク"),
    (10**4, "マン"),
    (1000, "セン"),
    (100, "ヒャク"),
    (10, "ジュウ"),
)
_LONGEST_PLAIN = 5  # more digits than this without commas make a code, read one by one
_LONGEST = 12


def spoken_number(written: str, *, japanese: bool) -> str:
    """`written` is digits, perhaps with commas between thousands and a decimal point."""
    whole, point, fraction = written.partition(".")
    digits = whole.replace(",", "")
    names = _JAPANESE if japanese else _ENGLISH

    def one_by_one(digits: str) -> str:
        return "".join(names[int(digit)] for digit in digits)

    round_number = "," in whole or digits.endswith("000")
    if digits.startswith("0") or len(digits) > (_LONGEST if round_number else _LONGEST_PLAIN):
        spoken = one_by_one(digits)
    elif japanese:
        spoken = _japanese(int(digits))
    elif len(whole) == 4 and (1100 <= int(digits) < 2000 or 2010 <= int(digits) < 2100):  # a year
        spoken = _english(int(digits[:2])) + (_english(int(digits[2:])) or "hundred")
    else:
        spoken = _english(int(digits))
    return spoken + (("テン" if japanese else "point") + one_by_one(fraction) if point else "")


def _english(number: int) -> str:
    for size, name in _ENGLISH_UNITS:
        if number >= size:
            return _english(number // size) + name + _english(number % size)
    if number >= 20:
        return _ENGLISH_TENS[number // 10 - 2] + _english(number % 10)
    return _ENGLISH[number] if number else ""


def _japanese(number: int) -> str:
    for size, name in _JAPANESE_UNITS:
        if number >= size:
            silent_one = number // size == 1 and size < 10**4
            return (
                ("" if silent_one else _japanese(number // size)) + name + _japanese(number % size)
            )
    return _JAPANESE[number] if number else ""
