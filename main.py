"""QuakeRoad's command line. With no command it opens the window."""

import gc
import sys


def main() -> None:
    # Loading the libraries makes many lasting objects, and searching them for cycles would take a fifth of a short run.
    gc.set_threshold(100_000)
    from cli.app import run_command_line

    code = run_command_line(sys.argv[1:])
    gc.freeze()  # nor are they searched on the way out
    sys.exit(code)


if __name__ == "__main__":
    main()
