<?xml version="1.0" encoding="UTF-8"?>
<!-- Names for the single codes that the jobs act on. -->
<codeTables format="1">
  <codeNames name="ANSWERS" values="1073" doc="Yes or no, as in EB11 and EB12.">
    <entry for="yes" value="Y"/>
    <entry for="no" value="N"/>
    <entry for="notApplicable" value="W"/>
  </codeNames>

  <codeNames name="BENEFIT_KINDS" values="1390" doc="EB01.">
    <entry for="active" value="1"/>
    <entry for="activeUnderInvestigation" value="5"/>
    <entry for="inactive" value="6"/>
    <entry for="inactivePendingUpdate" value="7"/>
    <entry for="inactiveUnderInvestigation" value="8"/>
    <entry for="coinsurance" value="A"/>
    <entry for="copay" value="B"/>
    <entry for="deductible" value="C"/>
    <entry for="limitation" value="F"/>
    <entry for="outOfPocket" value="G"/>
    <entry for="notCovered" value="I"/>
    <entry for="primaryCareProvider" value="L"/>
    <entry for="managedCareCoordinator" value="MC"/>
    <entry for="restrictedProvider" value="N"/>
    <entry for="disclaimer" value="P"/>
    <entry for="otherPayer" value="R"/>
    <entry for="cardLost" value="T"/>
    <entry for="contactOther" value="U"/>
    <entry for="cannotProcess" value="V"/>
    <entry for="facility" value="X"/>
    <entry for="spendDown" value="Y"/>
  </codeNames>

  <codeNames name="COVERAGE_LEVELS" values="1207" doc="EB02.">
    <entry for="individual" value="IND"/>
    <entry for="employee" value="EMP"/>
    <entry for="family" value="FAM"/>
  </codeNames>

  <codeNames name="SERVICE_TYPES" values="1365" doc="EB03.">
    <entry for="wholePlan" value="30"/>
    <entry for="homeHealth" value="42"/>
    <entry for="hospice" value="45"/>
    <entry for="longTermCare" value="54"/>
    <entry for="pharmacy" value="88"/>
    <entry for="officeVisit" value="98"/>
  </codeNames>

  <codeNames name="INSURANCE_TYPES" values="1336" doc="EB04.">
    <entry for="medicareRisk" value="HN"/>
    <entry for="partA" value="MA"/>
    <entry for="partB" value="MB"/>
    <entry for="qualifiedBeneficiary" value="QM"/>
  </codeNames>

  <codeNames name="TIME_PERIODS" values="615" doc="EB06.">
    <entry for="yearToDate" value="24"/>
    <entry for="remaining" value="29"/>
    <entry for="exceeded" value="30"/>
    <entry for="notExceeded" value="31"/>
  </codeNames>

  <codeNames name="QUANTITY_KINDS" values="673" doc="EB09.">
    <entry for="used" value="99"/>
  </codeNames>

  <codeNames name="DATE_KINDS" values="374" doc="DTP01 of a 271.">
    <entry for="cardIssue" value="102"/>
    <entry for="coordinationOfBenefits" value="290"/>
    <entry for="plan" value="291"/>
    <entry for="benefit" value="292"/>
    <entry for="primaryCare" value="295"/>
    <entry for="lastVisit" value="304"/>
    <entry for="eligibility" value="307"/>
    <entry for="premiumPaidThrough" value="343"/>
    <entry for="planStart" value="346"/>
    <entry for="planEnd" value="347"/>
    <entry for="benefitStart" value="348"/>
    <entry for="benefitEnd" value="349"/>
    <entry for="eligibilityStart" value="356"/>
    <entry for="eligibilityEnd" value="357"/>
    <entry for="admission" value="435"/>
    <entry for="death" value="442"/>
    <entry for="service" value="472"/>
  </codeNames>

  <codeNames name="ROLES" values="98" doc="NM101 and N101.">
    <entry for="billingProvider" value="85"/>
    <entry for="referringProvider" value="DN"/>
    <entry for="subscriber" value="IL"/>
    <entry for="primaryCare" value="P3"/>
    <entry for="payer" value="PR"/>
    <entry for="primaryPayer" value="PRP"/>
    <entry for="patient" value="QC"/>
    <entry for="managedCare" value="Y2"/>
  </codeNames>

  <codeNames name="ENTITY_TYPES" values="1065" doc="NM102.">
    <entry for="person" value="1"/>
    <entry for="organization" value="2"/>
  </codeNames>

  <codeNames name="ID_KINDS" values="128" doc="REF01.">
    <entry for="groupNumber" value="6P"/>
    <entry for="accountNumber" value="EJ"/>
    <entry for="payersOwn" value="G2"/>
    <entry for="location" value="LU"/>
    <entry for="network" value="N6"/>
    <entry for="priorId" value="Q4"/>
    <entry for="socialSecurity" value="SY"/>
  </codeNames>

  <codeNames name="PREMIUM_IDS" doc="REF01 of the ids that have fields of their own in an exchange's 820.">
    <entry for="exchangePlanId" value="38"/>
    <entry for="exchangePolicyNumber" value="POL"/>
    <entry for="policyNumber" value="AZ"/>
    <entry for="subscriberId" value="0F"/>
  </codeNames>

  <codeNames name="CONTACT_KINDS" values="365" doc="PER03 and the like.">
    <entry for="email" value="EM"/>
    <entry for="extension" value="EX"/>
    <entry for="fax" value="FX"/>
  </codeNames>

  <codeNames name="GENDERS" values="1068" doc="DMG03.">
    <entry for="unknown" value="U"/>
  </codeNames>

  <codeNames name="RELATIONSHIPS" values="1069" doc="INS02 and SBR02.">
    <entry for="self" value="18"/>
    <entry for="otherAdult" value="34"/>
  </codeNames>

  <codeNames name="PAYER_SEQUENCES" values="1138" doc="SBR01.">
    <entry for="primary" value="P"/>
    <entry for="secondary" value="S"/>
    <entry for="unknown" value="U"/>
  </codeNames>

  <codeNames name="FREQUENCIES" doc="CLM05-3. Only 4010 has `corrected`.">
    <entry for="original" value="1"/>
    <entry for="corrected" value="6"/>
    <entry for="replacement" value="7"/>
    <entry for="void" value="8"/>
  </codeNames>

  <codeNames name="SUBMISSION_REASONS" values="1383" doc="CLM19.">
    <entry for="predetermination" value="PB"/>
  </codeNames>

  <codeNames name="CODE_SETS" values="235" doc="The list that a service's code is from.">
    <entry for="dental" value="AD"/>
    <entry for="procedures" value="HC"/>
    <entry for="revenue" value="NU"/>
  </codeNames>

  <codeNames name="UNITS" values="355" doc="SV103.">
    <entry for="minutes" value="MJ"/>
  </codeNames>

  <codeNames name="ADJUSTMENT_GROUPS" values="1033" doc="CAS01. Only 4010 has `reversal`.">
    <entry for="reversal" value="CR"/>
    <entry for="payerInitiated" value="PI"/>
    <entry for="patient" value="PR"/>
  </codeNames>

  <codeNames name="PAYMENT_HANDLING" values="305" doc="BPR01.">
    <entry for="notice" value="H"/>
    <entry for="remittanceOnly" value="I"/>
  </codeNames>

  <codeNames name="PAYMENT_DIRECTIONS" values="478" doc="BPR03.">
    <entry for="credit" value="C"/>
    <entry for="debit" value="D"/>
  </codeNames>

  <codeNames name="PAYMENT_METHODS" values="591" doc="BPR04.">
    <entry for="check" value="CHK"/>
    <entry for="none" value="NON"/>
  </codeNames>

  <codeNames name="PURPOSES" values="353" doc="BHT02 of a 270 and a 271.">
    <entry for="cancellation" value="01"/>
    <entry for="confirmation" value="06"/>
    <entry for="response" value="11"/>
  </codeNames>

  <codeNames name="TRACE_KINDS" values="481" doc="TRN01.">
    <entry for="echoed" value="2"/>
  </codeNames>

  <codeNames name="STATUS_ACTIONS" values="306" doc="STC03.">
    <entry for="rejected" value="U"/>
    <entry for="accepted" value="WQ"/>
  </codeNames>

  <codeNames name="VERDICTS" values="715" doc="AK901, and also IK501, AK501 and TA104.">
    <entry for="accepted" value="A"/>
    <entry for="acceptedWithErrors" value="E"/>
    <entry for="partlyAccepted" value="P"/>
    <entry for="rejected" value="R"/>
  </codeNames>

  <codeNames name="FUNCTIONAL_GROUPS" doc="GS01.">
    <entry for="acknowledgment" value="FA"/>
    <entry for="claims" value="HC"/>
  </codeNames>

  <codeNames name="ADVICE_ACTIONS" doc="BGN08 of an 824.">
    <entry for="rejected" value="U"/>
    <entry for="partlyAccepted" value="RU"/>
  </codeNames>

  <codeNames name="ADVICE_CODES" doc="The second letter of OTI01 that a 999 does not have, and RED05 for X12's own list of reasons.">
    <entry for="acceptedWithChanges" value="C"/>
    <entry for="ownReasons" value="IBP"/>
  </codeNames>

  <codeNames name="REQUEST_KINDS" doc="UM01.">
    <entry for="referral" value="SC"/>
  </codeNames>

  <codeNames name="UNKNOWN_CODES" doc="What stands in for a required code that the input does not give.">
    <entry for="idQualifier" value="ZZ"/>
    <entry for="functionalGroup" value="ZZ"/>
    <entry for="transactionSet" value="000"/>
    <entry for="segment" value="ZZZ"/>
    <entry for="filingIndicator" value="ZZ"/>
  </codeNames>

  <codeNames name="OTHER_CODES" doc="Each is the only code of its element that a job acts on.">
    <entry for="noInterchangeError" value="000"/>
    <entry for="totalChargeAmount" value="GW"/>
    <entry for="lateFilingReason" value="B4"/>
    <entry for="postoperativeModifier" value="55"/>
    <entry for="reasonForVisit4010" value="ZZ"/>
  </codeNames>

  <codeGroup name="TAX_IDS" element="128" codes="EI SY"
             doc="An employer id and a Social Security number."/>
  <codeGroup name="PHONE_KINDS" codes="TE HP CP WP AP"
             doc="A phone, and those at home, mobile, at work and elsewhere."/>
  <codeGroup name="INTERIM_RESPONSES" codes="19 AT"
             doc="BHT06 of a 278: another response follows, or the payer waits for more information."/>
  <codeGroup name="HOSPITAL_OUTPATIENT_BILLS" codes="13 14 85"
             doc="The facility types for outpatient, laboratory and critical access."/>

  <codeMap name="PAYER_SEQUENCE_BY_STATUS" keys="1029" values="1138" doc="The payer's place in the order of payers, by CLP02.">
    <entry for="1 19" value="P"/>
    <entry for="2 20" value="S"/>
    <entry for="3 21" value="T"/>
  </codeMap>
</codeTables>
