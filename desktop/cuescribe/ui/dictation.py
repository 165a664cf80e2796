from cuescribe.ui.tool import Tool


class Dictation(Tool):
    pass
