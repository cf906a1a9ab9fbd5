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
          <dcc:content lang="en">Calibration by comparison</dcc:content>
        </dcc:name>
        <dcc:namespace>comparison</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:comparison</dcc:link>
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
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-TRANSMITTER-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Pressure transmitter, 0 to 10 bar</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>PT-10</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>031207</dcc:value>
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
        <dcc:content lang="en">Calibration by comparison</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="comparison_method">
          <dcc:name>
            <dcc:content lang="en">Calibration by comparison</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The item and the reference were read at the same points. The error is the indication minus the reference value. Where a point was read several times, the means are stated.</dcc:content>
          </dcc:description>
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
            <dcc:content lang="en">Pressure controller</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0512</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>PC-03</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Ammeter</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0513</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>AM-11</dcc:value>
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
                  <si:value>295.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>22.0</si:value>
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
                  <si:value>297.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>24.0</si:value>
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
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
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
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="comparison_errors">
          <dcc:name>
            <dcc:content lang="en">Error of indication</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="basic_2IndexTable">
              <dcc:name>
                <dcc:content lang="en">Calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Direction</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>up up up up up down down down down down</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_referenceValue basic_tableIndex1">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>0 250000 500000 750000 1000000 1000000 750000 500000 250000 0</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.000 2.500 5.000 7.500 10.000 10.000 7.500 5.000 2.500 0.000</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="comparison_signal">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.003 8.006 12.007 16.011 20.013 20.012 16.016 12.014 8.009 4.003</si:valueXMLList>
                  <si:unitXMLList>\milli\ampere</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Value by the characteristic</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>188 250375 500438 750688 1000812 1000750 751000 500875 250562 188</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.0019 2.5038 5.0044 7.5069 10.0081 10.0075 7.5100 5.0088 2.5056 0.0019</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measurementError">
                <dcc:name>
                  <dcc:content lang="en">Error</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>190 380 440 690 810 750 1000 870 560 190</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                    <si:measurementUncertaintyUnivariateXMLList>
                      <si:expandedMUXMLList>
                        <si:valueExpandedMUXMLList>130 180 240 290 350 350 290 240 180 130</si:valueExpandedMUXMLList>
                        <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                        <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                        <si:distributionXMLList>normal</si:distributionXMLList>
                      </si:expandedMUXMLList>
                    </si:measurementUncertaintyUnivariateXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>1.9 3.8 4.4 6.9 8.1 7.5 10.0 8.7 5.6 1.9</si:valueXMLList>
                    <si:unitXMLList>\milli\bar</si:unitXMLList>
                    <si:measurementUncertaintyUnivariateXMLList>
                      <si:expandedMUXMLList>
                        <si:valueExpandedMUXMLList>1.3 1.8 2.4 2.9 3.5 3.5 2.9 2.4 1.8 1.3</si:valueExpandedMUXMLList>
                        <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                        <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                        <si:distributionXMLList>normal</si:distributionXMLList>
                      </si:expandedMUXMLList>
                    </si:measurementUncertaintyUnivariateXMLList>
                  </si:realListXMLList>
                </si:hybrid>
                <dcc:measurementMetaData>
                  <dcc:metaData refType="basic_conformity">
                    <dcc:name>
                      <dcc:content lang="en">Conformity</dcc:content>
                    </dcc:name>
                    <dcc:conformityXMLList>pass pass pass pass pass pass pass pass pass pass</dcc:conformityXMLList>
                    <dcc:data>
                      <dcc:quantity refType="basic_toleranceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower tolerance limit</dcc:content>
                        </dcc:name>
                        <si:hybrid>
                          <si:realListXMLList>
                            <si:valueXMLList>-2500</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>-25</si:valueXMLList>
                            <si:unitXMLList>\milli\bar</si:unitXMLList>
                          </si:realListXMLList>
                        </si:hybrid>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_toleranceLimitUpper">
                        <dcc:name>
                          <dcc:content lang="en">Upper tolerance limit</dcc:content>
                        </dcc:name>
                        <si:hybrid>
                          <si:realListXMLList>
                            <si:valueXMLList>2500</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>25</si:valueXMLList>
                            <si:unitXMLList>\milli\bar</si:unitXMLList>
                          </si:realListXMLList>
                        </si:hybrid>
                      </dcc:quantity>
                      <dcc:quantity refType="conformity_guardBand">
                        <dcc:name>
                          <dcc:content lang="en">Guard band w</dcc:content>
                        </dcc:name>
                        <si:hybrid>
                          <si:realListXMLList>
                            <si:valueXMLList>130 180 240 290 350 350 290 240 180 130</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>1.3 1.8 2.4 2.9 3.5 3.5 2.9 2.4 1.8 1.3</si:valueXMLList>
                            <si:unitXMLList>\milli\bar</si:unitXMLList>
                          </si:realListXMLList>
                        </si:hybrid>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_acceptanceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower acceptance limit</dcc:content>
                        </dcc:name>
                        <si:hybrid>
                          <si:realListXMLList>
                            <si:valueXMLList>-2370 -2320 -2260 -2210 -2150 -2150 -2210 -2260 -2320 -2370</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>-23.7 -23.2 -22.6 -22.1 -21.5 -21.5 -22.1 -22.6 -23.2 -23.7</si:valueXMLList>
                            <si:unitXMLList>\milli\bar</si:unitXMLList>
                          </si:realListXMLList>
                        </si:hybrid>
                      </dcc:quantity>
                      <dcc:quantity refType="basic_acceptanceLimitUpper">
                        <dcc:name>
                          <dcc:content lang="en">Upper acceptance limit</dcc:content>
                        </dcc:name>
                        <si:hybrid>
                          <si:realListXMLList>
                            <si:valueXMLList>2370 2320 2260 2210 2150 2150 2210 2260 2320 2370</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>23.7 23.2 22.6 22.1 21.5 21.5 22.1 22.6 23.2 23.7</si:valueXMLList>
                            <si:unitXMLList>\milli\bar</si:unitXMLList>
                          </si:realListXMLList>
                        </si:hybrid>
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
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="comparison_characteristic">
          <dcc:name>
            <dcc:content lang="en">Nominal characteristic</dcc:content>
          </dcc:name>
          <dcc:declaration>
            <dcc:content lang="en">A straight line from 4 mA at 0 bar to 20 mA at 10 bar.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="conformity_span">
          <dcc:name>
            <dcc:content lang="en">Span</dcc:content>
          </dcc:name>
          <dcc:declaration>
            <dcc:content lang="en">Shares of the span refer to 10 bar.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
