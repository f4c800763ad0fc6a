"""The service, as the official OpenAI client and a real browser meet it."""

import os
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def program(tmp_path_factory):
    if "SIANG_BINARY" in os.environ:
        return os.environ["SIANG_BINARY"]
    path = tmp_path_factory.mktemp("bin") / "siang.exe"
    root = Path(__file__).parents[5]
    subprocess.run(["go", "build", "-o", path, "./cmd/siang"], cwd=root, check=True)
    return path


@pytest.fixture
def serve(program):
    """Start the service on loopback with some flags, and return its URL."""
    processes = []

    def start(*flags):
        command = [program, "serve", "--listen=127.0.0.1:0", *flags]
        processes.append(subprocess.Popen(command, stderr=subprocess.PIPE, text=True))
        first = processes[-1].stderr.readline()
        assert first.startswith("siang: listening on "), first
        return first.split()[-1]

    yield start
    for process in processes:
        process.terminate()
        process.communicate()
