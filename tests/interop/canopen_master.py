"""python-canopen as the master of the bench: canopen_master.py CHANNEL EDS_FOLDER."""

import queue
import sys
import unittest
from pathlib import Path

import canopen
from canopen.profiles.p402 import BaseNode402
from defaults import assert_has_defaults
from waiting import PATIENCE, wait_until

CHANNEL, FOLDER = sys.argv[1], Path(sys.argv[2])
DEVICES = {2: "energy", 3: "light-sensor", 4: "lighting", 5: "drive", 6: "gateway"}

canopen.sdo.SdoClient.RESPONSE_TIMEOUT = PATIENCE
BaseNode402.TIMEOUT_SWITCH_OP_MODE = PATIENCE
BaseNode402.TIMEOUT_SWITCH_STATE_FINAL = PATIENCE
BaseNode402.TIMEOUT_SWITCH_STATE_SINGLE = PATIENCE


class Bench(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.network = canopen.Network()
        cls.network.connect(
            interface="slcan", channel=CHANNEL, bitrate=250000, sleep_after_open=0
        )
        cls.addClassCleanup(cls.network.disconnect)

    def boot(self, node_id, kind=canopen.RemoteNode):
        """A node with our EDS, fresh from a reset."""
        node = kind(node_id, str(FOLDER / f"{DEVICES[node_id]}.eds"))
        self.network.add_node(node)
        node.states = []
        node.nmt.add_heartbeat_callback(node.states.append)
        node.nmt.state = "RESET"
        wait_until(lambda: 0 in node.states)
        return node

    def test_a_scan_finds_the_five_devices(self):
        self.network.scanner.reset()
        self.network.scanner.search()
        wait_until(lambda: len(self.network.scanner.nodes) == len(DEVICES))
        self.assertCountEqual(self.network.scanner.nodes, DEVICES)

    def test_each_device_has_the_defaults_of_its_eds(self):
        for node_id, name in DEVICES.items():
            node = self.boot(node_id)
            product = node.object_dictionary.device_information.product_name
            self.assertEqual(product, f"canlab {name.replace('-', ' ')}")
            assert_has_defaults(self, node)

    def test_expedited_both_ways_and_refusals(self):
        sdo = self.boot(4).sdo
        sdo[0x6411][1].raw = 12345
        self.assertEqual(sdo[0x6411][1].raw, 12345)
        for index, data, code in [
            (0x1000, b"1234", 0x06010002),
            (0x1017, b"1", 0x06070013),
            (0x1234, b"1", 0x06020000),
        ]:
            with self.assertRaises(canopen.SdoAbortedError) as refusal:
                sdo.download(index, 0, data)
            self.assertEqual(refusal.exception.code, code)

    def test_segmented_both_ways(self):
        sdo = self.boot(4).sdo
        for data in [b"", b"ab", b"1234567", b"12345678", bytes(range(100))]:
            sdo.download(0x2001, 0, data, force_segment=True)
            self.assertEqual(sdo.upload(0x2001, 0), data)
        with sdo.open(0x2000, mode="w") as label:
            label.write("of no stated size")
        self.assertEqual(sdo["Label"].raw, "of no stated size")

    def test_blocks_both_ways_with_and_without_a_crc(self):
        sdo = self.boot(4).sdo
        for length, crc in [(1, True), (14, False), (889, True), (1024, True)]:
            data = bytes((7 * at + length) % 251 for at in range(length))
            blocks = {"block_transfer": True, "request_crc_support": crc}
            with sdo.open(0x2001, mode="wb", size=length, **blocks) as stream:
                stream.write(data)
            with sdo.open(0x2001, mode="rb", **blocks) as stream:
                self.assertEqual(stream.read(), data)
            self.assertEqual(sdo.upload(0x2001, 0), data)

    def test_a_remapped_pdo_comes_at_every_second_sync(self):
        node = self.boot(4)
        node.sdo[0x2100].raw = True
        node.sdo[0x6411][1].raw = 0x1234
        pdo = node.tpdo[2]
        pdo.read()
        pdo.clear()
        pdo.add_variable(0x2100, 0, 1)
        pdo.add_variable(0x6411, 1)
        pdo.cob_id, pdo.trans_type, pdo.enabled = 0x2A4, 2, True
        pdo.save()
        received = queue.Queue()
        pdo.add_callback(lambda pdo: received.put(bytes(pdo.data)))
        node.nmt.state = "OPERATIONAL"
        counts = []
        for _ in range(4):
            self.network.sync.transmit()
            # The PDO outranks the answer, so it has come by then if it was due.
            node.sdo.upload(0x1000, 0)
            counts.append(received.qsize())
        self.assertEqual(counts, [0, 1, 1, 2])
        self.assertEqual(received.get(), (0x1234 << 1 | 1).to_bytes(3, "little"))

    def test_heartbeats_follow_the_state(self):
        node = self.boot(3)
        node.sdo[0x1017].raw = 20
        wait_until(lambda: node.states[-2:] == [127, 127])
        node.nmt.state = "STOPPED"
        wait_until(lambda: node.states[-2:] == [4, 4])
        node.nmt.state = "PRE-OPERATIONAL"

    def test_the_lamps_overload_the_energy_module(self):
        energy, lighting = self.boot(2), self.boot(4)
        energy.sdo["Overcurrent limit (mA)"].raw = 2000
        lighting.sdo[0x6200][1].raw = 0x0F
        wait_until(lambda: energy.emcy.active)
        emcy = energy.emcy.active[0]
        self.assertEqual((emcy.code, emcy.register), (0x2310, 0x03))
        self.assertEqual(energy.sdo[0x1003][1].raw, 0x2310)
        lighting.sdo[0x6200][1].raw = 0
        wait_until(lambda: not energy.emcy.active)

    def test_its_402_class_enables_the_drive_and_the_motor_turns(self):
        drive = self.boot(5, BaseNode402)
        drive.sdo[0x1801][5].raw = 100
        drive.setup_402_state_machine()
        drive.nmt.state = "OPERATIONAL"
        wait_until(lambda: drive.state == "SWITCH ON DISABLED")
        drive.op_mode = "PROFILED VELOCITY"
        self.assertEqual(drive.op_mode, "PROFILED VELOCITY")
        drive.state = "OPERATION ENABLED"
        self.assertEqual(drive.sdo[0x6041].raw & 0x6F, 0x27)
        drive.sdo[0x60FF].raw = -90
        wait_until(lambda: drive.sdo[0x606C].raw == -90)
        drive.state = "SWITCH ON DISABLED"


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
