"""Writes the DBC and the synthetic e-bike ride of the lesson `signals`.

python examples/ride_log.py lessons/signals
"""

import argparse
import math
import random
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import cantools

DBC = """\
VERSION ""

NS_ :

BS_:

BU_: brakes motor battery display

BO_ 160 Brakes: 1 brakes
 SG_ Front : 0|1@1+ (1,0) [0|1] "" motor
 SG_ Rear : 1|1@1+ (1,0) [0|1] "" motor
 SG_ Counter : 4|4@1+ (1,0) [0|15] "" motor

BO_ 288 Motor: 3 motor
 SG_ Speed : 0|10@1+ (0.1,0) [0|102.3] "km/h" display
 SG_ Assist : 12|3@1+ (1,0) [0|7] "" display
 SG_ Temperature : 16|8@1+ (0.5,-20) [-20|107.5] "°C" display

BO_ 704 Battery: 4 battery
 SG_ Current : 7|16@0- (0.01,0) [-327.68|327.67] "A" motor,display
 SG_ Voltage : 23|12@0+ (0.02,0) [0|81.9] "V" motor,display
 SG_ Gauge : 27|4@0+ (1,0) [0|15] "" display

BO_ 784 Command: 2 display
 SG_ Level : 0|3@1+ (1,0) [0|7] "" motor
 SG_ Lights : 3|1@1+ (1,0) [0|1] "" motor
 SG_ Limit : 4|10@1+ (0.1,0) [0|102.3] "km/h" motor
"""

# Left out of the DBC that is written: students work it out from the log.
UNDOCUMENTED = """
BO_ 336 Tilt: 4 Vector__XXX
 SG_ Counter : 0|4@1+ (1,0) [0|15] "" Vector__XXX
 SG_ Slope : 12|12@1- (0.02,0) [-40.96|40.94] "%" Vector__XXX
 SG_ Status : 24|8@1+ (1,0) [0|255] "" Vector__XXX
"""

DURATION_MS = 30_000
# When each message is first sent, and its period, in ms.
SCHEDULE = {
    "Brakes": (0, 50),
    "Motor": (12, 100),
    "Tilt": (27, 100),
    "Battery": (36, 200),
    "Command": (71, 500),
}
# The brakes' program hangs between these times, in ms, and its last frame repeats.
HANG = range(12_000, 14_000)

# Each curve gives a value at some times, in seconds.
SPEED = {0: 0, 6: 24.2, 9: 23.5, 14: 16.2, 17: 18, 23: 34.8, 24: 34.5, 30: 0}
SLOPE = {0: 0.5, 6: 1.5, 13: 8, 22: -5, 30: -1}
CURRENT = {0: 0.3, 2: 12.4, 7: 5, 13: 14.6, 19.5: 0.3, 24: 0.3, 26: -4.2, 30: 0.3}
TEMPERATURE = {0: 41, 8: 42.5, 19: 47.5, 30: 46}


def along(curve: dict[float, float], time: float) -> float:
    """Eases from each point of the curve to the next."""
    for (start, first), (end, last) in pairwise(curve.items()):
        if time <= end:
            share = (1 - math.cos(math.pi * (time - start) / (end - start))) / 2
            return first + share * (last - first)
    raise ValueError(f"the curve ends before {time} s")


def signals(message: str, ms: int) -> dict[str, float]:
    """The physical values that a message carries at a time."""
    time = ms / 1000
    level = 4 if 9 <= time < 18 else 2
    current = along(CURRENT, time)
    running_ms = ms - len(range(HANG.start, min(ms, HANG.stop)))
    return {
        "Brakes": {
            "Front": int(time >= 25),
            "Rear": int(time >= 24),
            "Counter": running_ms // SCHEDULE["Brakes"][1] % 16,
        },
        "Motor": {
            "Speed": along(SPEED, time),
            "Assist": level,
            "Temperature": along(TEMPERATURE, time),
        },
        "Tilt": {
            "Counter": ms // SCHEDULE["Tilt"][1] % 16,
            "Slope": along(SLOPE, time),
            "Status": 0x41,
        },
        "Battery": {"Current": current, "Voltage": 39.4 - 0.15 * current, "Gauge": 4},
        "Command": {"Level": level, "Lights": 1, "Limit": 25},
    }[message]


def log_lines() -> Iterator[str]:
    """The ride, as `candump -l` writes it."""
    database = cantools.database.load_string(DBC + UNDOCUMENTED, "dbc")
    jitter = random.Random(1)
    due = sorted(
        (ms, name)
        for name, (first, period) in SCHEDULE.items()
        for ms in range(first, DURATION_MS, period)
    )
    for ms, name in due:
        message = database.get_message_by_name(name)
        data = message.encode(signals(name, ms)).hex().upper()
        time = (ms + 0.3 * jitter.random()) / 1000
        yield f"({time:.6f}) can0 {message.frame_id:03X}#{data}\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    for name, text in {"bike.dbc": DBC, "ride.log": "".join(log_lines())}.items():
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
