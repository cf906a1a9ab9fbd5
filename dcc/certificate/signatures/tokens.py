"""Keys on a card or in a hardware module, reached through PKCS#11 and named by a URI (RFC 7512)."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote_to_bytes

from dcc.certificate.signatures.libraries import require
from dcc.certificate.signatures.schemes import Scheme, der_from_halves
from dcc.errors import InputError, choose_from

PREFIX = "pkcs11:"

_OF_THE_TOKEN = ("token", "serial", "manufacturer", "model", "slot-id")
_ATTRIBUTES = (*_OF_THE_TOKEN, "object", "id", "type", "module-path")
_EXAMPLE = "pkcs11:token=NAME;object=LABEL?module-path=/path/to/the/driver.so"
_PIN_HINT = "type it when asked, or set DCC_TOKEN_PIN"


class MissingPinError(InputError):
    """The token asks for a PIN, and none was given."""


class SchemeRefusedError(InputError):
    """The token does not let this key sign in this way."""


def _attributes(uri: str) -> dict[str, bytes]:
    """No message repeats the URI, which might hold a PIN."""
    path, _, query = uri[len(PREFIX) :].partition("?")
    found = {}
    for pair in filter(None, [*path.split(";"), *query.split("&")]):
        name, _, value = pair.partition("=")
        if name in ("pin-value", "pin-source"):
            raise InputError("a PIN is never part of the key's name, where other users could read it", hint=_PIN_HINT)
        if name not in _ATTRIBUTES:
            hint = choose_from(name, _ATTRIBUTES)
            raise InputError(f"the PKCS#11 URI has the unknown attribute '{name[:40]}'", hint=hint)
        found[name] = unquote_to_bytes(value)
    return found


def _description(token: Any) -> dict[str, bytes]:
    texts = {"token": token.label, "manufacturer": token.manufacturer_id, "model": token.model}
    described = {name: text.strip().encode() for name, text in texts.items()}
    return described | {"serial": token.serial.strip(), "slot-id": str(token.slot.slot_id).encode()}


def _only(what: str, fitting: list[Any], present: list[str]) -> Any:
    """Of several, none is tried: a wrong guess uses up an attempt at the PIN, or signs in another's name."""
    if len(fitting) == 1:
        return fitting[0]
    message = f"{len(fitting)} {what}s fit the PKCS#11 URI" if fitting else f"no {what} fits the PKCS#11 URI"
    raise InputError(message, hint=f"name one of: {', '.join(present)}" if present else f"there is no {what} at all")


