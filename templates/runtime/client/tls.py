"""TLS settings, and plain words for what goes wrong on a connection."""

from __future__ import annotations

import os
import ssl
from collections.abc import Callable
from typing import TypeAlias

from ..protocol.framing import FramingError
from .errors import CLOSED, ClientError

File: TypeAlias = str | os.PathLike[str]
KeyPassword: TypeAlias = str | bytes | Callable[[], str | bytes]

_OLD_SERVER = "if the server is old, give a context that allows what it needs"
_OWN_CERTIFICATE = "check cert_file and key_file"
# The first of these that is part of OpenSSL's reason gives the hint.
_HINTS = {
    "WRONG_VERSION_NUMBER": "the server does not seem to speak TLS; check the port",
    "RECORD_LAYER_FAILURE": "the server does not seem to speak TLS; check the port",
    "PROTOCOL_VERSION": f"the two sides have no TLS version in common; {_OLD_SERVER}",
    "UNSUPPORTED_PROTOCOL": f"the two sides have no TLS version in common; {_OLD_SERVER}",
    "KEY_TOO_SMALL": _OLD_SERVER,
    "LEGACY_RENEGOTIATION": _OLD_SERVER,
    "ALERT_HANDSHAKE_FAILURE": _OWN_CERTIFICATE,
    "ALERT_UNKNOWN_CA": _OWN_CERTIFICATE,
    "CERTIFICATE": _OWN_CERTIFICATE,
}
_PKCS12_VERSION = b"\x02\x01\x03"


class NothingInCommon(OSError):
    """The server refused the client's hello."""

    def __str__(self) -> str:
        return (
            "TLS failed: the server accepts none of the cipher suites offered; give a context "
            "with one that it lists, such as by context.set_ciphers('DEFAULT')"
        )


def make_context(
    ca_file: File | None,
    cert_file: File | None,
    key_file: File | None,
    key_password: KeyPassword | None,
) -> ssl.SSLContext:
    """Checks the server's certificate and name, over TLS 1.2 or later."""
    if cert_file is None and (key_file, key_password) != (None, None):
        raise ClientError(f"{'key_password' if key_file is None else 'key_file'} needs a cert_file")
    if ca_file == "":  # The ssl module would fall back on the system's authorities.
        raise ClientError("ca_file is empty; give a path, or None for the system's authorities")
    try:
        context = ssl.create_default_context(cafile=ca_file)
    except OSError as error:
        cause = _lacking(ca_file, "CERTIFICATE") or error.strerror
        raise ClientError(f"cannot load ca_file {ca_file}: {cause}") from error
    context.minimum_version = max(context.minimum_version, ssl.TLSVersion.TLSv1_2)
    # The defaults differ between Pythons. These trust an intermediate CA that is in ca_file, and a
    # private CA that has no key usage extension.
    context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    if cert_file is not None:
        try:
            password = _refuse_to_prompt if key_password is None else key_password
            context.load_cert_chain(cert_file, key_file, password)
        except OSError as error:
            key = f"key_file {key_file}" if key_file else "no key_file"
            cause = (
                _lacking(cert_file, "CERTIFICATE")
                or _lacking(key_file or cert_file, "PRIVATE KEY")
                or _key_fault(error, key_password)
            )
            raise ClientError(f"cannot load cert_file {cert_file} with {key}: {cause}") from error
    return context


def _refuse_to_prompt() -> str:
    raise ClientError("the private key is encrypted; give key_password")


def _lacking(file: File | None, label: str) -> str | None:
    """Why a file does not have a PEM block with this label, if it does not."""
    try:
        with open(file or "", "rb") as opened:
            content = opened.read(2**20)
    except OSError as error:
        return f"{error.strerror}: {file}"
    if f"{label}-----".encode() in content:
        return None
    if not content.startswith(b"\x30") or content.isascii():
        return f"{file} has no {label.lower()} in PEM form"
    if _PKCS12_VERSION in content[:8]:
        return f"{file} is PKCS#12, not PEM; convert it: openssl pkcs12 -in {file} -out client.pem"
    tool = "x509" if label == "CERTIFICATE" else "pkey"
    return f"{file} is DER, not PEM; convert it: openssl {tool} -inform der -in {file}"


def _key_fault(error: OSError, key_password: KeyPassword | None) -> str | None:
    if "MISMATCH" in str(error):
        return "the key does not belong to the first certificate"
    if key_password is not None and "PEM lib" in str(error):
        return "key_password does not decrypt the key"
    return error.strerror


def describe(error: Exception, timeout: float) -> str:
    if isinstance(error, FramingError):
        return error.message
    if isinstance(error, ssl.SSLCertVerificationError):
        return (
            f"its certificate is not trusted ({error.verify_message.rstrip('.')}); "
            "check ca_file and server_hostname"
        )
    if isinstance(error, TimeoutError) and error.errno is None:
        return f"timed out after {timeout:g} s"
    if isinstance(error, ConnectionResetError | BrokenPipeError | ssl.SSLEOFError):
        return CLOSED
    if isinstance(error, ssl.SSLError) and (reason := getattr(error, "reason", None)):
        hint = next((f"; {hint}" for sign, hint in _HINTS.items() if sign in reason), "")
        return f"TLS failed ({reason.lower().replace('_', ' ')}){hint}"
    return str(error) or CLOSED
