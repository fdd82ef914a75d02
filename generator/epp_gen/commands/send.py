"""`epp-gen send`."""

import os
import sys
from functools import cache
from getpass import getpass
from pathlib import Path
from typing import Annotated, Any

import typer

from epp_gen.commands.frame_schemas import Xsd, package_for, schema_options

_PASSWORD = "EPP_PASSWORD"
_KEY_PASSWORD = "EPP_KEY_PASSWORD"


def _file(about: str) -> Any:
    return typer.Option(metavar="FILE", help=about)


def _uris(about: str) -> Any:
    return typer.Option(metavar="URI", help=f"{about} May be repeated.")


def send(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Frames, or - for standard input.")
    ],
    host: Annotated[str, typer.Option("--host", metavar="HOST", help="The server.")],
    cl_id: Annotated[str, typer.Option(metavar="ID", help="The client id to log in with.")],
    port: Annotated[int, typer.Option(metavar="N", help="The server's port.")] = 700,
    ca_file: Annotated[Path | None, _file("The authorities to trust, not the system's.")] = None,
    cert_file: Annotated[Path | None, _file("Your certificate, and perhaps its key.")] = None,
    key_file: Annotated[Path | None, _file("The key of your certificate.")] = None,
    server_hostname: Annotated[
        str | None, typer.Option(metavar="NAME", help="The name in the server's certificate.")
    ] = None,
    no_tls: Annotated[
        bool, typer.Option("--no-tls", help="Send in the clear, as through a TLS tunnel.")
    ] = False,
    source_address: Annotated[
        str | None, typer.Option(metavar="IP", help="The local address to connect from.")
    ] = None,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", help="The limit for each exchange.")
    ] = 30,
    max_rate: Annotated[
        float | None, typer.Option(metavar="N", help="The most commands to send in a second.")
    ] = None,
    lang: Annotated[
        str | None, typer.Option(metavar="TAG", help="The language of the server's messages.")
    ] = None,
    obj_uri: Annotated[list[str] | None, _uris("An object service to log in with.")] = None,
    ext_uri: Annotated[list[str] | None, _uris("An extension to log in with.")] = None,
    exclude_uri: Annotated[list[str] | None, _uris("One to leave out of the defaults.")] = None,
    xsd: Xsd = None,
) -> None:
    """Log in, send frames as they are, and print the answers.

    The password comes from EPP_PASSWORD or a prompt, and that of an encrypted key from
    EPP_KEY_PASSWORD or a prompt. Nothing is sent after a failure.
    """
    from epp_gen.sending import read_frames, send_frames
    from epp_gen.show.packages import namespaces_in, with_catalog

    frames, schemas = read_frames(files), schema_options(xsd)
    key_password = cache(lambda: _secret(_KEY_PASSWORD, "Password of the key"))
    options = {
        "host": host,
        "port": port,
        "cl_id": cl_id,
        "pw": _secret(_PASSWORD, f"Password of {cl_id}"),
        "ca_file": ca_file,
        "cert_file": cert_file,
        "key_file": key_file,
        "key_password": key_password if cert_file else None,
        "server_hostname": server_hostname,
        "tls": not no_tls,
        "source_address": source_address,
        "timeout": timeout,
        "max_rate": max_rate,
        "lang": lang,
        "obj_uri": obj_uri or None,
        "ext_uri": ext_uri or None,
        "exclude_uri": exclude_uri or (),
    }
    used = namespaces_in(data for _, data in frames)
    with with_catalog(schemas, used) as chosen, package_for(chosen) as package:
        send_frames(package, frames, options, lambda answer: typer.echo(answer.encode()))


def _secret(variable: str, prompt: str) -> str:
    if value := os.environ.get(variable):
        return value
    if not any(stream and stream.isatty() for stream in (sys.stdin, sys.stderr)):
        raise typer.BadParameter(
            "set it, since there is no terminal to ask on.", param_hint=variable
        )
    try:
        return getpass(f"{prompt}: ")
    except EOFError:
        raise typer.Abort from None
