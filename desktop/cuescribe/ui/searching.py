from cuescribe.ui.desk import Feature


class Searching(Feature):
    pass
