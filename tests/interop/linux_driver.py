"""Linux's gs_usb driver and the adapter's firmware: linux_driver.py KERNEL ADAPTER.

KERNEL is an unpacked Debian kernel package. It boots in QEMU with no network, and
the virtual adapter plugs itself in there, on the simulated lab bench.
"""

import lzma
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

KERNEL, ADAPTER = map(Path, sys.argv[1:3])
MODULES = "usb-common usbcore usbip-core vhci-hcd can can-raw can-dev gs_usb"
PROGRAMS = ["busybox", "ip", "cansend", "candump", "cangen"]
# Each step's output follows its name. The guest's own tools come before busybox's.
STEPS = {
    "plug": "/tools/adapter --attach & until /tools/ip link show can0; do sleep 1; done"
    "; cat /sys/bus/usb/drivers/gs_usb/*:1.0/../product; /tools/ip -d link show can0",
    "up": "up bitrate 250000; /tools/ip -d link show can0",
    "sdo": "hear 2 604:7FF,584:7FF /tools/cansend can0 604#4000100000000000",
    "kinds": "for frame in 1ABCDEF0#0102 123#R3; do"
    " hear 1 123:7FF,1ABCDEF0:1FFFFFFF /tools/cansend can0 $frame; done",
    "burst": "hear 300 555:7FF /tools/cangen can0 -g 0 -p 5000 -n 300 -I 555 -L 2 -D i",
    "listen": "up bitrate 250000 listen-only on; hear 3 700:700 true",
    "fd": "up bitrate 250000 listen-only off dbitrate 250000 fd on"
    "; hear 1 321:7FF /tools/cansend can0 321##0$(printf 'A5%.0s' $(seq 64))",
    "wrong": "up bitrate 500000 fd off; hear 2 0~0,#4 /tools/cansend can0 123#00"
    "; /tools/ip -d link show can0",
    "unplug": "killall adapter; while /tools/ip link show can0; do sleep 1; done",
    "log": "dmesg | grep -i 'gs_usb\\|can0\\|WARNING:\\|BUG:'",
}
INIT = f"""#!/tools/busybox sh
/tools/busybox mkdir -p /bin /sys /proc /dev
/tools/busybox --install -s /bin
mount -t sysfs sys /sys; mount -t proc proc /proc; mount -t devtmpfs dev /dev
for module in {MODULES}; do insmod /$module.ko; done
up() {{
  /tools/ip link set can0 down; /tools/ip link set can0 up type can "$@"
  /tools/ip link set can0 txqueuelen 1000
}}
hear() {{
  /tools/candump -L -T 20000 -n $1 can0,$2 & listener=$!
  until grep -q raw /proc/net/can/rcvlist_*; do sleep 0.1; done
  shift 2; "$@"; wait $listener
}}
{"".join(f"echo '@@ {name}'; {line}; echo" + chr(10) for name, line in STEPS.items())}
poweroff -f
"""


def initial_files() -> dict[str, bytes]:
    files = {"init": INIT.encode()}
    found = {name: shutil.which(name) or f"/sbin/{name}" for name in PROGRAMS}
    for name, path in {**found, "adapter": ADAPTER}.items():
        files[f"tools/{name}"] = Path(path).read_bytes()
        needs = subprocess.run(["ldd", path], capture_output=True, check=False)
        for library in re.findall(r"/(\S+) \(", needs.stdout.decode()):
            files[library] = Path("/", library).read_bytes()
    for name in MODULES.split():
        module = next(KERNEL.rglob(f"{name}.ko*"))
        data = module.read_bytes()
        files[f"{name}.ko"] = lzma.decompress(data) if module.suffix == ".xz" else data
    return files


def boot() -> str:
    with tempfile.TemporaryDirectory() as folder:
        root, archive = Path(folder, "root"), Path(folder, "initrd")
        for name, data in initial_files().items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(data)
            (root / name).chmod(0o755)
        names = "\n".join(str(path.relative_to(root)) for path in root.rglob("*"))
        pack = ["busybox", "cpio", "-o", "-H", "newc"]
        archive.write_bytes(
            subprocess.check_output(pack, input=names.encode(), cwd=root)
        )
        return subprocess.check_output(
            ["qemu-system-x86_64", "-m", "512", "-nodefaults", "-nic", "none"]
            + ["-display", "none", "-serial", "stdio", "-no-reboot"]
            + ["-kernel", next(KERNEL.rglob("vmlinuz-*")), "-initrd", archive]
            + ["-append", "console=ttyS0 loglevel=1 panic=-1"],
            stdin=subprocess.DEVNULL,
            text=True,
            timeout=600,
        )


class LinuxDriver(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        parts = re.split(r"^@@ (\w+)$", boot(), flags=re.MULTILINE)
        cls.said = dict(zip(parts[1::2], parts[2::2], strict=True))

    def frames(self, step):
        return re.findall(r"can0 (\S+#\S*)", self.said[step])

    def test_it_binds_and_reads_the_limits(self):
        self.assertIn("canlab adapter", self.said["plug"])
        self.assertIn("gs_usb: tseg1 2..256 tseg2 2..128", self.said["plug"])
        self.assertIn("dtseg1 1..32 dtseg2 1..16", self.said["plug"])
        self.assertIn("clock 80000000", self.said["plug"])

    def test_can0_comes_up_and_a_device_answers(self):
        self.assertRegex(self.said["up"], r"(?s)ERROR-ACTIVE.*bitrate 250000")
        dialogue = ["604#4000100000000000", "584#4300100091010B00"]
        self.assertEqual(self.frames("sdo"), dialogue)

    def test_each_kind_of_frame_is_echoed(self):
        self.assertEqual(self.frames("kinds"), ["1ABCDEF0#0102", "123#R3"])
        self.assertRegex(" ".join(self.frames("fd")), r"^321##[04](A5){64}$")

    def test_a_burst_is_echoed_whole_and_in_order(self):
        sent = [f"555#{n.to_bytes(2, 'little').hex().upper()}" for n in range(300)]
        self.assertEqual(self.frames("burst"), sent)

    def test_a_listener_hears_heartbeats(self):
        self.assertRegex(" ".join(self.frames("listen")), r"^(70[2-6]#7F ?){3}$")

    def test_at_a_wrong_rate_it_learns_of_the_adapters_state(self):
        self.assertRegex(self.said["wrong"], "can state (ERROR-PASSIVE|BUS-OFF)")

    def test_the_driver_has_nothing_to_complain_of(self):
        self.assertIn("does not exist", self.said["unplug"])
        self.assertIn("Configuring for 1 interfaces", self.said["log"])
        self.assertNotRegex(self.said["log"], r"(?i)WARNING:|BUG:|echo id|short")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
