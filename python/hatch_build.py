"""Put the Go program into a wheel, and its sources into a source distribution."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# The program is static, so a wheel suits any Python on its platform.
PLATFORM_TAGS = {
    ("darwin", "amd64"): "macosx_12_0_x86_64",
    ("darwin", "arm64"): "macosx_12_0_arm64",
    ("linux", "amd64"): "linux_x86_64",
    ("linux", "arm64"): "linux_aarch64",
    ("windows", "amd64"): "win_amd64",
    ("windows", "arm64"): "win_arm64",
}
NOTICES = ("LICENSE", "NOTICE")


class GoHook(BuildHookInterface):  # type: ignore[misc, type-arg, unused-ignore]
    scratch: tempfile.TemporaryDirectory[str] | None = None

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if self.target_name == "sdist":
            for path in self.go_sources():
                build_data["force_include"][str(path)] = f"go/{path.relative_to(self.module)}"
            return

        system, processor = self.go("env", "GOOS", "GOARCH").split()
        name = "siang.exe" if system == "windows" else "siang"
        if version == "editable":
            program = Path(self.root, "src", "siang", "bin", name)
        else:
            self.scratch = tempfile.TemporaryDirectory()
            program = Path(self.scratch.name, name)
            build_data["force_include"][str(program)] = f"siang/bin/{name}"
        self.go(
            "build", "-trimpath", "-buildvcs=false", "-ldflags=-s", f"-o={program}", "./cmd/siang"
        )

        build_data["extra_metadata"] = {str(p): f"licenses/{p.name}" for p in self.notices()}
        build_data["pure_python"] = False
        if tag := PLATFORM_TAGS.get((system, processor)):
            build_data["tag"] = f"py3-none-{tag}"
        else:
            build_data["infer_tag"] = True

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self.scratch:
            self.scratch.cleanup()

    @property
    def module(self) -> Path:
        """The Go module: inside a source distribution, or around this folder in a clone."""
        root = Path(self.root).resolve()
        for folder in (root / "go", root.parent):
            if (folder / "go.mod").is_file():
                return folder
        raise RuntimeError("siang's Go sources are missing: build from a whole clone")

    def notices(self) -> list[Path]:
        return [self.module / name for name in NOTICES if (self.module / name).is_file()]

    def go_sources(self) -> list[Path]:
        """Every file of the program's packages, for any platform."""
        template = "".join(
            "{{range ." + kind + "}}{{$.Dir}}/{{.}}\n{{end}}"
            for kind in ("GoFiles", "IgnoredGoFiles", "EmbedFiles")
        )
        listing = self.go("list", "-deps", "-f", template, "./cmd/siang")
        files = [Path(line).resolve() for line in listing.splitlines() if line]
        ours = [path for path in files if path.is_relative_to(self.module)]
        return [self.module / "go.mod", self.module / "go.sum", *self.notices(), *ours]

    def go(self, *arguments: str) -> str:
        go = shutil.which("go")
        if go is None:
            raise RuntimeError("building siang needs Go on the PATH (https://go.dev/dl/)")
        environment = os.environ | {"CGO_ENABLED": "0"}
        return subprocess.check_output(
            [go, *arguments], cwd=self.module, env=environment, encoding="utf-8"
        )
