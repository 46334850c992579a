"""Prints each message of a log as python-can reads it: its time, then the frame or `error`."""

import sys

import can


def notation(message: can.Message) -> str:
    if message.is_error_frame:
        return "error"
    identifier = f"{message.arbitration_id:0{8 if message.is_extended_id else 3}X}"
    if message.is_remote_frame:
        return f"{identifier}#R{message.dlc or ''}"
    flags = (
        f"#{message.bitrate_switch + 2 * message.error_state_indicator}"
        if message.is_fd
        else ""
    )
    return f"{identifier}#{flags}{message.data.hex().upper()}"


for message in can.LogReader(sys.argv[1]):
    print(message.timestamp, notation(message))
