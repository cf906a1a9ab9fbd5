"""How a signature value is made from a key and some bytes. XML, PDF, timestamps and revocation data share these."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed448, ed25519, padding, rsa, utils


class UnsupportedError(Exception):
    """The signature uses something that cannot be checked here. That says nothing about whether it is intact."""


class BrokenError(Exception):
    """The signature, or what it signs, is not as it was."""


def hash_named(name: str) -> hashes.HashAlgorithm:
    kind = getattr(hashes, name.upper().replace("-", "_"), None) if name.startswith("sha") else None
    if kind is None or name.startswith("shake"):
        raise UnsupportedError(f"the hash function {name[:80]}")
    found: hashes.HashAlgorithm = kind()
    return found


class Scheme(NamedTuple):
    """A signature algorithm with its parameters. ECDSA values are in DER here, as everywhere but in XML."""

    kind: Literal["rsa", "pss", "ecdsa", "eddsa"]
    hash: str = "sha256"
    mask_hash: str = ""  # of PSS; by default `hash`
    salt_bytes: int = 0  # of PSS, when signing

    def sign(self, key: Any, content: bytes) -> bytes:
        value: bytes = key.sign(content, *self._arguments(self.salt_bytes))
        return value

    def verifies(self, key: Any, value: bytes, content: bytes) -> bool:
        """Whether `value` is this public key's signature of `content`."""
        if not isinstance(key, _KEYS[self.kind]):
            return False
        try:
            key.verify(value, content, *self._arguments(padding.PSS.AUTO))
        except (InvalidSignature, ValueError):  # the second for a key that is too short for the hash
            return False
        return True

    def _arguments(self, salt: Any) -> tuple[Any, ...]:
        if self.kind == "eddsa":
            return ()
        function = hash_named(self.hash)
        if self.kind == "ecdsa":
            return (ec.ECDSA(function),)
        if self.kind == "rsa":
            return padding.PKCS1v15(), function
        mask = padding.MGF1(hash_named(self.mask_hash or self.hash))
        return padding.PSS(mask, salt), function


_KEYS: dict[str, Any] = {
    "rsa": rsa.RSAPublicKey,
    "pss": rsa.RSAPublicKey,
    "ecdsa": ec.EllipticCurvePublicKey,
    "eddsa": (ed25519.Ed25519PublicKey, ed448.Ed448PublicKey),
}
PLAIN_PSS = Scheme("pss", "sha256", "sha256", 32)


def _pss(parameters: Any) -> Scheme:
    mask = parameters["mask_gen_algorithm"]
    if mask["algorithm"].native != "mgf1":
        raise UnsupportedError("a mask function other than MGF1")
    function, mask_hash = parameters["hash_algorithm"]["algorithm"].native, mask["parameters"]["algorithm"].native
    return Scheme("pss", function, mask_hash, parameters["salt_length"].native)


def scheme_named(identifier: Any, digest: str = "") -> Scheme:
    """From an ASN.1 algorithm identifier. `digest` counts where the identifier names no hash, as CMS allows."""
    name = identifier["algorithm"].native
    if name == "rsassa_pss":
        return _pss(identifier["parameters"])
    if name in ("ed25519", "ed448"):
        return Scheme("eddsa")
    function, _, family = name.rpartition("_")
    if name in ("rsassa_pkcs1v15", "ecdsa"):
        function = digest
    if family not in ("rsa", "pkcs1v15", "ecdsa"):
        raise UnsupportedError(f"the signature algorithm {name[:80]}")
    return Scheme("ecdsa" if family == "ecdsa" else "rsa", function)


def scheme_for(certificate: x509.Certificate) -> Scheme:
    """How to sign with this certificate's key. One that is certified for PSS alone may dictate its parameters too."""
    key = certificate.public_key()
    if isinstance(key, ec.EllipticCurvePublicKey):
        bits = next((size for size in (256, 384) if key.key_size <= size), 512)
        return Scheme("ecdsa", f"sha{bits}")
    if certificate.public_key_algorithm_oid != x509.PublicKeyAlgorithmOID.RSASSA_PSS:
        return Scheme("rsa")
    from asn1crypto.x509 import Certificate

    identifier = Certificate.load(certificate.public_bytes(serialization.Encoding.DER)).public_key["algorithm"]
    if identifier["parameters"].native is None:
        return PLAIN_PSS
    demanded = _pss(identifier["parameters"])
    # The key states the least length of the salt. That of the hash is the one that every verifier knows.
    return demanded._replace(salt_bytes=max(demanded.salt_bytes, hash_named(demanded.hash).digest_size))


def der_from_halves(value: bytes) -> bytes:
    """XML and PKCS#11 write an ECDSA value as its two numbers side by side."""
    middle = len(value) // 2
    return utils.encode_dss_signature(int.from_bytes(value[:middle]), int.from_bytes(value[middle:]))


def halves_from_der(value: bytes, key_bits: int) -> bytes:
    width = (key_bits + 7) // 8
    return b"".join(half.to_bytes(width) for half in utils.decode_dss_signature(value))
