<?xml version="1.0" encoding="UTF-8"?>
<!-- TA105 in this project's own words. -->
<glossary format="1" name="interchangeNotes">
  <meaning code="000" text="No error"/>
  <meaning code="001" text="The control numbers in ISA13 and IEA02 differ"/>
  <meaning code="002" text="The receiver does not support the standard named in ISA11"/>
  <meaning code="003" text="The receiver does not support the version in ISA12"/>
  <meaning code="004" text="The segment terminator cannot be used"/>
  <meaning code="005" text="The qualifier of the sender's id (ISA05) is wrong"/>
  <meaning code="006" text="The sender's id (ISA06) is wrong"/>
  <meaning code="007" text="The qualifier of the receiver's id (ISA07) is wrong"/>
  <meaning code="008" text="The receiver's id (ISA08) is wrong"/>
  <meaning code="009" text="The receiver's id (ISA08) is unknown"/>
  <meaning code="010" text="The authorization qualifier (ISA01) is wrong"/>
  <meaning code="011" text="The authorization (ISA02) is wrong"/>
  <meaning code="012" text="The security qualifier (ISA03) is wrong"/>
  <meaning code="013" text="The password (ISA04) is wrong"/>
  <meaning code="014" text="The date (ISA09) is wrong"/>
  <meaning code="015" text="The time (ISA10) is wrong"/>
  <meaning code="016" text="ISA11 is wrong"/>
  <meaning code="017" text="The version (ISA12) is wrong"/>
  <meaning code="018" text="The control number (ISA13) is wrong"/>
  <meaning code="019" text="The request for an acknowledgment (ISA14) is wrong"/>
  <meaning code="020" text="The mark of test or production (ISA15) is wrong"/>
  <meaning code="021" text="The count of groups (IEA01) is wrong"/>
  <meaning code="022" text="The envelope's segments are missing or out of order"/>
  <meaning code="023" text="The file ends too early"/>
  <meaning code="024" text="Something inside the interchange, such as a GS, cannot be read"/>
  <meaning code="025" text="The control number (ISA13) has been used before. Send the file with a new one"/>
  <meaning code="026" text="The element separator cannot be used"/>
  <meaning code="027" text="The component separator (ISA16) cannot be used"/>
  <meaning code="028" text="The date for deferred delivery is wrong"/>
  <meaning code="029" text="The time for deferred delivery is wrong"/>
  <meaning code="030" text="The time code for deferred delivery is wrong"/>
  <meaning code="031" text="The grade of service is wrong"/>
</glossary>
