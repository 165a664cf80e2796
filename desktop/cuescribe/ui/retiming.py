from cuescribe.ui.desk import Feature


class Retiming(Feature):
    pass
