"""QuakeRoad's command line. With no command it opens the window."""

import sys


def main() -> None:
    from cli.app import run_command_line

    sys.exit(run_command_line(sys.argv[1:]))


if __name__ == "__main__":
    main()
