"""Private keys and X.509 certificates from the user's files or token."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from os import PathLike, fspath
from typing import Any, TypeAlias

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs7, pkcs12

from dcc.certificate.signatures import tokens
from dcc.certificate.signatures.libraries import require
from dcc.certificate.signatures.schemes import PLAIN_PSS, Scheme, scheme_for
from dcc.certificate.signatures.tokens import SchemeRefusedError, TokenKey
from dcc.doubts import quiet_libraries
from dcc.errors import InputError
from dcc.files.source import MEGABYTE, read_bytes

File: TypeAlias = "str | PathLike[str] | bytes"

MAX_KEY_BYTES = 10 * MEGABYTE
MIN_RSA_BITS = 2048
MIN_CURVE_BITS = 224
DER = serialization.Encoding.DER

_TRIAL = b"a trial of this key, which signs no document"


class PasswordError(InputError):
    """The key is encrypted, and its password is missing or wrong."""


@dataclass(frozen=True)
class Signer:
    """A private key with its certificate, and after that those of its authorities. All in DER, so that it pickles."""

    key: bytes | TokenKey = field(repr=False)
    chain: tuple[bytes, ...] = field(repr=False)
    scheme: Scheme = field(repr=False)
    time_authority: str | None = field(default=None, repr=False)  # its address, if signatures are to be timestamped

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_der_x509_certificate(self.chain[0])

    @property
    def name(self) -> str:
        return name_of(self.certificate)

    def sign(self, content: bytes) -> bytes:
        if isinstance(self.key, TokenKey):
            return self.key.sign(self.scheme, content)
        # The key was validated when it was loaded, which takes longer than signing.
        key = serialization.load_der_private_key(self.key, None, unsafe_skip_rsa_key_validation=True)
        return self.scheme.sign(key, content)

    def stamped_by(self, address: str | None) -> Signer:
        """The same signer, whose signatures get a timestamp from the authority at this address, if one is given."""
        if address is None:
            return self
        if not re.match(r"https?://[^/\s\[\]]+(/|$)|https?://\[[0-9a-f:]+\]", address, re.IGNORECASE):
            hint = "give the time authority's whole address, which begins with http:// or https://"
            raise InputError("the address for the timestamp is not a web address", hint=hint)
        require("pyhanko.sign", "a timestamp")
        return replace(self, time_authority=address)


def names_of(certificate: x509.Certificate) -> list[str]:
    """The common name and the organisation."""
    kinds = (x509.NameOID.COMMON_NAME, x509.NameOID.ORGANIZATION_NAME)
    return [str(part.value) for kind in kinds for part in certificate.subject.get_attributes_for_oid(kind)]


def name_of(certificate: x509.Certificate) -> str:
    return ", ".join(dict.fromkeys(names_of(certificate)))[:200] or certificate.subject.rfc4514_string()[:200]


def may_sign(certificate: x509.Certificate) -> bool:
    with suppress(x509.ExtensionNotFound):
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
        return usage.digital_signature or usage.content_commitment
    return True


def in_force(certificate: x509.Certificate, moment: datetime.datetime) -> bool:
    return certificate.not_valid_before_utc <= moment <= certificate.not_valid_after_utc


def period(certificate: x509.Certificate) -> str:
    return f"from {certificate.not_valid_before_utc:%Y-%m-%d} to {certificate.not_valid_after_utc:%Y-%m-%d}"


def is_weak(key: Any) -> bool:
    least = MIN_RSA_BITS if isinstance(key, rsa.RSAPublicKey) else MIN_CURVE_BITS
    return bool(getattr(key, "key_size", least) < least)


def _read(file: File) -> tuple[bytes, str | None]:
    return (file, None) if isinstance(file, bytes) else (read_bytes(file, MAX_KEY_BYTES, "key file"), fspath(file))


def _certificates_in(data: bytes) -> list[x509.Certificate]:
    """The certificates of a PEM, DER or PKCS#7 file. Raises ValueError if one is damaged."""
    with quiet_libraries():  # Windows writes .p7b files in BER, which is read with a warning
        if b"-----BEGIN PKCS7" in data:
            return pkcs7.load_pem_pkcs7_certificates(data)
        if b"-----BEGIN" not in data:
            with suppress(ValueError):
                return [x509.load_der_x509_certificate(data)]
            return pkcs7.load_der_pkcs7_certificates(data)
        try:
            return x509.load_pem_x509_certificates(data)
        except ValueError:  # Microsoft's authorities label a PKCS#7 chain as one certificate
            return pkcs7.load_pem_pkcs7_certificates(data.replace(b" CERTIFICATE-----", b" PKCS7-----"))


def load_certificates(file: File) -> list[x509.Certificate]:
    """All certificates of a PEM file or of a chain in PKCS#7 (.p7b), or the one of a DER file."""
    data, path = _read(file)
    with suppress(ValueError, x509.InvalidVersion, UnsupportedAlgorithm):
        if found := _certificates_in(data):
            return found
    raise InputError("there is no X.509 certificate in this file", hint="give a PEM, DER or .p7b file", path=path)


