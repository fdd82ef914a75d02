<home xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><sealed xsi:type="openedType"/></home>
