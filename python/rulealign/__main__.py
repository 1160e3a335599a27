"""The `rulealign` command."""

import sys

from rulealign._native import run_command


def main() -> int:
    return run_command(["rulealign", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
