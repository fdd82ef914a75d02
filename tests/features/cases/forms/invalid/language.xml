<t:form xmlns:t="urn:test:forms" xml:lang="en_GB"><bare/><t:own/></t:form>
