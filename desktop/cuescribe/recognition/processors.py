"""How much of the processor recognition takes."""

import os
import sys
import threading
from contextlib import suppress

_MOST_WORKERS = 8  # beyond this, memory bandwidth and the GIL are the limit


def worker_count(*, spare_core: bool) -> int:
    """One worker for each physical core that we may use: a core's second thread adds little."""
    import psutil

    cores = psutil.cpu_count(logical=False) or os.cpu_count() or 1
    if sys.platform == "linux":
        cores = min(cores, len(os.sched_getaffinity(0)))
    return max(1, min(cores - spare_core, _MOST_WORKERS))


def lower_priority() -> None:
    """Let typing and playback go before this thread, where the system allows that."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), 5)
    elif sys.platform == "win32":
        import ctypes

        below_normal = -1
        kernel = ctypes.windll.kernel32
        kernel.SetThreadPriority(ctypes.c_void_p(kernel.GetCurrentThread()), below_normal)
