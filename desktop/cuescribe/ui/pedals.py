from cuescribe.ui.tool import Tool


class Pedals(Tool):
    pass
