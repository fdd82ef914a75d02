"""EPP over HTTPS, on httpx. A GET opens a session, and its cookie goes with each POST.

Copy it, and use it as `epp.Client(transport=HttpsTransport(url, context), cl_id=..., pw=...)`.
"""

import ssl

import httpx

import epp_bindings as epp

_HEADERS = {"Accept": "application/epp+xml", "Content-Type": "application/epp+xml; charset=UTF-8"}


class HttpsTransport:
    def __init__(self, url: str, context: ssl.SSLContext, timeout: float = 30) -> None:
        self._url, self._context, self._timeout = url, context, timeout
        self._http: httpx.Client | None = None

    def open(self) -> bytes:
        # A new client has no cookie from an earlier session. It never retries or redirects.
        self._http = httpx.Client(verify=self._context, timeout=self._timeout, headers=_HEADERS)
        return self._http.get(self._url).raise_for_status().content

    def exchange(self, frame: bytes) -> bytes:
        assert self._http
        try:
            return self._http.post(self._url, content=frame).raise_for_status().content
        except (httpx.ConnectError, httpx.ConnectTimeout) as error:
            # Only these show that nothing was sent. Any other leaves the outcome unknown.
            raise epp.NotConnected(str(error)) from error

    def close(self) -> None:
        if self._http:
            self._http.close()
