from cuescribe.ui.desk import Feature


class TypingAids(Feature):
    pass
