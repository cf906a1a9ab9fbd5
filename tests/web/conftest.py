import re
import signal
import subprocess
import sys
from contextlib import contextmanager
from os import environ
from pathlib import Path
from typing import NamedTuple

import pytest

import dcc


class Server(NamedTuple):
    url: str
    scratch: Path  # its folder for temporary files


@contextmanager
def _serving(scratch, *options):
    command = [Path(sys.executable).with_name("dcc"), "serve", "--port", "0", *options]
    own = {"TMPDIR": str(scratch), "DCC_HOME": f"{scratch}-home"}  # and not the schemas that the user installed
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env={**environ, **own}) as process:
        try:
            yield Server(re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0], scratch)
        finally:
            process.send_signal(signal.SIGINT)
            process.wait(30)


@pytest.fixture(scope="session")
def serving():
    return _serving


@pytest.fixture(scope="session")
def procedures(tmp_path_factory):
    folder = tmp_path_factory.mktemp("procedures")
    for name in ("multimeter", "table"):
        dcc.new(name, folder, workbook=True)
    return folder


@pytest.fixture(scope="session")
def server(tmp_path_factory, procedures):
    """The real command, on loopback."""
    options = ["--max-upload", "2", "--jobs", "2", "--procedures", procedures]
    with _serving(tmp_path_factory.mktemp("server"), *options) as started:
        yield started


@pytest.fixture(scope="session")
def samples(tmp_path_factory):
    """A job, its certificate, one with a wrong error and markup in its text, and a machine's."""
    folder = tmp_path_factory.mktemp("samples")
    good = dcc.issue(dcc.new("table", folder / "job"))
    bad = good.xml.replace(b"0.26 0.49", b"0.26 4.9").replace(
        b"Digital pressure gauge", b"&lt;script>alert(1)&lt;/script>"
    )
    files = {"good.xml": good.xml, "good.pdf": good.pdf, "bad.xml": bad, "junk.xml": b"\x00 no XML"}
    for name, content in {**files, "axis.xml": dcc.issue(dcc.new("axis", folder / "axis")).xml}.items():
        (folder / name).write_bytes(content)
    return folder
