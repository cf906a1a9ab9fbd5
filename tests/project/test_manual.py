"""The commands and code in the manual run as written, and its links lead somewhere."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")), *(ROOT / "examples").rglob("*.md")]
_BLOCK = re.compile(r"^```(sh|python|toml)\n(.*?)^```", re.DOTALL | re.MULTILINE)
_FILE = re.compile(r'^```\w+ title="([\w.]+)"\n(.*?)^```', re.DOTALL | re.MULTILINE)  # for the reader to save
_NAMED = {"ids": lambda page: str(page.relative_to(ROOT))}


def _run(command, cli):
    """A plain call of dcc runs in this process, which saves its start; the shell runs anything else."""
    if command.startswith("dcc ") and not re.search(r"[|&;<>*$]", command):
        ran = cli(*shlex.split(command, comments=True)[1:])
        assert ran.status == 0, f"{command}\n{ran.out}{ran.err}"
    else:
        subprocess.run(["bash", "-e", "-c", command], check=True)


@pytest.mark.parametrize("page", [page for page in PAGES if _BLOCK.search(page.read_text(encoding="utf-8"))], **_NAMED)
def test_a_page_runs(page, tmp_path, monkeypatch, cli):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    for name, content in _FILE.findall(page.read_text(encoding="utf-8")):
        Path(name).write_text(content, encoding="utf-8")
    names = {"__name__": "manual"}
    for language, code in _BLOCK.findall(page.read_text(encoding="utf-8")):
        if language == "toml":
            tomllib.loads(code)
        elif language == "python":
            exec(compile(code, str(page), "exec", dont_inherit=True), names)
        elif "scripts/" not in code:  # setting up and testing is what CI itself does
            for command in [code] if "<<" in code else code.replace("\\\n", " ").splitlines():
                _run(command, cli)


@pytest.mark.parametrize("page", PAGES, **_NAMED)
def test_links_resolve(page):
    for target in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = target.partition("#")
        linked = page.parent / path if path else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings], target