@dataclass(frozen=True)
class TokenKey:
    """Where a private key is. The key itself never leaves the token."""

    module: str
    wanted: Mapping[str, bytes]
    pin: str | None = field(repr=False)

    @classmethod
    def named(cls, uri: str, pin: str | None) -> TokenKey:
        wanted = _attributes(uri)
        require("pkcs11", "a key on a token")
        module = os.fsdecode(wanted.pop("module-path", b"")) or os.environ.get("DCC_PKCS11_MODULE")
        if not module:
            hint = f"set DCC_PKCS11_MODULE, or write {_EXAMPLE}"
            raise InputError("the token's driver, its PKCS#11 module, is not named", hint=hint)
        return cls(module, wanted, pin)

    def contents(self) -> tuple[str, list[bytes]]:
        """The kind of the key, such as "RSA" or "EC", and all certificates on the token in DER."""
        from pkcs11 import Attribute, ObjectClass

        with self._session() as session:
            stored = list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE}))
            return self._key(session).key_type.name, [each[Attribute.VALUE] for each in stored]

    def sign(self, scheme: Scheme, content: bytes) -> bytes:
        from pkcs11 import Attribute, exceptions

        with self._session() as session:
            key = self._key(session)
            pin = None
            with suppress(exceptions.AttributeTypeInvalid):  # a card for qualified signatures asks each time
                pin = self.pin if key[Attribute.ALWAYS_AUTHENTICATE] else None
            for data, how in _requests(scheme, content):
                with suppress(exceptions.MechanismInvalid):
                    value: bytes = key.sign(data, pin=pin, **how)
                    return der_from_halves(value) if scheme.kind == "ecdsa" else value
        message = f"the token does not sign by {scheme.kind.upper()} with {scheme.hash.upper()}"
        raise SchemeRefusedError(message, hint="use another key")

    def _token(self) -> Any:
        import pkcs11

        try:
            library = pkcs11.lib(self.module)
        except (pkcs11.PKCS11Error, RuntimeError, OSError) as error:
            message = f"the PKCS#11 module cannot be loaded: {error or type(error).__name__}"
            raise InputError(message, hint="name the library that came with the token", path=self.module) from None
        present = [token for token in library.get_tokens() if token.flags & pkcs11.TokenFlag.TOKEN_INITIALIZED]
        asked = {name: value for name, value in self.wanted.items() if name in _OF_THE_TOKEN}
        fitting = [token for token in present if asked.items() <= _description(token).items()]
        return _only("token", fitting, [f"token={t.label};serial={t.serial.decode().strip()}" for t in present])

    def _key(self, session: Any) -> Any:
        from pkcs11 import Attribute, ObjectClass

        present = list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY, Attribute.SIGN: True}))
        asked = {name: value for name, value in self.wanted.items() if name in ("object", "id")}
        fitting = [key for key in present if asked.items() <= {"object": key.label.encode(), "id": key.id}.items()]
        names = [f"object={key.label};id={''.join(f'%{byte:02x}' for byte in key.id)}" for key in present]
        return _only("signing key", fitting, names)

    @contextmanager
    def _session(self) -> Iterator[Any]:
        import pkcs11
        from pkcs11 import TokenFlag, exceptions

        try:
            token = self._token()
            pin: object = self.pin
            if not pin and token.flags & TokenFlag.PROTECTED_AUTHENTICATION_PATH:
                pin = pkcs11.PROTECTED_AUTH  # it is typed on the reader's own keypad
            elif not pin and token.flags & TokenFlag.LOGIN_REQUIRED:
                raise MissingPinError(f"the token '{token.label}' needs its PIN", hint=_PIN_HINT)
            with token.open(user_pin=pin) as session:
                yield session
        except (exceptions.PinIncorrect, exceptions.PinInvalid, exceptions.PinLenRange):
            raise InputError("the PIN is wrong", hint="take care: a few wrong ones lock the token") from None
        except (exceptions.PinLocked, exceptions.PinExpired):
            raise InputError("the PIN is locked or has expired", hint="reset it with the token's own tool") from None
        except pkcs11.PKCS11Error as error:
            message = f"the token failed: {type(error).__name__} {error}".rstrip()
            raise InputError(message, hint="check that it is plugged in and that no other program holds it") from None


def _requests(scheme: Scheme, content: bytes) -> Iterator[tuple[bytes, dict[str, Any]]]:
    """Two ways to ask for one signature: most cards sign a digest, and some insist on hashing the content."""
    from asn1crypto.algos import DigestInfo
    from pkcs11 import MGF, Mechanism

    digest, function = hashlib.new(scheme.hash, content).digest(), scheme.hash.upper()
    if scheme.kind == "ecdsa":
        yield digest, {"mechanism": Mechanism.ECDSA}
        yield content, {"mechanism": Mechanism[f"ECDSA_{function}"]}
    elif scheme.kind == "rsa":
        named_digest = DigestInfo({"digest_algorithm": {"algorithm": scheme.hash}, "digest": digest})
        yield named_digest.dump(), {"mechanism": Mechanism.RSA_PKCS}
        yield content, {"mechanism": Mechanism[f"{function}_RSA_PKCS"]}
    else:
        parameters = Mechanism[function], MGF[scheme.mask_hash.upper()], scheme.salt_bytes
        yield digest, {"mechanism": Mechanism.RSA_PKCS_PSS, "mechanism_param": parameters}
        yield content, {"mechanism": Mechanism[f"{function}_RSA_PKCS_PSS"], "mechanism_param": parameters}
