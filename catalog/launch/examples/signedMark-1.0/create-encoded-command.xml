<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <domain:create xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:authInfo>
          <domain:pw>maple-7-Tide</domain:pw>
        </domain:authInfo>
      </domain:create>
    </create>
    <extension>
      <launch:create xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>sunrise</launch:phase>
        <smd:encodedSignedMark xmlns:smd="urn:ietf:params:xml:ns:signedMark-1.0">
          PD94bWwgdmVyc2lvbj0iMS4wIiBlbmNvZGluZz0iVVRGLTgiPz4KPHNtZDpzaWduZWRNYXJrIHht
          bG5zOnNtZD0idXJuOmlldGY6cGFyYW1zOnhtbDpuczpzaWduZWRNYXJrLTEuMCIgaWQ9InNtZC0x
          Ij48c21kOmlkPjIwMDEtNzc8L3NtZDppZD48c21kOmlzc3VlckluZm8gaXNzdWVySUQ9Ijc3Ij48
          c21kOm9yZz5FeGFtcGxlIFZhbGlkYXRvcjwvc21kOm9yZz48c21kOmVtYWlsPmhlbHBAdmFsaWRh
          dG9yLmV4YW1wbGU8L3NtZDplbWFpbD48L3NtZDppc3N1ZXJJbmZvPjxzbWQ6bm90QmVmb3JlPjIw
          MjUtMDEtMDFUMDA6MDA6MDBaPC9zbWQ6bm90QmVmb3JlPjxzbWQ6bm90QWZ0ZXI+MjAyNi0wMS0w
          MVQwMDowMDowMFo8L3NtZDpub3RBZnRlcj48bWFyazptYXJrIHhtbG5zOm1hcms9InVybjppZXRm
          OnBhcmFtczp4bWw6bnM6bWFyay0xLjAiPjxtYXJrOnRyYWRlbWFyaz48bWFyazppZD4xMDAxLTc3
          PC9tYXJrOmlkPjxtYXJrOm1hcmtOYW1lPkV4YW1wbGU8L21hcms6bWFya05hbWU+PG1hcms6aG9s
          ZGVyIGVudGl0bGVtZW50PSJvd25lciI+PG1hcms6b3JnPkV4YW1wbGUgVG9vbHMgTHRkPC9tYXJr
          Om9yZz48bWFyazphZGRyPjxtYXJrOnN0cmVldD40IE1pbGwgTGFuZTwvbWFyazpzdHJlZXQ+PG1h
          cms6Y2l0eT5MZWVkczwvbWFyazpjaXR5PjxtYXJrOmNjPkdCPC9tYXJrOmNjPjwvbWFyazphZGRy
          PjwvbWFyazpob2xkZXI+PG1hcms6anVyaXNkaWN0aW9uPkdCPC9tYXJrOmp1cmlzZGljdGlvbj48
          bWFyazpjbGFzcz44PC9tYXJrOmNsYXNzPjxtYXJrOmxhYmVsPmV4YW1wbGU8L21hcms6bGFiZWw+
          PG1hcms6Z29vZHNBbmRTZXJ2aWNlcz5IYW5kIHRvb2xzPC9tYXJrOmdvb2RzQW5kU2VydmljZXM+
          PG1hcms6cmVnTnVtPlVLMDAwMTwvbWFyazpyZWdOdW0+PG1hcms6cmVnRGF0ZT4yMDE5LTAzLTAx
          VDAwOjAwOjAwWjwvbWFyazpyZWdEYXRlPjwvbWFyazp0cmFkZW1hcms+PC9tYXJrOm1hcms+PGRz
          OlNpZ25hdHVyZSB4bWxuczpkcz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC8wOS94bWxkc2lnIyI+
          PGRzOlNpZ25lZEluZm8+PGRzOkNhbm9uaWNhbGl6YXRpb25NZXRob2QgQWxnb3JpdGhtPSJodHRw
          Oi8vd3d3LnczLm9yZy8yMDAxLzEwL3htbC1leGMtYzE0biMiPjwvZHM6Q2Fub25pY2FsaXphdGlv
          bk1ldGhvZD48ZHM6U2lnbmF0dXJlTWV0aG9kIEFsZ29yaXRobT0iaHR0cDovL3d3dy53My5vcmcv
          MjAwMS8wNC94bWxkc2lnLW1vcmUjcnNhLXNoYTI1NiI+PC9kczpTaWduYXR1cmVNZXRob2Q+PGRz
          OlJlZmVyZW5jZSBVUkk9IiNzbWQtMSI+PGRzOkRpZ2VzdE1ldGhvZCBBbGdvcml0aG09Imh0dHA6
          Ly93d3cudzMub3JnLzIwMDEvMDQveG1sZW5jI3NoYTI1NiI+PC9kczpEaWdlc3RNZXRob2Q+PGRz
          OkRpZ2VzdFZhbHVlPmJtOTBJR0VnY21WaGJDQmthV2RsYzNRPTwvZHM6RGlnZXN0VmFsdWU+PC9k
          czpSZWZlcmVuY2U+PC9kczpTaWduZWRJbmZvPjxkczpTaWduYXR1cmVWYWx1ZT5ibTkwSUdFZ2Nt
          VmhiQ0J6YVdkdVlYUjFjbVU9PC9kczpTaWduYXR1cmVWYWx1ZT48L2RzOlNpZ25hdHVyZT48L3Nt
          ZDpzaWduZWRNYXJrPg==
        </smd:encodedSignedMark>
      </launch:create>
    </extension>
    <clTRID>ALDER-5932</clTRID>
  </command>
</epp>
