"""Start sooner where the whole process is the `dcc` command. A program that imports dcc gets none of this.

Each step states what it saves in CPU time for one certificate. benchmarks/issuing.py measures the whole.
"""

from __future__ import annotations

import atexit
import gc
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

_is_ours = False


def own_the_process() -> None:
    global _is_ours
    _is_ours = True
    atexit.register(gc.freeze)  # what is left at the end need not be searched for garbage
    # Idle BLAS threads would spin for 0.15 s before they sleep.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "18")


def prepare_to_issue() -> None:
    if _is_ours and "scipy" not in sys.modules:
        # Its libraries load half a million objects that live to the end. Searching them for garbage takes 0.5 s.
        gc.set_threshold(100_000)
        _import_scipy_without_numpys_tools()


def _import_scipy_without_numpys_tools() -> None:
    """scipy copies every name of numpy, and so loads numpy's Fortran compiler driver and test tools (0.1 s)."""
    import numpy as np

    unused = {"f2py", "testing"} - vars(np).keys()
    vars(np).update(dict.fromkeys(unused))
    try:
        with suppress(AttributeError):  # a scipy that does use them is then loaded as usual
            import scipy.special  # noqa: F401
    finally:
        for name in unused:  # numpy loads them again on demand
            del vars(np)[name]


def prepare_pint() -> None:
    """Call before pint is imported."""
    if _is_ours and "pint" not in sys.modules:
        pint = _import_pint_without_dask()
        with suppress(Exception):  # whatever is wrong with the cache, pint then reads its definitions as usual
            pint.set_application_registry(_registry_from_cache(pint))


def _import_pint_without_dask() -> Any:
    """pint loads Dask if that is installed (0.12 s), for arrays that we do not use."""
    hidden = "dask" not in sys.modules
    if hidden:
        sys.modules["dask"] = None  # type: ignore[assignment]  # Python's way to say that there is no such module
    try:
        import pint
    finally:
        if hidden:
            del sys.modules["dask"]
    return pint


def _registry_from_cache(pint: Any) -> Any:
    """pint can keep its parsed definitions on disk (0.2 s). It writes them in place, so we move them in when whole."""
    import hashlib
    import shutil
    import tempfile

    from platformdirs import user_cache_path

    installation = hashlib.sha256(f"{pint.__file__} {pint.__version__} {sys.version}".encode()).hexdigest()[:16]
    folder = user_cache_path("dcc", appauthor=False) / f"pint-{installation}"
    if folder.is_dir():
        try:
            return pint.UnitRegistry(cache_folder=folder, on_redefinition="raise")
        except Exception:
            shutil.rmtree(folder)
    folder.parent.mkdir(parents=True, exist_ok=True)
    draft = Path(tempfile.mkdtemp(dir=folder.parent))
    try:
        registry = pint.UnitRegistry(cache_folder=draft, on_redefinition="raise")
        with suppress(OSError):  # another process was quicker
            draft.rename(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return registry
