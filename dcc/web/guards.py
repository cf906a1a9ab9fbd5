"""What every request passes first: its Host, its Origin and its size. Every answer gets the same protective headers."""

from __future__ import annotations

import ipaddress
import re
from dataclasses import dataclass

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from dcc.files.source import MEGABYTE
from dcc.web.settings import ServerSettings

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    # The certificate's own page, shown in a sandboxed frame, has inline styles and embedded images.
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; font-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
}
_FORM_OVERHEAD = 64_000


def _is_address(host: str) -> bool:
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return True


@dataclass
class Guard:
    app: ASGIApp
    settings: ServerSettings

    def refusal(self, headers: Headers) -> PlainTextResponse | None:
        called = headers.get("host", "").lower()
        host = (match[1] or match[2]) if (match := _HOST.fullmatch(called)) else ""
        if host not in self.settings.hosts and not (self.settings.any_address and _is_address(host)):
            return PlainTextResponse("This server does not answer to that name. Start it with --allow-host NAME.", 400)
        if headers.get("origin", f"http://{called}").lower() not in (f"http://{called}", f"https://{called}"):
            return PlainTextResponse("Pages of other sites may not call this server.", 403)
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        headers, received = Headers(scope=scope), 0
        # A page carries its certificate in base64, since the server keeps none.
        limit = self.settings.max_upload * (4 if scope["path"] == "/download" else 3) // 3 + _FORM_OVERHEAD
        declared = headers.get("content-length", "")

        async def limited() -> Message:
            nonlocal received
            if not (declared.isdecimal() and int(declared) > limit):
                message = await receive()
                received += len(message.get("body", b""))
                if received <= limit:
                    return message
            size = f"{self.settings.max_upload / MEGABYTE:g} MB"
            raise HTTPException(413, f"the upload is past the limit of {size}; send fewer files, or raise --max-upload")

        async def protected(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await (self.refusal(headers) or self.app)(scope, limited, protected)
