from cuescribe.ui.desk import Feature


class Sound(Feature):
    pass
