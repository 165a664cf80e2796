from cuescribe.ui.desk import Feature


class Exchange(Feature):
    pass
