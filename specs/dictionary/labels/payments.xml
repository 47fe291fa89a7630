<?xml version="1.0" encoding="UTF-8"?>
<!-- Payments, adjustments and claim outcomes. -->
<labels format="1">
  <codes name="PaymentHandling" element="305">
    <code value="C" name="PaymentWithRemittance" label="Payment with remittance"/>
    <code value="D" name="PaymentOnly" label="Payment only"/>
    <code value="H" name="NotificationOnly" label="Notice only, no money moves"/>
    <code value="I" name="RemittanceOnly" label="Remittance only"/>
    <code value="P" name="Prenote" label="Test of the account before later transfers"/>
    <code value="U" name="PaymentAndRemittanceApart" label="Payment and remittance apart"/>
    <code value="X" name="MaySplit" label="The handler may send payment and remittance apart"/>
  </codes>

  <codes name="CreditOrDebit" element="478">
    <code value="C" name="Credit" label="Credit"/>
    <code value="D" name="Debit" label="Debit"/>
  </codes>

  <codes name="PaymentMethod" element="591">
    <code value="ACH" name="Ach" label="ACH transfer"/>
    <code value="BOP" name="BankChooses" label="The bank chooses"/>
    <code value="CHK" name="Check" label="Check"/>
    <code value="FWT" name="WireTransfer" label="Wire transfer"/>
    <code value="NON" name="NoPayment" label="No payment"/>
  </codes>

  <codes name="PaymentFormat" element="812">
    <code value="CCP" name="CcdPlus" label="ACH CCD+"/>
    <code value="CTX" name="Ctx" label="ACH CTX"/>
  </codes>

  <codes name="BankIdKind" element="506">
    <code value="01" name="RoutingNumber" label="Routing number"/>
    <code value="04" name="CanadianBankNumber" label="Canadian bank number"/>
  </codes>

  <codes name="AccountKind" element="569">
    <code value="DA" name="Checking" label="Checking"/>
    <code value="SG" name="Savings" label="Savings"/>
  </codes>

  <codes name="AdjustmentGroup" element="1033">
    <code value="CO" name="Contractual" label="The provider may not bill the patient for it"/>
    <code value="CR" name="Correction" label="Correction or reversal"/>
    <code value="OA" name="Other" label="Other"/>
    <code value="PI" name="PayerInitiated" label="Reduced on the payer's own decision"/>
    <code value="PR" name="PatientResponsibility" label="The patient owes it"/>
  </codes>

  <codes name="ClaimStatusCode" element="1029">
    <code value="1" name="Primary" label="Handled as primary payer"/>
    <code value="2" name="Secondary" label="Handled as secondary payer"/>
    <code value="3" name="Tertiary" label="Handled as tertiary payer"/>
    <code value="4" name="Denied" label="Denied"/>
    <code value="5" name="Pended" label="Pended"/>
    <code value="10" name="Received" label="Received, not yet started"/>
    <code value="13" name="Suspended" label="Suspended"/>
    <code value="15" name="SuspendedForFieldInvestigation" label="Suspended for field investigation"/>
    <code value="16" name="SuspendedAndReturnedWithMaterial" label="Suspended and returned with material"/>
    <code value="17" name="SuspendedForReview" label="Suspended for review"/>
    <code value="19" name="PrimaryForwarded" label="Handled as primary payer and passed on"/>
    <code value="20" name="SecondaryForwarded" label="Handled as secondary payer and passed on"/>
    <code value="21" name="TertiaryForwarded" label="Handled as tertiary payer and passed on"/>
    <code value="22" name="Reversal" label="Takes back an earlier payment"/>
    <code value="23" name="NotOursForwarded" label="Another payer's claim, passed on"/>
    <code value="25" name="Predetermination" label="Priced in advance, nothing paid"/>
    <code value="27" name="Reviewed" label="Reviewed"/>
  </codes>

  <codes name="ProviderAdjustmentReason" element="426">
    <code value="50" name="LateFee" label="Late fee"/>
    <code value="51" name="InterestPenalty" label="Interest penalty"/>
    <code value="72" name="AuthorizedReturn" label="Refund from the provider"/>
    <code value="90" name="EarlyPaymentDiscount" label="Early payment discount"/>
    <code value="AH" name="OriginationFee" label="Origination fee"/>
    <code value="AM" name="LoanRepayment" label="Loan repayment"/>
    <code value="AP" name="AcceleratedPayment" label="Accelerated payment"/>
    <code value="B2" name="Rebate" label="Rebate"/>
    <code value="B3" name="RecoveryAllowance" label="Recovery allowance"/>
    <code value="BD" name="BadDebt" label="Bad debt"/>
    <code value="BN" name="Bonus" label="Bonus"/>
    <code value="C5" name="TemporaryAllowance" label="Temporary allowance"/>
    <code value="CR" name="InterestOnCapitation" label="Interest on capitation"/>
    <code value="CS" name="Adjustment" label="Adjustment"/>
    <code value="CT" name="Capitation" label="Capitation"/>
    <code value="CV" name="CapitalPassThrough" label="Capital pass-through"/>
    <code value="CW" name="NurseAnesthetistPassThrough" label="Nurse anesthetist pass-through"/>
    <code value="DM" name="DirectMedicalEducationPassThrough" label="Direct medical education pass-through"/>
    <code value="E3" name="Withholding" label="Withholding"/>
    <code value="FB" name="BalanceForward" label="Balance forward"/>
    <code value="FC" name="AllocationOfFunds" label="Allocation of funds"/>
    <code value="GO" name="GraduateMedicalEducationPassThrough" label="Graduate medical education pass-through"/>
    <code value="HM" name="HemophiliaSupplement" label="Hemophilia supplement"/>
    <code value="IP" name="IncentivePayment" label="Incentive payment"/>
    <code value="IR" name="IrsWithholding" label="IRS withholding"/>
    <code value="IS" name="InterimSettlement" label="Interim settlement"/>
    <code value="J1" name="NotReimbursable" label="Not reimbursable"/>
    <code value="L3" name="Penalty" label="Penalty"/>
    <code value="L6" name="Interest" label="Interest"/>
    <code value="LE" name="Levy" label="Levy"/>
    <code value="LS" name="LumpSum" label="Lump sum"/>
    <code value="OA" name="OrganAcquisitionPassThrough" label="Organ acquisition pass-through"/>
    <code value="OB" name="AffiliateOffset" label="Affiliate offset"/>
    <code value="PI" name="PeriodicInterimPayment" label="Periodic interim payment"/>
    <code value="PL" name="FinalPayment" label="Final payment"/>
    <code value="RA" name="RetroactiveAdjustment" label="Retroactive adjustment"/>
    <code value="RE" name="ReturnOnEquity" label="Return on equity"/>
    <code value="SL" name="StudentLoan" label="Student loan"/>
    <code value="TL" name="ThirdPartyLiability" label="Third-party liability"/>
    <code value="WO" name="OverpaymentRecovery" label="Overpayment recovery"/>
    <code value="WU" name="OtherRecovery" label="Other recovery"/>
    <code value="ZZ" name="Other" label="As the trading partners agree"/>
  </codes>

  <codes name="StatusAction" element="306">
    <code value="U" name="Rejected" label="Rejected"/>
    <code value="WQ" name="Accepted" label="Accepted"/>
  </codes>

  <codes name="ContractKind" element="1166">
    <code value="01" name="Drg" label="DRG"/>
    <code value="02" name="PerDiem" label="Per diem"/>
    <code value="03" name="VaryingPerDiem" label="Varying per diem"/>
    <code value="04" name="FlatRate" label="Flat rate"/>
    <code value="05" name="Capitated" label="Capitated"/>
    <code value="06" name="Percentage" label="Percentage"/>
    <code value="09" name="Other" label="Other"/>
  </codes>

  <codes name="PricingMethod" element="1473">
    <code value="00" name="Zero" label="Zero, as the contract does not cover it"/>
    <code value="01" name="AsBilled" label="As billed"/>
    <code value="02" name="FeeSchedule" label="Fee schedule"/>
    <code value="03" name="ContractPercentage" label="Contract percentage"/>
    <code value="04" name="Bundled" label="Bundled"/>
    <code value="05" name="PeerReview" label="Peer review"/>
    <code value="06" name="PerDiem" label="Per diem"/>
    <code value="07" name="FlatRate" label="Flat rate"/>
    <code value="08" name="Combination" label="Combination"/>
    <code value="09" name="Maternity" label="Maternity"/>
    <code value="10" name="Other" label="Other"/>
    <code value="11" name="LowerOfCost" label="Lower of cost"/>
    <code value="12" name="CostRatio" label="Cost ratio"/>
    <code value="13" name="AtCost" label="At cost"/>
    <code value="14" name="Adjustment" label="Adjustment"/>
  </codes>

  <codes name="PolicyCompliance" element="1526">
    <code value="1" name="Complied" label="Complied"/>
    <code value="2" name="CallNotMade" label="Call not made"/>
    <code value="3" name="NotMedicallyNecessary" label="Not medically necessary"/>
    <code value="4" name="OtherNoncompliance" label="Other noncompliance"/>
    <code value="5" name="EmergencyAdmissionOutOfNetwork" label="Emergency admission out of network"/>
  </codes>

  <codes name="PricingException" element="1527">
    <code value="1" name="OutOfNetworkProvider" label="Outside provider at a network hospital"/>
    <code value="2" name="Emergency" label="Emergency"/>
    <code value="3" name="NotAvailableInNetwork" label="Not available in network"/>
    <code value="4" name="OutsideServiceArea" label="Outside service area"/>
    <code value="5" name="StateMandate" label="State mandate"/>
    <code value="6" name="Other" label="Other"/>
  </codes>
</labels>
