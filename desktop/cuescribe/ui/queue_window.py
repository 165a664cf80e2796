from cuescribe.ui.tool import Tool


class QueueTool(Tool):
    pass
