<?xml version="1.0" encoding="UTF-8"?>
<!-- The commonest claim status categories in this project's own words. They are unofficial: X12 keeps the real list. -->
<glossary format="1" name="statusCategories">
  <meaning code="A0" text="Passed on to another party"/>
  <meaning code="A1" text="Received, but not yet accepted for processing"/>
  <meaning code="A2" text="Accepted for processing"/>
  <meaning code="A3" text="Returned: it cannot be processed"/>
  <meaning code="A4" text="Not found"/>
  <meaning code="A5" text="Split into several claims"/>
  <meaning code="A6" text="Rejected: something is missing"/>
  <meaning code="A7" text="Rejected: something is not valid"/>
  <meaning code="A8" text="Rejected: two values do not agree"/>
  <meaning code="D0" text="Not found with the data given"/>
  <meaning code="E0" text="No answer: the request has an error"/>
  <meaning code="E1" text="No answer: the payer's system is unavailable"/>
  <meaning code="E2" text="No answer yet: ask again later"/>
  <meaning code="E3" text="No answer: two values in the request do not agree"/>
  <meaning code="E4" text="No answer: a trading partner requirement was not met"/>
  <meaning code="F0" text="Finished"/>
  <meaning code="F1" text="Finished and paid"/>
  <meaning code="F2" text="Finished and denied"/>
  <meaning code="F3" text="Finished, and the earlier decision was changed"/>
  <meaning code="F3F" text="Finished and passed on to another payer"/>
  <meaning code="F3N" text="Finished and not passed on"/>
  <meaning code="F4" text="Finished, with no payment to come"/>
  <meaning code="P0" text="Pending"/>
  <meaning code="P1" text="Pending: being processed"/>
  <meaning code="P2" text="Pending: under review"/>
  <meaning code="P3" text="Pending: waiting for the provider's answer"/>
  <meaning code="P4" text="Pending: waiting for the patient's answer"/>
  <meaning code="P5" text="Pending: held by the payer"/>
  <meaning code="R0" text="More information is wanted"/>
  <meaning code="R1" text="More information about a party is wanted"/>
  <meaning code="R3" text="More information about the claim or line is wanted"/>
  <meaning code="R4" text="Documents are wanted"/>
  <meaning code="R5" text="More detail is wanted"/>
</glossary>
