"""The `rulealign` command."""

import sys

from rulealign._native import run_command


def main() -> int:
    # Through a link named fast_align or atools, the program stands in for that tool.
    program = "rulealign" if __name__ == "__main__" else sys.argv[0]
    return run_command([program, *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
