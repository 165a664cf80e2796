"""The one thread that writes a project, and another that steps in while the disk holds it up."""

import threading
import time

from cuescribe.errors import CuescribeError, reason
from cuescribe.messages import tr
from cuescribe.store.contents import Contents
from cuescribe.store.project_file import ProjectFile

_INTERVAL = 0.25  # seconds between writes while changes keep coming
_RETRY = 2.0
_PATIENCE = 0.1  # seconds that a write may take before its changes are logged as well


class Saver:
    def __init__(self, file: ProjectFile) -> None:
        self.file = file
        self.error: CuescribeError | None = None  # of the last attempt
        self._unsaved: Contents | None = None
        self._attempts = 0
        self._since = 0.0
        self._closing = False
        self._hurry = False
        self._writing = False
        self._changed = threading.Condition()
        self._threads = [
            threading.Thread(target=work, name="save", daemon=True)
            for work in (self._run, self._log_delayed)
        ]
        for thread in self._threads:
            thread.start()

    @property
    def saved(self) -> bool:
        return self._unsaved is None

    @property
    def waiting_seconds(self) -> float:
        """For how long something has been waiting to be written."""
        return 0.0 if self.saved else time.monotonic() - self._since

    def save(self, contents: Contents) -> None:
        """Returns at once. Only the latest contents are written."""
        with self._changed:
            if self.saved:
                self._since = time.monotonic()
            self._unsaved = contents
            self._changed.notify_all()

    def flush(self) -> None:
        """Wait until everything is written; raise if it cannot be."""
        with self._changed:
            enough = self._attempts + 2  # one may be under way with older contents
            self._hurry = True
            self._changed.notify_all()
            self._changed.wait_for(lambda: self.saved or self._attempts >= enough)
            self._hurry = False
            if self.error:
                raise self.error

    def close(self) -> None:
        with self._changed:
            self._closing = True
            self._changed.notify_all()
        for thread in self._threads:
            thread.join()
        if self._attempts:  # else the log may be an earlier run's, which is still needed
            self.file.unsaved.delete()

    def _log_delayed(self) -> None:
        logged = None
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._unsaved or self._closing)
                attempts, was_writing = self._attempts, self._writing
                if self._changed.wait_for(lambda: self._closing, _PATIENCE):
                    return
                delayed = self.error or (was_writing and self._attempts == attempts)
                # Taken together, so that the contents are no older than any of these revisions.
                contents, revisions = self._unsaved, self.file.revisions
            if contents is None:
                self.file.unsaved.delete()
            elif delayed and contents is not logged:
                self.file.unsaved.add(logged := contents, revisions)

    def _run(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._unsaved or self._closing)
                contents = self._unsaved
                if self._closing or contents is None:
                    return
                self._writing = True
            try:
                self.file.write(contents)
                self.error = None
            except CuescribeError as error:
                self.error = error
            except Exception as error:  # whatever it is, the user must hear that saving stopped
                self.error = CuescribeError(
                    tr("Cannot save {path}: {cause}.").format(
                        path=self.file.path, cause=reason(error)
                    )
                )
            with self._changed:
                self._attempts += 1
                self._writing = False
                self._since = time.monotonic()
                if self._unsaved is contents and not self.error:
                    self._unsaved = None
                self._changed.notify_all()
                rest = _RETRY if self.error else _INTERVAL
                self._changed.wait_for(lambda: self._closing or self._hurry, rest)
