# SPDX-License-Identifier: GPL-2.0
"""KTAP for the tests in this folder."""


def report(results):
    """Print tests, given as (name, list of faults), and return the exit status."""
    print(f"KTAP version 1\n1..{len(results)}")
    for number, (name, faults) in enumerate(results, 1):
        for fault in faults:
            print("#", fault)
        print("not ok" if faults else "ok", number, name)
    return int(any(faults for _, faults in results))
