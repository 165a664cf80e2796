from cuescribe.ui.tool import Tool


class ProjectSearch(Tool):
    pass
