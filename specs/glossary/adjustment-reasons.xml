<?xml version="1.0" encoding="UTF-8"?>
<!-- The commonest claim adjustment reasons in this project's own words. They are unofficial: X12 keeps the real list. -->
<glossary format="1" name="adjustmentReasons">
  <meaning code="1" text="Deductible"/>
  <meaning code="2" text="Coinsurance"/>
  <meaning code="3" text="Copay"/>
  <meaning code="4" text="The procedure and its modifier do not fit together"/>
  <meaning code="5" text="The procedure or bill type does not fit the place of service"/>
  <meaning code="6" text="The procedure does not fit the patient's age"/>
  <meaning code="7" text="The procedure does not fit the patient's gender"/>
  <meaning code="8" text="The procedure does not fit the provider's specialty"/>
  <meaning code="9" text="The diagnosis does not fit the patient's age"/>
  <meaning code="10" text="The diagnosis does not fit the patient's gender"/>
  <meaning code="11" text="The diagnosis does not fit the procedure"/>
  <meaning code="13" text="The service is dated after the patient's death"/>
  <meaning code="14" text="The service is dated before the patient's birth"/>
  <meaning code="15" text="The authorization number is missing, wrong or for something else"/>
  <meaning code="16" text="Something on the claim is missing or wrong: see the remark"/>
  <meaning code="18" text="A duplicate of another claim or service"/>
  <meaning code="19" text="A work injury: bill workers' compensation"/>
  <meaning code="20" text="A liability insurer should pay"/>
  <meaning code="21" text="A no-fault insurer should pay"/>
  <meaning code="22" text="Another payer may have to pay first"/>
  <meaning code="23" text="Already paid or adjusted by an earlier payer"/>
  <meaning code="24" text="Included in capitation or a managed care plan"/>
  <meaning code="26" text="Coverage had not yet begun"/>
  <meaning code="27" text="Coverage had ended"/>
  <meaning code="29" text="Filed too late"/>
  <meaning code="31" text="The payer cannot find this patient among its members"/>
  <meaning code="32" text="The patient does not qualify as a dependent"/>
  <meaning code="33" text="The policy does not cover dependents"/>
  <meaning code="35" text="The lifetime limit is used up"/>
  <meaning code="39" text="Authorization was asked for and refused"/>
  <meaning code="40" text="Does not count as emergency or urgent care"/>
  <meaning code="42" text="Above the payer's fee schedule (a retired code)"/>
  <meaning code="44" text="Discount for paying promptly"/>
  <meaning code="45" text="Above the allowed or contracted fee"/>
  <meaning code="49" text="A routine exam or screening, which is not covered"/>
  <meaning code="50" text="The payer does not find it medically necessary"/>
  <meaning code="51" text="Not covered: the condition came before the coverage"/>
  <meaning code="54" text="An assistant or second physician is not covered here"/>
  <meaning code="55" text="The payer considers it experimental"/>
  <meaning code="58" text="The payer finds the place of service unsuitable"/>
  <meaning code="59" text="Reduced because several procedures were done together"/>
  <meaning code="66" text="Blood deductible"/>
  <meaning code="70" text="Extra payment for an unusually costly stay"/>
  <meaning code="74" text="Indirect medical education"/>
  <meaning code="76" text="Disproportionate share"/>
  <meaning code="85" text="Interest that the patient pays"/>
  <meaning code="94" text="Processed for more than was billed"/>
  <meaning code="95" text="The plan's procedures were not followed"/>
  <meaning code="96" text="Not covered: see the remark"/>
  <meaning code="97" text="Included in the payment for another service"/>
  <meaning code="100" text="Paid to the patient or policyholder"/>
  <meaning code="101" text="An estimate of what will be paid once the service is given"/>
  <meaning code="102" text="Major medical adjustment"/>
  <meaning code="104" text="Withheld by the managed care plan"/>
  <meaning code="107" text="The service that this one depends on is not on the claim"/>
  <meaning code="109" text="Sent to the wrong payer"/>
  <meaning code="119" text="The benefit's limit for this period is used up"/>
  <meaning code="125" text="A billing mistake (a retired code)"/>
  <meaning code="129" text="What the claim says of earlier processing seems wrong"/>
  <meaning code="131" text="A discount agreed for this claim"/>
  <meaning code="133" text="Still under review"/>
  <meaning code="136" text="The earlier payer's rules were not followed"/>
  <meaning code="140" text="The member id and the name do not match"/>
  <meaning code="144" text="An incentive adjustment"/>
  <meaning code="146" text="The diagnosis code was not valid on that date"/>
  <meaning code="150" text="The records do not support this level of service"/>
  <meaning code="151" text="The records do not support this many services"/>
  <meaning code="167" text="The diagnosis is not covered"/>
  <meaning code="170" text="Not paid to this kind of provider"/>
  <meaning code="177" text="The patient does not meet the conditions for coverage"/>
  <meaning code="181" text="The procedure code was not valid on that date"/>
  <meaning code="182" text="The modifier was not valid on that date"/>
  <meaning code="183" text="The referring provider may not refer for this service"/>
  <meaning code="185" text="The rendering provider may not give this service"/>
  <meaning code="187" text="Paid from the patient's spending or savings account"/>
  <meaning code="193" text="Reviewed, and the first decision stands"/>
  <meaning code="197" text="No prior authorization or notice"/>
  <meaning code="198" text="More than was authorized"/>
  <meaning code="199" text="The revenue code does not fit the procedure"/>
  <meaning code="200" text="Coverage had lapsed"/>
  <meaning code="204" text="The patient's plan does not include this"/>
  <meaning code="206" text="An NPI is missing"/>
  <meaning code="208" text="The NPI does not match the payer's records"/>
  <meaning code="222" text="More units than the contract allows for the period"/>
  <meaning code="223" text="An adjustment that the law requires"/>
  <meaning code="226" text="The provider did not send all that was asked for"/>
  <meaning code="227" text="The patient did not send all that was asked for"/>
  <meaning code="234" text="Not paid on its own: see the remark"/>
  <meaning code="236" text="Cannot be billed with another procedure of the same day"/>
  <meaning code="237" text="A penalty set by law"/>
  <meaning code="242" text="The provider is outside the network"/>
  <meaning code="243" text="Not authorized by the network or primary care provider"/>
  <meaning code="251" text="The documents that were sent are not enough"/>
  <meaning code="252" text="Documents are needed first"/>
  <meaning code="253" text="Federal sequestration cut"/>
  <meaning code="256" text="The managed care contract does not pay for this"/>
  <meaning code="272" text="The program's guidelines were not met"/>
  <meaning code="273" text="The program's limits were passed"/>
  <meaning code="288" text="No referral"/>
  <meaning code="A1" text="Denied: see the remark"/>
  <meaning code="A2" text="A contractual adjustment (a retired code)"/>
  <meaning code="B7" text="The provider was not certified for this service on that date"/>
  <meaning code="B9" text="The patient is in hospice care"/>
  <meaning code="B10" text="Reduced because a part of it was already paid"/>
  <meaning code="B11" text="Passed on to the right payer"/>
  <meaning code="B13" text="Already paid"/>
  <meaning code="B15" text="Needs another service to be paid first"/>
  <meaning code="B16" text="The patient does not count as new"/>
</glossary>
