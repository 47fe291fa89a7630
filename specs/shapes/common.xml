<?xml version="1.0" encoding="UTF-8"?>
<!-- Parts that most guides share. -->
<shapes format="1">
  <shape name="level" params="code label parent=yes childCodes=0,1 childUsage=required">
    <segment id="HL" label="{label}" usage="required">
      <derived at="01" as="levelId" usage="required"/>
      <derived at="02" as="parentId" usage="required" if="{parent}"/>
      <fixed at="03" value="{code}"/>
      <derived at="04" as="hasChildren" codes="{childCodes}" usage="{childUsage}" if="{childCodes}"/>
    </segment>
  </shape>

  <!-- The parts of an NM1. -->
  <shape name="givenNames" params="prefix=no suffix=yes">
    <field at="04" name="firstName"/>
    <field at="05" name="middleName" doc="Middle name or initial."/>
    <field at="06" name="prefix" doc="Title before the name." if="{prefix}"/>
    <field at="07" name="suffix" doc="Generation or degree after the name, such as JR." if="{suffix}"/>
  </shape>

  <shape name="personName" params="usage=required prefix=no suffix=yes">
    <fixed at="02" value="1"/>
    <field at="03" name="lastName" usage="{usage}"/>
    <use shape="givenNames" prefix="{prefix}" suffix="{suffix}"/>
  </shape>

  <shape name="organizationName" params="usage=required">
    <fixed at="02" value="2"/>
    <field at="03" name="organizationName" usage="{usage}"/>
  </shape>

  <shape name="eitherName" params="prefix=no suffix=yes">
    <choice at="03" qualifier="02" usage="required">
      <when code="1" name="lastName" doc="For a person."/>
      <when code="2" name="organizationName" doc="For anything but a person."/>
    </choice>
    <use shape="givenNames" prefix="{prefix}" suffix="{suffix}"/>
  </shape>

  <shape name="optionalEitherName" params="prefix=no suffix=yes">
    <choice at="03" qualifier="02" otherwise="entityType">
      <when code="1" name="lastName" doc="For a person."/>
      <when code="2" name="organizationName" doc="For anything but a person."/>
    </choice>
    <use shape="givenNames" prefix="{prefix}" suffix="{suffix}"/>
  </shape>

  <shape name="npi" params="usage=situational">
    <field at="09" name="npi" qualifier="08=XX" codeSet="npi" usage="{usage}" doc="National Provider Identifier."/>
  </shape>

  <shape name="memberId" params="usage=required">
    <choice at="09" qualifier="08" usage="{usage}">
      <when code="MI" name="memberId" doc="The id that the payer gave the member, as on the insurance card."/>
      <when code="II" name="standardHealthId" doc="A national id for individuals, should one come into use."/>
    </choice>
  </shape>

  <shape name="payerId">
    <choice at="09" qualifier="08" usage="required">
      <when code="PI" name="payerId" doc="The id by which the payer or clearinghouse routes transactions."/>
      <when code="XV" name="planId" doc="The plan id assigned by CMS."/>
    </choice>
  </shape>

  <!-- N3 and N4. Where the guide lets either stand alone, use partialAddress. -->
  <shape name="addressSegments" params="type streetUsage cityUsage">
    <segment id="N3" name="address" type="{type}" label="street address" usage="{streetUsage}">
      <field at="01" name="line1" usage="required" doc="Street and number."/>
      <field at="02" name="line2" doc="Suite, unit or other second line."/>
    </segment>
    <segment id="N4" name="address" type="{type}" label="city, state and ZIP code" usage="{cityUsage}">
      <field at="01" name="city" usage="required"/>
      <field at="02" name="state" codeSet="state" doc="State or province, for the US and Canada."/>
      <field at="03" name="postalCode" doc="ZIP or postal code, with no hyphen or space."/>
      <field at="04" name="country" codeSet="country" doc="ISO 3166 country code, outside the US."/>
      <children/>
      <field at="07" name="countrySubdivision" doc="ISO 3166 subdivision, outside the US and Canada."/>
    </segment>
  </shape>

  <shape name="address">
    <use shape="addressSegments" type="Address" streetUsage="required" cityUsage="required"/>
  </shape>

  <shape name="partialAddress">
    <use shape="addressSegments" type="PartialAddress" streetUsage="situational" cityUsage="situational"/>
  </shape>

  <shape name="contactNumber" params="kindAt valueAt codes">
    <item>
      <field at="{kindAt}" name="kind" codes="{codes}" usage="required" doc="What sort of number or address this is."/>
      <field at="{valueAt}" name="value" usage="required" doc="The number, digits only, or the address."/>
    </item>
  </shape>

  <shape name="contact"
         params="name label=contact function=IC type= usage=situational max=1 ifMissing=error nameUsage=situational
                 numbersUsage=required first=EM,FX,TE second=EM,EX,FX,TE third=EM,EX,FX,TE">
    <segment id="PER" name="{name}" type="{type}" label="{label}" usage="{usage}" max="{max}" ifMissing="{ifMissing}">
      <fixed at="01" value="{function}"/>
      <field at="02" name="name" usage="{nameUsage}" doc="The person or desk to ask for."/>
      <list name="numbers" usage="{numbersUsage}" doc="Ways to get in touch. An extension follows its telephone number.">
        <use shape="contactNumber" kindAt="03" valueAt="04" codes="{first}"/>
        <use shape="contactNumber" kindAt="05" valueAt="06" codes="{second}" if="{second}"/>
        <use shape="contactNumber" kindAt="07" valueAt="08" codes="{third}" if="{third}"/>
      </list>
    </segment>
  </shape>

  <shape name="date" params="name qualifier label formats=D8 usage=situational doc=">
    <segment id="DTP" name="{name}" label="{label}" usage="{usage}" doc="{doc}">
      <fixed at="01" value="{qualifier}"/>
      <field at="03" format="02={formats}" usage="required"/>
    </segment>
  </shape>

  <shape name="amount" params="name qualifier label usage=situational doc=">
    <segment id="AMT" name="{name}" label="{label}" usage="{usage}" doc="{doc}">
      <fixed at="01" value="{qualifier}"/>
      <field at="02" usage="required"/>
    </segment>
  </shape>

  <shape name="quantity" params="name qualifier label usage=situational doc=">
    <segment id="QTY" name="{name}" label="{label}" usage="{usage}" doc="{doc}">
      <fixed at="01" value="{qualifier}"/>
      <field at="02" usage="required"/>
    </segment>
  </shape>

  <!-- A REF with one qualifier: a plain field. -->
  <shape name="reference" params="name qualifier label usage=situational max=1 codes= list= codeSet= maxLength= doc=
                                  privacy=">
    <segment id="REF" name="{name}" label="{label}" usage="{usage}" max="{max}" doc="{doc}" privacy="{privacy}">
      <fixed at="01" value="{qualifier}"/>
      <field at="02" usage="required" codes="{codes}" list="{list}" codeSet="{codeSet}" maxLength="{maxLength}"/>
    </segment>
  </shape>

  <!-- A REF with several qualifiers. -->
  <shape name="identifiers" params="codes max name=otherIds label=other,identifier type= usage=situational doc=
                                    privacy=">
    <segment id="REF" name="{name}" type="{type}" label="{label}" usage="{usage}" max="{max}" doc="{doc}"
             privacy="{privacy}">
      <field at="01" name="qualifier" codes="{codes}" usage="required" doc="What sort of identifier this is."/>
      <field at="02" name="id" usage="required" doc="The identifier."/>
      <children/>
    </segment>
  </shape>

  <shape name="adjustments" params="groups max label=adjustment">
    <segment id="CAS" name="adjustments" type="Adjustment" label="{label}" max="{max}"
             doc="Why the payment differs from the charge. A positive amount lowers the payment.">
      <field at="01" name="group" codes="{groups}" usage="required" doc="Who bears the amount."/>
      <!-- Receivers reject a group of adjustments that is split over segments. -->
      <list usage="required" regroup="true">
        <item times="6" step="3">
          <field at="02" name="reason" codeSet="adjustmentReason" usage="required" doc="Claim adjustment reason code."/>
          <field at="03" name="amount" usage="required"/>
          <field at="04" name="quantity" doc="Units of service that were adjusted."/>
        </item>
      </list>
    </segment>
  </shape>

  <!-- The composite at element {at}. -->
  <shape name="procedure"
         params="at qualifiers default=HC name=procedure type= usage=required description=yes doc=">
    <group name="{name}" type="{type}" usage="{usage}" doc="{doc}">
      <field at="{at}-1" name="qualifier" codes="{qualifiers}" default="{default}" usage="required"
             doc="The code set that the code comes from."/>
      <field at="{at}-2" name="code" codeSet="procedure" usage="required" doc="Procedure, product or service code."/>
      <field at="{at}-3 {at}-4 {at}-5 {at}-6" name="modifiers" codeSet="modifier"/>
      <field at="{at}-7" name="description" doc="What was done, where the code does not say." if="{description}"/>
      <children/>
    </group>
  </shape>

  <!-- The first diagnosis has its own qualifiers. -->
  <shape name="diagnoses" params="others usage=situational">
    <segment id="HI" name="diagnoses" type="Diagnosis" label="diagnosis codes" usage="{usage}"
             doc="The principal diagnosis, then the others.">
      <list usage="required">
        <item>
          <field at="01-1" name="qualifier" codes="ABK BK" default="ABK" usage="required"
                 doc="The code set and rank. Leave it out for ICD-10-CM."/>
          <field at="01-2" name="code" codeSet="diagnosis" usage="required" doc="Diagnosis code, without its dot."/>
        </item>
        <item times="{others}" step="1">
          <field at="02-1" name="qualifier" codes="ABF BF" default="ABF" usage="required"/>
          <field at="02-2" name="code" codeSet="diagnosis" usage="required"/>
        </item>
      </list>
    </segment>
  </shape>
</shapes>
