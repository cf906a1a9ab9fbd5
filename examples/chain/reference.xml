<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content>dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.1.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-CHAIN-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-01-12</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-01-14</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-01-15</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content>Reference thermometer</dcc:content>
        </dcc:name>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>PRT-07</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content>Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content>Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content>Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="basic_recalibration">
        <dcc:name>
          <dcc:content lang="en">Recalibration</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">Date of the next calibration, as agreed with the customer.</dcc:content>
        </dcc:declaration>
        <dcc:date>2027-01-14</dcc:date>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Calibration results</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="basic_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content>dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.1.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content>Fixed-point cells</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0007</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperature">
              <dcc:name>
                <dcc:content lang="en">Ambient temperature</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>295.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>22</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Calibration results</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list>
              <dcc:name>
                <dcc:content lang="en">Calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_referenceValue">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>273.160 302.915 429.749</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.010 29.765 156.599</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>273.172 302.933 429.793</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.022 29.783 156.643</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measurementError">
                <dcc:name>
                  <dcc:content lang="en">Error</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.012 0.018 0.044</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.010 0.010 0.015</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
