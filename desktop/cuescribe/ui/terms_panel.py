from cuescribe.ui.desk import Feature


class Terms(Feature):
    pass
