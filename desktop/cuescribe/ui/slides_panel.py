from cuescribe.ui.desk import Feature


class Slides(Feature):
    pass
