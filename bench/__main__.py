"""Run siang and its peers on the same text, and print the ratios as Markdown."""

from __future__ import annotations

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

from bench import parts
from bench.setting import ROOT, Setting


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m bench", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds webtext/")
    parser.add_argument(
        "--peers",
        type=Path,
        default=ROOT / "build" / "peers",
        help="the peers' virtual environment, which is made if missing (default: build/peers)",
    )
    parser.add_argument(
        "--only", nargs="+", choices=parts.PARTS, default=list(parts.PARTS), help="parts to run"
    )
    parser.add_argument(
        "--scale", type=float, default=1, help="multiply all sizes by this; 0.01 is a quick trial"
    )
    args = parser.parse_args()
    if args.scale <= 0:
        parser.error("--scale must be above 0")
    if not (args.data / "webtext" / "news-a.txt.gz").is_file():
        parser.error(f"{args.data} has no webtext/news-a.txt.gz")
    return args


def main() -> None:
    args = parse_arguments()
    with tempfile.TemporaryDirectory(prefix="siang-bench-") as scratch:
        setting = Setting(args.data, args.peers.absolute(), Path(scratch), args.scale)
        try:
            version = subprocess.check_output([setting.siang, "--version"], text=True).strip()
            print(f"{version}; {os.cpu_count()} cores, {platform.platform()}; scale {args.scale:g}")
            for name in args.only:
                print(f"\n## {name}\n")
                header = None
                for row in parts.PARTS[name](setting):
                    print("|", " | ".join(row), "|", flush=True)
                    if header is None:
                        header = row
                        print("|---" * len(header) + "|")
        except subprocess.CalledProcessError as error:
            sys.exit(f"bench: {error}\n{error.stderr or ''}".strip())


if __name__ == "__main__":
    main()
