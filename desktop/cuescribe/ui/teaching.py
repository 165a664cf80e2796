from cuescribe.ui.desk import Feature


class Teaching(Feature):
    pass
