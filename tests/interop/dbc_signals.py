"""Prints random frames for each message of a DBC as JSON, with the signals that cantools finds in them."""

import json
import math
import random
import re
import sys
from pathlib import Path

import cantools

random.seed(1)
# cantools refuses a whole file for one `VAL_` that names no signal, and no name is compared here.
text = re.sub(r"(?m)^VAL_ \d.*$", "", Path(sys.argv[1]).read_text(encoding="cp1252"))
for message in cantools.database.load_string(text, "dbc", strict=False).messages:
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
