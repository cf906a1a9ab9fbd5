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
          <dcc:content lang="en">Statements of conformity</dcc:content>
        </dcc:name>
        <dcc:namespace>conformity</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:conformity</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Calibration of a pressure gauge (DKD-R 6-1)</dcc:content>
        </dcc:name>
        <dcc:namespace>gauge</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:gauge</dcc:link>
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
      <dcc:uniqueIdentifier>EX-PRESSURE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Digital pressure gauge, 0 to 16 bar</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>DG-16</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>008815</dcc:value>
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
        <dcc:content lang="en">Calibration of a pressure gauge</dcc:content>
      </dcc:name>
      <dcc:description>
        <dcc:content lang="en">Gauge pressure, in nitrogen. The item stood upright, with its connection as the reference level.</dcc:content>
      </dcc:description>
      <dcc:usedMethods>
        <dcc:usedMethod refType="basic_calibrationMethod gauge_method">
          <dcc:name>
            <dcc:content lang="en">Calibration of a pressure gauge</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The item was compared with the reference in 3 series, upwards and downwards in turn, as in sequence B. The indication is the mean of the upward mean and the downward mean, and the error is the indication minus the reference value. The uncertainty includes the item's hysteresis and, as far as the series give them, its zero deviation, repeatability and reproducibility.</dcc:content>
          </dcc:description>
          <dcc:norm>DKD-R 6-1</dcc:norm>
          <dcc:norm>EURAMET cg-17</dcc:norm>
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
            <dcc:content lang="en">Pressure balance</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0520</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>PB-02</dcc:value>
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
                  <si:value>293.65</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.5</si:value>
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
                  <si:value>294.65</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>21.5</si:value>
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
        <dcc:result refType="gauge_errors">
          <dcc:name>
            <dcc:content lang="en">Error of indication</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_referenceValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>0 200030 400060 600090 800120 1000150 1200180 1400210 1600240</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.0000 2.0003 4.0006 6.0009 8.0012 10.0015 12.0018 14.0021 16.0024</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Mean indication</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>50 200200 400450 600600 800700 1000725 1200650 1400500 1600250</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.0005 2.0020 4.0045 6.0060 8.0070 10.0072 12.0065 14.0050 16.0025</si:valueXMLList>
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
                    <si:valueXMLList>50 170 390 510 580 580 470 290 10</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                    <si:measurementUncertaintyUnivariateXMLList>
                      <si:expandedMUXMLList>
                        <si:valueExpandedMUXMLList>100 150 200 260 260 280 240 210 210</si:valueExpandedMUXMLList>
                        <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                        <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                        <si:distributionXMLList>normal</si:distributionXMLList>
                      </si:expandedMUXMLList>
                    </si:measurementUncertaintyUnivariateXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.5 1.7 3.9 5.1 5.8 5.8 4.7 2.9 0.1</si:valueXMLList>
                    <si:unitXMLList>\milli\bar</si:unitXMLList>
                    <si:measurementUncertaintyUnivariateXMLList>
                      <si:expandedMUXMLList>
                        <si:valueExpandedMUXMLList>1.0 1.5 2.0 2.6 2.6 2.8 2.4 2.1 2.1</si:valueExpandedMUXMLList>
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
                    <dcc:conformityXMLList>pass pass pass pass pass pass pass pass pass</dcc:conformityXMLList>
                    <dcc:data>
                      <dcc:quantity refType="basic_toleranceLimitLower">
                        <dcc:name>
                          <dcc:content lang="en">Lower tolerance limit</dcc:content>
                        </dcc:name>
                        <si:hybrid>
                          <si:realListXMLList>
                            <si:valueXMLList>-1600</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>-16</si:valueXMLList>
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
                            <si:valueXMLList>1600</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>16</si:valueXMLList>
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
                            <si:valueXMLList>100 150 200 260 260 280 240 210 210</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>1.0 1.5 2.0 2.6 2.6 2.8 2.4 2.1 2.1</si:valueXMLList>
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
                            <si:valueXMLList>-1500 -1450 -1400 -1340 -1340 -1320 -1360 -1390 -1390</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>-15.0 -14.5 -14.0 -13.4 -13.4 -13.2 -13.6 -13.9 -13.9</si:valueXMLList>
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
                            <si:valueXMLList>1500 1450 1400 1340 1340 1320 1360 1390 1390</si:valueXMLList>
                            <si:unitXMLList>\pascal</si:unitXMLList>
                          </si:realListXMLList>
                          <si:realListXMLList>
                            <si:valueXMLList>15.0 14.5 14.0 13.4 13.4 13.2 13.6 13.9 13.9</si:valueXMLList>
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
              <dcc:quantity refType="gauge_repeatability">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>0 0 0 0 0 100 0 0 0</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.0 0.0 0.0 0.0 0.0 1.0 0.0 0.0 0.0</si:valueXMLList>
                    <si:unitXMLList>\milli\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="gauge_hysteresis">
                <dcc:name>
                  <dcc:content lang="en">Hysteresis</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>100 200 300 400 400 400 300 200 100</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>1.0 2.0 3.0 4.0 4.0 4.0 3.0 2.0 1.0</si:valueXMLList>
                    <si:unitXMLList>\milli\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="gauge_zeroDeviation">
              <dcc:name>
                <dcc:content lang="en">Zero deviation</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>100</si:value>
                  <si:unit>\pascal</si:unit>
                </si:real>
                <si:real>
                  <si:value>1.0</si:value>
                  <si:unit>\milli\bar</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="gauge_readings">
          <dcc:name>
            <dcc:content lang="en">Series as read</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="basic_rawData plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Series as read</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>0 200030 400060 600090 800120 1000150 1200180 1400210 1600240</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.0000 2.0003 4.0006 6.0009 8.0012 10.0015 12.0018 14.0021 16.0024</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="gauge_series">
                <dcc:name>
                  <dcc:content lang="en">M1 (up)</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>0 200100 400300 600400 800500 1000500 1200500 1400400 1600200</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.000 2.001 4.003 6.004 8.005 10.005 12.005 14.004 16.002</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="gauge_series">
                <dcc:name>
                  <dcc:content lang="en">M2 (down)</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>100 200300 400600 600800 800900 1000900 1200800 1400600 1600300</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.001 2.003 4.006 6.008 8.009 10.009 12.008 14.006 16.003</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="gauge_series">
                <dcc:name>
                  <dcc:content lang="en">M3 (up)</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>100 200200 400400 600500 800600 1000700 1200600 1400500 1600300</si:valueXMLList>
                    <si:unitXMLList>\pascal</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.001 2.002 4.004 6.005 8.006 10.007 12.006 14.005 16.003</si:valueXMLList>
                    <si:unitXMLList>\bar</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="gauge_zero">
          <dcc:name>
            <dcc:content lang="en">Zero</dcc:content>
          </dcc:name>
          <dcc:declaration>
            <dcc:content lang="en">Each cycle counts from its first reading at zero: the errors hold for an item set to zero.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="conformity_span">
          <dcc:name>
            <dcc:content lang="en">Span</dcc:content>
          </dcc:name>
          <dcc:declaration>
            <dcc:content lang="en">Shares of the span refer to 16 bar.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
