from cuescribe.ui.desk import Feature


class Proofreading(Feature):
    pass
