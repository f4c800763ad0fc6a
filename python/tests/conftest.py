import os
import shutil
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session", autouse=True)
def program(tmp_path_factory):
    """Test against the program of this checkout, unless SIANG_BINARY names another."""
    if "SIANG_BINARY" not in os.environ:
        if not shutil.which("go"):
            pytest.skip("Go is needed to build the program")
        path = tmp_path_factory.mktemp("bin") / "siang.exe"
        build = ["go", "build", "-o", path, "./cmd/siang"]
        subprocess.run(build, cwd=Path(__file__).parents[2], check=True)
        os.environ["SIANG_BINARY"] = str(path)
    return os.environ["SIANG_BINARY"]
