"""Ask a time authority to vouch for the moment of a signature (RFC 3161). No other part of signing needs a network."""

from __future__ import annotations

import hashlib
from typing import Any
from urllib.parse import urlsplit

from dcc.certificate.signatures.evidence import DAMAGE, read_timestamp
from dcc.certificate.signatures.keys import Signer, in_force, period
from dcc.certificate.signatures.libraries import awaited, require
from dcc.errors import InputError

TIMEOUT_SECONDS = 30


def _refusal(address: str, why: str) -> InputError:
    host = urlsplit(address).netloc.rpartition("@")[2]  # without a user's password
    hint = "nothing was written; check the address and try again, or sign without --timestamp"
    return InputError(f"no timestamp from {host}: {why}", hint=hint)


async def request_token(signer: Signer, digest: bytes, function: str) -> Any:
    """The token of the signer's time authority for this digest. It is checked as `dcc validate` will check it."""
    import aiohttp
    from pyhanko.sign.timestamps import HTTPTimeStamper

    address = signer.time_authority or ""
    try:
        async with aiohttp.ClientSession(trust_env=True) as session:  # with the proxy that the environment names
            client = HTTPTimeStamper(address, timeout=TIMEOUT_SECONDS, session=session)
            token = await client.async_timestamp(digest, function)
        stamp = read_timestamp(token.dump(), lambda name: digest if name == function else b"", [])
    except OSError as error:
        cause = error.__cause__ or error
        raise _refusal(address, _in_words(cause)) from None
    except DAMAGE:
        stamp = None
    if stamp is None:
        raise _refusal(address, "its answer is not a genuine timestamp on this signature")
    if not in_force(signer.certificate, stamp.time):
        why = f"by its clock it is {stamp.time:%Y-%m-%d}, but the signer is valid only {period(signer.certificate)}"
        raise _refusal(address, why)
    return token


def _in_words(error: BaseException) -> str:
    import aiohttp

    if isinstance(error, TimeoutError):
        return f"it did not answer within {TIMEOUT_SECONDS} s"
    if isinstance(error, aiohttp.ContentTypeError):
        return "what answers there is not a time authority"
    if isinstance(error, aiohttp.ClientResponseError):
        return f"it answered with the status {error.status}"
    return str(error)[:200]


def token_over(signer: Signer, content: bytes) -> bytes:
    require("pyhanko.sign", "a timestamp")
    token: bytes = awaited(request_token(signer, hashlib.sha256(content).digest(), "sha256")).dump()
    return token
