from cuescribe.ui.desk import Feature


class Bookmarks(Feature):
    pass
