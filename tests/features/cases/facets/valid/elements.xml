<elements xmlns="urn:test:facets">
  <length>ab</length>
  <lengths>a b</lengths>
  <bytes>0F</bytes>
  <collapsed> a  b </collapsed>
  <replaced>a&#9;b</replaced>
  <patterns>12</patterns>
  <chained>ab</chained>
  <words>a b</words>
  <numbers>1</numbers>
  <padded>01</padded>
  <paddedChoice>01</paddedChoice>
  <spelt>true</spelt>
  <prices>1.00</prices>
  <inclusive>10</inclusive>
  <exclusive>9</exclusive>
  <digits>099</digits>
  <money>12.50</money>
  <recent>2020-01-02T03:04:05Z</recent>
  <brief>PT1H</brief>
  <ratio>0.5</ratio>
  <link>a:b</link>
</elements>
