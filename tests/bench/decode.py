"""Times `canlab decode` beside python-can, log2long and sigrok-cli, on files that it makes."""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

CANLAB = sys.argv[1]
FRAMES = 1_000_000
SAMPLES = 170_000_000
SAMPLES_A_BIT = 48
CHUNK = 4 << 20


def write_log(path: Path, count: int) -> None:
    lines = [
        f"can0 {0x100 + 7 * (n % 200):03X}#{random.randbytes(8).hex().upper()}"
        for n in range(5000)
    ]
    with path.open("w") as log:
        log.writelines(
            f"({1.7e9 + n / 4000:.6f}) {lines[n % 5000]}\n" for n in range(count)
        )


def write_capture(path: Path, samples: int) -> int:
    """At 24 MHz and 500 kbit/s, with 4 frames in each chunk of 4 Mi samples. Gives how many frames."""
    frames = [
        f"{random.randrange(0x700):03X}#{random.randbytes(8).hex()}" for _ in range(4)
    ]
    encoded = subprocess.check_output([CANLAB, "encode", "--json", *frames], text=True)
    chunk = b""
    for line in encoded.splitlines():
        bits = json.loads(line)["bits"]
        acknowledged = f"{bits[:-9]}0{bits[-8:]}"
        chunk += b"".join(
            bytes([int(bit)]) * SAMPLES_A_BIT for bit in acknowledged
        ).rjust(CHUNK // 4, b"\1")
    count = -(-samples // CHUNK)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as capture:
        capture.writestr("version", "2")
        capture.writestr(
            "metadata",
            "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes=8\n"
            "samplerate=24 MHz\ntotal analog=0\nprobe1=RX\nunitsize=1\n",
        )
        for number in range(count):
            capture.writestr(f"logic-1-{number + 1}", chunk)
    return 4 * count


def run(
    command: list[str | Path], source: Path | None = None, times: int = 3
) -> tuple[float, int]:
    """The shortest time in seconds, and how many lines it printed."""
    best = float("inf")
    for _ in range(times):
        with tempfile.TemporaryFile() as out, open(source or os.devnull) as given:
            start = time.perf_counter()
            subprocess.run(
                command, stdin=given, stdout=out, stderr=subprocess.DEVNULL, check=True
            )
            best = min(best, time.perf_counter() - start)
            out.seek(0)
            lines = sum(1 for _ in out)
    return best, lines


def compare(
    task: str,
    ours: tuple[float, int],
    peer: str,
    theirs: tuple[float, int],
    lines: tuple[int, int],
) -> None:
    if (ours[1], theirs[1]) != lines:
        sys.exit(f"{task}: {ours[1]} and {theirs[1]} lines, not {lines}")
    print(
        f"{task}: {ours[0]:.3f} s; {peer}: {theirs[0]:.3f} s; {theirs[0] / ours[0]:.1f} times as fast"
    )


def peak_megabytes(path: Path) -> float:
    """Read while it runs: the size that the system reports at its end includes this script's."""
    child = subprocess.Popen(
        [CANLAB, "decode", path], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    peak = 0
    while child.poll() is None:
        time.sleep(0.01)
        for line in Path(f"/proc/{child.pid}/status").read_text().splitlines():
            peak = int(line.split()[1]) if line.startswith("VmHWM") else peak
    return peak / 1000


random.seed(1)
with tempfile.TemporaryDirectory() as folder:
    log, capture = Path(folder, "long.log"), Path(folder, "long.sr")
    write_log(log, FRAMES)
    frames = write_capture(capture, SAMPLES)
    count = "import can, sys; print(sum(1 for _ in can.LogReader(sys.argv[1])))"
    sigrok = [
        "sigrok-cli",
        "-i",
        capture,
        "-P",
        "can:can_rx=RX:nominal_bitrate=500000",
        "-A",
        "can=sof",
    ]
    summary, listing = (
        run([CANLAB, "decode", "--summary", log]),
        run([CANLAB, "decode", log]),
    )
    compare(
        "Reading a million frames",
        summary,
        "python-can",
        run([sys.executable, "-c", count, log]),
        (201, 1),
    )
    compare(
        "Listing them", listing, "log2long", run(["log2long"], log), (FRAMES, FRAMES)
    )
    compare(
        "Decoding 170 million samples",
        run([CANLAB, "decode", capture]),
        "sigrok-cli",
        run(sigrok),
        (frames, frames),
    )
    write_log(log, 10 * FRAMES)
    write_capture(capture, 10 * SAMPLES)
    print(
        f"Peak memory at ten times those sizes: {peak_megabytes(log):.0f} MB and {peak_megabytes(capture):.0f} MB"
    )
