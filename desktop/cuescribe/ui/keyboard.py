from cuescribe.ui.tool import Tool


class Keyboard(Tool):
    pass
