<limits xmlns="urn:test:unions" two=" 1  none "><many/><many>1
 all 2020-01-01</many></limits>
