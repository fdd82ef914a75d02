<t:form xmlns:t="urn:test:forms"><t:bare/><t:own/></t:form>
