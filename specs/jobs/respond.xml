<?xml version="1.0" encoding="UTF-8"?>
<codeTables format="1">
  <codeGroup name="SUBSCRIBER_REASONS" element="901" codes="72 73 74 75 76 78"
             doc="The reasons in AAA03 that only the subscriber's level has."/>

  <codeNames name="CLAIM_STATUSES" values="1029" doc="CLP02. The first six go by the payer's place in the order of payers.">
    <entry for="primary" value="1"/>
    <entry for="secondary" value="2"/>
    <entry for="later" value="3"/>
    <entry for="primaryForwarded" value="19"/>
    <entry for="secondaryForwarded" value="20"/>
    <entry for="laterForwarded" value="21"/>
    <entry for="reversal" value="22"/>
    <entry for="pricingOnly" value="25"/>
  </codeNames>

  <codeNames name="IDENTITY_CHANGED" doc="INS03 and INS04, when the payer knows the member by other details.">
    <entry for="changeKind" value="001"/>
    <entry for="changeReason" value="25"/>
  </codeNames>

  <codeNames name="PROVIDER_ADJUSTMENTS" values="426" doc="PLB03-1.">
    <entry for="interest" value="L6"/>
    <entry for="forwarded" value="FB"/>
  </codeNames>

  <codeNames name="CLAIM_NOT_FOUND" doc="STC01 of a claim that the payer does not have.">
    <entry for="category" value="A4"/>
    <entry for="code" value="35"/>
  </codeNames>
</codeTables>
