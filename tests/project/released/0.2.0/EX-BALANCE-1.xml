<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Calibration of a weighing instrument (EURAMET cg-18)</dcc:content>
        </dcc:name>
        <dcc:namespace>balance</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:balance</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of conformity</dcc:content>
        </dcc:name>
        <dcc:namespace>conformity</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:conformity</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-BALANCE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>customer</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Analytical balance, Max 220 g, d = 0.1 mg</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>AB-220</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>002290</dcc:value>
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
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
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
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_conformity">
        <dcc:name>
          <dcc:content lang="en">Conformity</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.6</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The overall verdict is that of the least favourable result for which limits are stated.</dcc:content>
        </dcc:declaration>
        <dcc:conformity>pass</dcc:conformity>
      </dcc:statement>
      <dcc:statement refType="basic_decisionRule" id="decisionRule_1">
        <dcc:name>
          <dcc:content lang="en">Decision rule</dcc:content>
        </dcc:name>
        <dcc:convention>guard-band</dcc:convention>
        <dcc:norm>ILAC G8:09/2019</dcc:norm>
        <dcc:declaration>
          <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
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
        <dcc:content lang="en">Calibration of a weighing instrument</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="basic_calibrationMethod balance_method">
          <dcc:name>
            <dcc:content lang="en">Calibration of a weighing instrument</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Weights were placed in the centre of the load receptor. The error is the indication minus their conventional mass. Its uncertainty includes repeatability, resolution, eccentricity, and the mass, drift and air buoyancy of the weights. It is that of the calibration, and not of a later weighing.</dcc:content>
          </dcc:description>
          <dcc:norm>EURAMET cg-18, version 4.0</dcc:norm>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty basic_methodMeasurementUncertainty">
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
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Set of weights, class E2</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0530</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>WS-04</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>294.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>21.0</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>294.75</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>21.6</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.42</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>42</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.46</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>46</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="balance_errors">
          <dcc:name>
            <dcc:content lang="en">Error of indication</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_nominalValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Nominal load</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 220</si:valueXMLList>
                  <si:unitXMLList>\gram</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_referenceValue">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00000 50.00002 99.99996 149.99998 200.00008 220.00009</si:valueXMLList>
                  <si:unitXMLList>\gram</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0000 50.0001 100.0001 150.0003 200.0003 220.0004</si:valueXMLList>
                  <si:unitXMLList>\gram</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measurementError">
                <dcc:name>
                  <dcc:content lang="en">Error</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.08 0.14 0.32 0.22 0.31</si:valueXMLList>
                  <si:unitXMLList>\milli\gram</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.20 0.21 0.24 0.30 0.35 0.39</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.52 2.23 2.10 2.04 2.02 2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t student-t student-t student-t normal normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
                <dcc:measurementMetaData>
                  <dcc:metaData refType="basic_conformity">
                    <dcc:name>
                      <dcc:content lang="en">Conformity</dcc:content>
                    </dcc:name>
                    <dcc:conformityXMLList>pass pass pass pass pass pass</dcc:conformityXMLList>
                    <dcc:data>
                      <dcc:quantity refType="basic_toleranceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower tolerance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>-1</si:valueXMLList>
                          <si:unitXMLList>\milli\gram</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_toleranceLimitUpper">
                        <dcc:name>
                          <dcc:content lang="en">Upper tolerance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>1</si:valueXMLList>
                          <si:unitXMLList>\milli\gram</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="conformity_guardBand">
                        <dcc:name>
                          <dcc:content lang="en">Guard band w</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>0.20 0.21 0.24 0.30 0.35 0.39</si:valueXMLList>
                          <si:unitXMLList>\milli\gram</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_acceptanceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower acceptance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>-0.80 -0.79 -0.76 -0.70 -0.65 -0.61</si:valueXMLList>
                          <si:unitXMLList>\milli\gram</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_acceptanceLimitUpper">
                        <dcc:name>
                          <dcc:content lang="en">Upper acceptance limit</dcc:content>
                        </dcc:name>
                        <si:realListXMLList>
                          <si:valueXMLList>0.80 0.79 0.76 0.70 0.65 0.61</si:valueXMLList>
                          <si:unitXMLList>\milli\gram</si:unitXMLList>
                        </si:realListXMLList>
                      </dcc:quantity>
                    </dcc:data>
                  </dcc:metaData>
                  <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                    <dcc:name>
                      <dcc:content lang="en">Decision rule</dcc:content>
                    </dcc:name>
                    <dcc:convention>guard-band</dcc:convention>
                    <dcc:norm>ILAC G8:09/2019</dcc:norm>
                    <dcc:declaration>
                      <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                    </dcc:declaration>
                  </dcc:metaData>
                </dcc:measurementMetaData>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="balance_repeatability">
          <dcc:name>
            <dcc:content lang="en">Repeatability</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Repeatability</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Weighing</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>1 2 3 4 5 6</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="balance_weighing">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>100.0001 100.0002 100.0001 100.0000 100.0001 100.0002</si:valueXMLList>
                  <si:unitXMLList>\gram</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="balance_standardDeviation">
              <dcc:name>
                <dcc:content lang="en">Standard deviation</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.075</si:value>
                <si:unit>\milli\gram</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="balance_eccentricity">
          <dcc:name>
            <dcc:content lang="en">Eccentricity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Eccentricity</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Position</dcc:content>
                </dcc:name>
                <dcc:noQuantity>
                  <dcc:content lang="en">Centre
2
3
4
5</dcc:content>
                </dcc:noQuantity>
              </dcc:quantity>
              <dcc:quantity refType="balance_weighing">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>100.0001 100.0002 100.0000 100.0001 100.0003</si:valueXMLList>
                  <si:unitXMLList>\gram</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="balance_offCentre">
                <dcc:name>
                  <dcc:content lang="en">Deviation from the centre</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0 0.1 -0.1 0.0 0.2</si:valueXMLList>
                  <si:unitXMLList>\milli\gram</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="balance_offCentreMaximum">
              <dcc:name>
                <dcc:content lang="en">Largest difference</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.2</si:value>
                <si:unit>\milli\gram</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="balance_adjusted">
          <dcc:name>
            <dcc:content lang="en">Adjustment</dcc:content>
          </dcc:name>
          <dcc:declaration>
            <dcc:content lang="en">The instrument was adjusted immediately before the calibration.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
