"""A new certificate authority for each sandbox."""

import errno
import ssl
from pathlib import Path

try:
    import trustme
except ModuleNotFoundError as error:
    _HINT = "The sandbox needs trustme to make its certificate. Run: pip install trustme"
    raise ModuleNotFoundError(_HINT, name="trustme") from error

_HEADING = b"# The CA of an epp-gen sandbox. Do not trust it for anything else.\n"


def server_context(host: str, ca_file: Path) -> ssl.SSLContext:
    """TLS settings with a new certificate, whose CA is saved in `ca_file` for clients."""
    if ca_file.exists() and not (ca_file.is_file() and ca_file.read_bytes().startswith(_HEADING)):
        cause = "this exists and is not a sandbox's CA file, so it was not replaced"
        raise FileExistsError(errno.EEXIST, cause, str(ca_file))
    authority = trustme.CA(organization_name="EPP sandbox")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    # OpenSSL 3 would otherwise send an error alert, not close_notify, when its input is shut down.
    context.options |= getattr(ssl, "OP_IGNORE_UNEXPECTED_EOF", 0)
    authority.issue_cert(host, "localhost").configure_cert(context)
    ca_file.write_bytes(_HEADING + authority.cert_pem.bytes())
    return context
