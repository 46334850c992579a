"""Waiting for a bus that runs in real time."""

import time
from collections.abc import Callable

# Only a failure ever waits this long, so a busy machine does not matter.
PATIENCE = 20


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        time.sleep(0.005)
