<elements xmlns="urn:test:built-in-types" xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <anySimpleType> a </anySimpleType>
  <string> a  b </string>
  <normalizedString>a b</normalizedString>
  <token>a b</token>
  <language>en-GB</language>
  <Name>a:b</Name>
  <NCName>a</NCName>
  <NMTOKEN>1a</NMTOKEN>
  <NMTOKENS>a 1</NMTOKENS>
  <ID>id</ID>
  <IDREF>id</IDREF>
  <IDREFS>id id</IDREFS>
  <anyURI>http://example.com/?a</anyURI>
  <QName>xs:int</QName>
  <boolean>true</boolean>
  <decimal>-1.50</decimal>
  <float>1.5</float>
  <double>-INF</double>
  <integer>-12345678901234567890</integer>
  <nonPositiveInteger>0</nonPositiveInteger>
  <negativeInteger>-1</negativeInteger>
  <nonNegativeInteger>0</nonNegativeInteger>
  <positiveInteger>1</positiveInteger>
  <long>9223372036854775807</long>
  <int>2147483647</int>
  <short>32767</short>
  <byte>127</byte>
  <unsignedLong>18446744073709551615</unsignedLong>
  <unsignedInt>4294967295</unsignedInt>
  <unsignedShort>65535</unsignedShort>
  <unsignedByte>255</unsignedByte>
  <duration>P1Y2MT3S</duration>
  <dateTime>2020-01-02T03:04:05Z</dateTime>
  <time>03:04:05</time>
  <date>2020-01-02</date>
  <gYearMonth>2020-01</gYearMonth>
  <gYear>2020</gYear>
  <gMonthDay>--01-02</gMonthDay>
  <gDay>---02</gDay>
  <gMonth>--01</gMonth>
  <hexBinary>0FB7</hexBinary>
  <base64Binary>QUI=</base64Binary>
</elements>
