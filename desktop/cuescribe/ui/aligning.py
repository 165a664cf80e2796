from cuescribe.ui.desk import Feature


class Aligning(Feature):
    pass
