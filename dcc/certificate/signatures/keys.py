"""Private keys and X.509 certificates from the user's files."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from os import PathLike, fspath
from typing import Any, TypeAlias

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from dcc.errors import InputError
from dcc.files.source import MEGABYTE, read_bytes

File: TypeAlias = "str | PathLike[str] | bytes"

MAX_KEY_BYTES = 10 * MEGABYTE
MIN_RSA_BITS = 2048
MIN_CURVE_BITS = 224
DER = serialization.Encoding.DER


class PasswordError(InputError):
    """The key is encrypted, and its password is missing or wrong."""


@dataclass(frozen=True)
class Signer:
    """A private key with its certificate, and after that those of its authorities. All in DER, so that it pickles."""

    key: bytes = field(repr=False)
    chain: tuple[bytes, ...] = field(repr=False)

    @property
    def name(self) -> str:
        return name_of(x509.load_der_x509_certificate(self.chain[0]))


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


def load_certificates(file: File) -> list[x509.Certificate]:
    """All certificates of a PEM file, or the one of a DER file."""
    data, path = _read(file)
    try:
        return (
            x509.load_pem_x509_certificates(data) if b"-----BEGIN" in data else [x509.load_der_x509_certificate(data)]
        )
    except (ValueError, x509.InvalidVersion):
        hint = "give a file with -----BEGIN CERTIFICATE----- in it"
        raise InputError("there is no X.509 certificate in this file", hint=hint, path=path) from None


def _open(data: bytes, password: bytes | None) -> tuple[Any, list[x509.Certificate]]:
    if b"-----BEGIN" in data:
        key = serialization.load_pem_private_key(data, password if b"ENCRYPTED" in data else None)
        return key, x509.load_pem_x509_certificates(data) if b"BEGIN CERTIFICATE" in data else []
    with suppress(ValueError, TypeError):
        return serialization.load_der_private_key(data, None), []
    try:
        found, own, others = pkcs12.load_key_and_certificates(data, password)
    except ValueError:
        found, own, others = pkcs12.load_key_and_certificates(data, None)
    return found, [own, *others] if own else others


def _is_pkcs12(data: bytes) -> bool:
    return data[:1] == b"\x30" and b"\x02\x01\x03\x30" in data[:12]  # a sequence that begins with version 3


def load_signer(key: File, certificates: Iterable[File] = (), password: str | bytes | None = None) -> Signer:
    """From a PEM key or a PKCS#12 file. `certificates` adds the key's own, if that file lacks it, and its issuers."""
    data, path = _read(key)
    try:
        private, chain = _open(data, (password.encode() if isinstance(password, str) else password) or None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        if b"ENCRYPTED" in data or _is_pkcs12(data):
            message = "the password does not open this key" if password else "this key needs its password"
            raise PasswordError(message, hint="type it when asked, or set DCC_KEY_PASSWORD", path=path) from None
        private, chain = None, []
    if private is None:
        raise InputError(
            "there is no private key in this file", hint="give a PEM key, or a .p12 or .pfx file", path=path
        )
    if not isinstance(private, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey) or is_weak(private.public_key()):
        hint = f"use an RSA key of {MIN_RSA_BITS} bits or more, or an ECDSA key such as P-256"
        raise InputError("this kind or size of key cannot sign a certificate", hint=hint, path=path)
    chain += [certificate for file in certificates for certificate in load_certificates(file)]
    own = [certificate for certificate in chain if certificate.public_key() == private.public_key()]
    if not own:
        message = "none of the certificates belongs to this key" if chain else "this key comes without its certificate"
        raise InputError(message, hint="give the key's X.509 certificate with --cert", path=path)
    latest = max(own, key=lambda certificate: certificate.not_valid_after_utc)
    if not may_sign(latest):
        raise InputError("this key's certificate does not allow it to sign", hint="use a key for signatures", path=path)
    plain = private.private_bytes(DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return Signer(
        plain, tuple(c.public_bytes(DER) for c in dict.fromkeys([latest, *(c for c in chain if c not in own)]))
    )
