"""Keys on a PKCS#11 token, which SoftHSM keeps in a temporary folder."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import serialization
from pki import LAB, ROOT, RSA, SUB, UNKNOWN, by_pyhanko, judged, needs_xmlsec, xmlsec
from sample_dcc import certificate

import dcc

XML, PIN = certificate(), "246810"
MODULE = next(Path("/usr/lib").glob("softhsm/libsofthsm2.so"), None)

pytestmark = pytest.mark.skipif(not (MODULE and shutil.which("softhsm2-util")), reason="softhsm2 is not installed")


def softhsm(*arguments):
    subprocess.run(["softhsm2-util", *arguments, "--pin", PIN], check=True, capture_output=True)


@pytest.fixture(scope="module", autouse=True)
def _tokens(tmp_path_factory):
    """`card` has one key with its chain. `module` has two keys and no certificate."""
    import pkcs11
    from pkcs11.util.x509 import decode_x509_certificate

    folder = tmp_path_factory.mktemp("tokens")
    (folder / "softhsm2.conf").write_text(f"directories.tokendir = {folder}\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOFTHSM2_CONF", os.fspath(folder / "softhsm2.conf"))
        patch.setenv("DCC_PKCS11_MODULE", os.fspath(MODULE))
        for token, keys in {"card": {"only": LAB}, "module": {"curve": LAB, "rsa key": RSA}}.items():
            softhsm("--init-token", "--free", "--label", token, "--so-pin", "13579135")
            for number, (label, holder) in enumerate(keys.items(), 1):
                (folder / "key.pem").write_bytes(holder.key_pem())
                softhsm("--import", folder / "key.pem", "--token", token, "--label", label, "--id", f"0{number}")
        library = pkcs11.lib(os.fspath(MODULE))
        library.reinitialize()
        with library.get_token(token_label="card").open(rw=True, user_pin=PIN) as session:
            for holder in (RSA, SUB, LAB):
                der = holder.certificate.public_bytes(serialization.Encoding.DER)
                session.create_object(decode_x509_certificate(der) | {pkcs11.Attribute.TOKEN: True})
        yield


def test_the_command_finds_key_and_chain_on_the_card(cli, tmp_path, monkeypatch):
    (tmp_path / "a.xml").write_bytes(XML)
    command = "sign", tmp_path / "a.xml", "--key", "pkcs11:token=card", "-o", tmp_path / "a.pdf"
    monkeypatch.setenv("DCC_KEY_PASSWORD", PIN)  # that of a file is never tried on a card
    assert "needs its PIN" in cli(*command).err
    monkeypatch.setenv("DCC_TOKEN_PIN", "111111")
    assert "the PIN is wrong" in cli(*command).err
    monkeypatch.setenv("DCC_TOKEN_PIN", PIN)
    assert cli(*command).out.endswith("signed by Example Laboratory\n")
    report = dcc.validate(tmp_path / "a.pdf", trust=ROOT.pem, strict=True)
    assert report.valid and [each.trust for each in report.signatures + report.pdf_signatures] == ["trusted"] * 2
    assert by_pyhanko((tmp_path / "a.pdf").read_bytes()).bottom_line


@needs_xmlsec
@pytest.mark.parametrize("key", ["object=curve", "object=rsa%20key", "id=%02"])
def test_xmlsec1_verifies_what_a_token_signs(key, tmp_path):
    signed = dcc.sign(XML, key=f"pkcs11:token=module;{key}", certificates=[LAB.pem, RSA.pem, SUB.pem], password=PIN)
    assert xmlsec(tmp_path, "--verify", "--trusted-pem", "root.pem", xml=signed).returncode == 0
    assert dcc.validate(signed).signatures[0].signer == ("Example" if "curve" in key else "RSA") + " Laboratory"


def test_pss_on_a_token():
    chain = [RSA.for_pss_alone(SUB).pem, SUB.pem]
    signed = dcc.sign(XML, key="pkcs11:token=module;id=%02", certificates=chain, password=PIN)
    assert b"#sha256-rsa-MGF1" in signed and judged(signed) == ({UNKNOWN}, "intact trusted unknown")


@pytest.mark.parametrize(
    ("uri", "says"),
    [
        (f"pkcs11:token=card?pin-value={PIN}", "never part of the key's name"),
        ("pkcs11:", "2 tokens fit"),
        ("pkcs11:token=lost", "no token fits"),
        ("pkcs11:token=module", "2 signing keys fit"),
        ("pkcs11:token=module;object=curve", "without its certificate"),
        ("pkcs11:tokn=card", "unknown attribute 'tokn'"),
        ("pkcs11:token=card?module-path=no-such-driver.so", "cannot be loaded"),
    ],
)
def test_refusals(uri, says):
    with pytest.raises(dcc.InputError, match=says) as refusal:
        dcc.load_signer(uri, password=PIN)
    assert PIN not in str(refusal.value)


def test_a_signer_does_not_show_its_pin():
    signer = dcc.load_signer("pkcs11:token=card", password=PIN)
    assert PIN not in repr(signer) + repr(signer.key)
