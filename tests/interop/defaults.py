"""Compares a running device with its EDS."""


def assert_has_defaults(test, node):
    entries = [
        entry
        for item in node.object_dictionary.values()
        for entry in getattr(item, "subindices", {0: item}).values()
        if entry.default is not None
    ]
    test.assertGreater(len(entries), 150)
    for entry in entries:
        data = node.sdo.upload(entry.index, entry.subindex)
        test.assertEqual(entry.decode_raw(data), entry.default, entry)
