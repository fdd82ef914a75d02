"""TLS settings, and plain words for what goes wrong on a connection."""

from __future__ import annotations

import os
import ssl
from typing import TypeAlias

from .errors import CLOSED, ClientError

File: TypeAlias = str | os.PathLike[str]

# TLS 1.2 has no alert for a missing client certificate but the general one.
_SIGNS_OF_REFUSAL = ("CERTIFICATE", "UNKNOWN_CA", "HANDSHAKE_FAILURE")


def make_context(
    ca_file: File | None, cert_file: File | None, key_file: File | None
) -> ssl.SSLContext:
    """Checks the server's certificate and name, over TLS 1.2 or later."""
    if key_file is not None and cert_file is None:
        raise ClientError("key_file needs a cert_file")
    if ca_file == "":  # The ssl module would fall back on the system's authorities.
        raise ClientError("ca_file is empty; give a path, or None for the system's authorities")
    try:
        context = ssl.create_default_context(cafile=ca_file)
    except OSError as error:
        raise ClientError(f"cannot load ca_file {ca_file}: {error.strerror}") from error
    context.minimum_version = max(context.minimum_version, ssl.TLSVersion.TLSv1_2)
    if cert_file is not None:
        try:
            context.load_cert_chain(cert_file, key_file, _refuse_to_prompt)
        except OSError as error:
            key = f"key_file {key_file}" if key_file else "no key_file"
            message = f"cannot load cert_file {cert_file} with {key}: {error.strerror}"
            raise ClientError(message) from error
    return context


def _refuse_to_prompt() -> str:
    raise ClientError("the private key is encrypted; load it into an SSLContext, and give context")


def describe(error: Exception, timeout: float) -> str:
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
        words = f"TLS failed ({reason.lower().replace('_', ' ')})"
        if "ALERT" in reason and any(sign in reason for sign in _SIGNS_OF_REFUSAL):
            return f"{words}; check cert_file and key_file"
        return words
    return str(error) or CLOSED
