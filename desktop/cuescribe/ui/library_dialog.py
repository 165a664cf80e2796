from cuescribe.ui.tool import Tool


class LibraryTool(Tool):
    pass
