"""Prints random frames for each message of a DBC as JSON, with the signals that cantools finds in them."""

import json
import math
import random
import sys

import cantools

random.seed(1)
for message in cantools.database.load_file(sys.argv[1], strict=False).messages:
    identifier = f"{message.frame_id:0{8 if message.is_extended_frame else 3}X}"
    for _ in range(300 if message.is_multiplexed() else 10):
        # Small bytes reach the values that multiplexers select.
        data = bytes(
            random.randrange(random.choice([4, 256])) for _ in range(message.length)
        )
        try:
            signals = message.decode(data, decode_choices=False)
        except cantools.database.DecodeError:
            continue
        if all(map(math.isfinite, signals.values())):
            print(
                json.dumps(
                    {"frame": f"{identifier}#{data.hex().upper()}", "signals": signals}
                )
            )
