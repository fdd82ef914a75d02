<t:form xmlns:t="urn:test:forms" marked="1"><bare/><t:own/></t:form>