def _open(data: bytes, password: bytes | None) -> tuple[Any, list[x509.Certificate]]:
    if b"-----BEGIN" in data:
        key = serialization.load_pem_private_key(data, password if b"ENCRYPTED" in data else None)
        return key, x509.load_pem_x509_certificates(data) if b"BEGIN CERTIFICATE" in data else []
    if not _is_pkcs12(data):
        return serialization.load_der_private_key(data, password if _is_encrypted_der(data) else None), []
    try:
        found, own, others = pkcs12.load_key_and_certificates(data, password)
    except ValueError:
        found, own, others = pkcs12.load_key_and_certificates(data, None)
    return found, [own, *others] if own else others


def _is_pkcs12(data: bytes) -> bool:
    return data[:1] == b"\x30" and b"\x02\x01\x03\x30" in data[:12]  # a sequence that begins with version 3


def _is_encrypted_der(data: bytes) -> bool:
    try:
        serialization.load_der_private_key(data, None, unsafe_skip_rsa_key_validation=True)
    except TypeError:  # which is how cryptography asks for a password
        return True
    except (ValueError, UnsupportedAlgorithm):
        pass
    return False


def _unusable(path: str | None) -> InputError:
    hint = f"use an RSA key of {MIN_RSA_BITS} bits or more, or an ECDSA key such as P-256"
    return InputError("this kind or size of key cannot sign a certificate", hint=hint, path=path)


def _private_key(data: bytes, password: bytes | None, path: str | None) -> tuple[Any, list[x509.Certificate]]:
    """The key in a file, and the certificates beside it."""
    try:
        private, certificates = _open(data, password)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        if b"ENCRYPTED" in data or _is_pkcs12(data) or _is_encrypted_der(data):
            message = "the password does not open this key" if password else "this key needs its password"
            raise PasswordError(message, hint="type it when asked, or set DCC_KEY_PASSWORD", path=path) from None
        private, certificates = None, []
    if private is None:
        hint = "give a PEM or DER key, a .p12 or .pfx file, or a pkcs11: URI"
        raise InputError("there is no private key in this file", hint=hint, path=path)
    if not isinstance(private, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey) or is_weak(private.public_key()):
        raise _unusable(path)
    return private, certificates


def _signer(
    key: bytes | TokenKey, own: list[x509.Certificate], others: list[x509.Certificate], path: str | None
) -> Signer:
    """With the latest of the key's `own` certificates, which may have been renewed."""
    if not own:
        message = "none of the certificates belongs to this key" if others else "this key comes without its certificate"
        raise InputError(message, hint="give the key's X.509 certificate with --cert", path=path)
    latest = max(own, key=lambda certificate: certificate.not_valid_after_utc)
    if not may_sign(latest):
        raise InputError("this key's certificate does not allow it to sign", hint="use a key for signatures", path=path)
    scheme = scheme_for(latest)
    if is_weak(latest.public_key()) or scheme.hash == "sha1":
        raise _unusable(path)
    chain = dict.fromkeys([latest, *(certificate for certificate in others if certificate not in own)])
    return Signer(key, tuple(certificate.public_bytes(DER) for certificate in chain), scheme)


def _is_authority(certificate: x509.Certificate) -> bool:
    with suppress(x509.ExtensionNotFound):
        return certificate.extensions.get_extension_for_class(x509.BasicConstraints).value.ca
    return False


def _token_signer(key: TokenKey, given: list[x509.Certificate]) -> Signer:
    """A trial signature shows that the PIN is right, which certificate is the key's, and whether it demands PSS."""
    kind, stored = key.contents()
    if kind not in ("RSA", "EC"):
        raise _unusable(None)
    on_token = [certificate for der in stored for certificate in load_certificates(der)]
    scheme = Scheme("rsa" if kind == "RSA" else "ecdsa")
    try:
        trial = key.sign(scheme, _TRIAL)
    except SchemeRefusedError:
        if kind != "RSA":
            raise
        scheme, trial = PLAIN_PSS, key.sign(PLAIN_PSS, _TRIAL)
    own = [each for each in (*on_token, *given) if scheme.verifies(each.public_key(), trial, _TRIAL)]
    # A card may hold the certificates of its other keys, which have no place in our signatures.
    signer = _signer(key, own, [*filter(_is_authority, on_token), *given], None)
    return replace(signer, scheme=scheme) if signer.scheme.kind == "rsa" else signer


def is_token(key: object) -> bool:
    return isinstance(key, str) and key.lower().startswith(tokens.PREFIX)


def load_signer(key: File, certificates: Iterable[File] = (), password: str | bytes | None = None) -> Signer:
    """From a PEM or DER key, a PKCS#12 file, or a `pkcs11:` URI, for which `password` is the PIN.

    `certificates` adds the key's own, if the file or token lacks it, and those of its authorities.
    """
    secret = (password.encode() if isinstance(password, str) else password) or None
    given = [certificate for file in certificates for certificate in load_certificates(file)]
    if is_token(key):
        return _token_signer(TokenKey.named(str(key), secret.decode() if secret else None), given)
    data, path = _read(key)
    private, beside = _private_key(data, secret, path)
    own = [each for each in (*beside, *given) if each.public_key() == private.public_key()]
    plain = private.private_bytes(DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return _signer(plain, own, [*beside, *given], path)
